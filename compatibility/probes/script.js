// Runs in GraalJS. A request is a function's name, its arguments and its options.
function answers(requests) {
  const attempt = (call) => {
    try {
      return call();
    } catch (error) {
      return `throws ${error.name}`;
    }
  };
  const all = { functions: Object.fromEntries(Object.keys(jointdep).map((name) => [name, typeof jointdep[name]])) };
  for (const [name, [called, values, options]] of Object.entries(JSON.parse(requests))) {
    all[name] = attempt(() => jointdep[called](...values, options));
  }
  const rows = [[1, 2], [2, 1], [3, 5], [4, 3], [5, 8]];
  all.forms = {
    rows: attempt(() => jointdep.auk(rows, { columns: ["u", "v"], negate: [0], seed: null })),
    records: attempt(() => jointdep.auk(rows.map(([u, v]) => ({ u, v }))).auk),
    predict: attempt(() => jointdep.monotone_predict(jointdep.monotone_fit([1, 2, 3, 4], [2, 1, 5, 8], 3), [1.5, 2])),
    gap: attempt(() => jointdep.auk([...rows, [6, null]])),
    version: attempt(() => jointdep.version()),
  };
  return JSON.stringify(all, (_, value) => (typeof value === "number" && !isFinite(value) ? String(value) : value));
}
