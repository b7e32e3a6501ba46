// Evaluated once for each context. ScriptLanguage.java describes these members.
({
  nothing: null,
  sequence: (items) => Array.from(items),
  record: (keys, values) => Object.fromEntries(Array.from(keys, (key, k) => [key, values[k]])),

  module(names, host) {
    const wrap = (name) => (...values) => {
      const answer = host(name, values);
      if (answer[0] === "ok") {
        return answer[1];
      }
      throw answer[0] === "bad input" ? new RangeError(answer[1]) : new Error(answer[1]);
    };
    return Object.freeze(Object.fromEntries(Array.from(names, (name) => [name, wrap(name)])));
  },
});
