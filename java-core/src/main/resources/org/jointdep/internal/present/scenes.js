// Chooses what a plot shows, so that it agrees with the numbers beside it.
/**
 * @typedef {object} Spot a row, or a bin
 * @property {number} x a label, or a position
 * @property {number} y
 * @property {number} mass
 * @property {number} group
 *
 * @typedef {object} Scene
 * @property {Axis} x
 * @property {Axis} y
 * @property {Spot[]} spots
 * @property {string} says what was done to the columns
 * @property {boolean} [binned]
 * @property {boolean} [weighted]
 * @property {Axis} [groups] a third column, by whose labels the spots are coloured
 * @property {boolean} [trend] whether to draw a line through all spots
 * @property {boolean} [trends] whether to draw one through each group
 */
/** A mosaic has room to name this many bars. */
const MOST_BARS = 14;
const AS_THEY_ARE = 'The columns as they are, with nothing allowed for.';

/** @param {Axis} axis */
function rowsOf(axis) {
  const text = axis.at;
  if (typeof text !== 'string') return text;
  return axis.at = range(text.length / 2).map(k => 26 * (text.charCodeAt(2 * k) - 97) + text.charCodeAt(2 * k + 1) - 98);
}

/** @param {Axis} axis @param {string} remark @returns {Axis} */
const remarked = (axis, remark) => ({ ...axis, remark: axis.remark + remark });

/** An outcome goes up. Otherwise categories go across, so that their boxes stand.
 * @param {Sheet} sheet @param {number} i @param {number} j @returns {[number, number]} */
function oriented(sheet, i, j) {
  const [one, other] = [i, j].map(column => data.outcomes.includes(column));
  return (one !== other ? one : !sheet.axes[i].labels.length && sheet.axes[j].labels.length) ? [j, i] : [i, j];
}

/** The rows that have both columns and a group, with y taken `lag` steps after x.
 * @param {Sheet} sheet @param {Axis} x @param {Axis} y @param {Axis} [groups] @returns {Scene} */
function sceneOf(sheet, x, y, groups, lag = 0) {
  const up = rowsOf(y), group = groups && rowsOf(groups);
  const rowAt = new Map(lag ? sheet.place.map((step, row) => [step, row]) : []);
  const spots = rowsOf(x).map((at, row) => ({
    x: at, y: up[lag ? rowAt.get(sheet.place[row] + lag) ?? -1 : row] ?? -1, mass: sheet.mass[row] ?? 1, group: group?.[row] ?? 0,
  })).filter(spot => spot.x >= 0 && spot.y >= 0 && spot.group >= 0);
  return { x, y, spots, groups, says: '', weighted: sheet.mass.length > 0 };
}

/** @param {Sheet} sheet @param {number} i @param {number} j @returns {Scene} */
function binnedScene(sheet, i, j, z = -1, half = 0) {
  const found = sheet.bins.find(b => b[2] === z && b[3] === half && (b[0] === i ? b[1] === j : b[0] === j && b[1] === i));
  const x = sheet.axes[found?.[0] ?? i], y = sheet.axes[found?.[1] ?? j];
  /** @param {Axis} axis @param {number} bin */
  const at = (axis, bin) => axis.labels.length ? bin : STEPS * (bin + 0.5) / axis.bins;
  const spots = (found?.[4] ?? []).map((mass, k) => ({ x: at(x, k % x.bins), y: at(y, Math.floor(k / x.bins)), mass, group: 0 }));
  return { x, y, spots: spots.filter(spot => spot.mass > 0), says: '', binned: true, weighted: true };
}

/** @param {Sheet | undefined} sheet @param {number[]} columns @returns {sheet is Sheet} */
const holds = (sheet, ...columns) => sheet !== undefined && columns.every(column => column in sheet.axes);

/** Two columns as they are. @param {PairMap} map @param {number} first @param {number} second */
function rawScene(map, first, second) {
  if (!holds(map.raw, first, second)) return undefined;
  const [i, j] = oriented(map.raw, first, second);
  const scene = map.raw.bins.length ? binnedScene(map.raw, i, j) : sceneOf(map.raw, map.raw.axes[i], map.raw.axes[j]);
  return { ...scene, says: map.left ? AS_THEY_ARE : '' };
}

/** What a map's numbers for a pair are about.
 * @param {PairMap} map @param {number} first @param {number} second @returns {Scene | undefined} */
function claimedScene(map, first, second) {
  const { raw, left } = map;
  if (!holds(left, first, second)) return rawScene(map, first, second);
  const [i, j] = oriented(raw ?? left, first, second), k = rankOf(map, i, j);
  const lag = (measure(map, 'lag', k) || 0) * (k >= 0 && columnsOf(map, k)[0] === i ? 1 : -1);
  let x = left.axes[i], y = left.axes[j];
  const unchanged = x.labels.length > 0 && y.labels.length > 0 && map.about !== 'means';
  const later = lag ? ` ${data.names[j]} is taken ${count(Math.abs(lag), 'step')} ${lag > 0 ? 'later' : 'earlier'}.` : '';
  const says = (unchanged ? AS_THEY_ARE : map.says) + later;
  if (left.bins.length) return { ...binnedScene(left, i, j), says };
  const third = map.conditions.find(axis => axis.labels.length);
  if (raw && map.about === 'residuals') {
    const across = raw.axes[i], up = raw.axes[j];
    if (third && map.conditions.length === 1 && up.labels.length && across.labels.length
      && across.labels.length * third.labels.length <= MOST_BARS) return splitScene(raw, i, j, third);
    // A covariance is the same whether one of its columns is adjusted or both, so categories keep their names.
    if (across.labels.length && !y.labels.length) x = across;
    else if (up.labels.length && !x.labels.length) y = up;
  }
  const varies = measure(map, 'varies', k) === 1, coloured = varies || !(x.labels.length || y.labels.length);
  const scene = sceneOf(left, x, lag ? remarked(y, `, t ${lag > 0 ? '+' : '−'} ${Math.abs(lag)}`) : y, coloured && !unchanged ? third : undefined, lag);
  return { ...scene, says, trend: !varies && (k < 0 || shapeOf(map, k) < 2), trends: varies };
}

/** Each row's mid-rank as a share, or NaN for a gap. @param {Axis} axis */
function sharesOf(axis) {
  const rows = rowsOf(axis), sizes = Array(STEPS + 1).fill(0);
  rows.forEach(at => at >= 0 && sizes[at]++);
  const total = sum(sizes);
  let below = 0;
  const middles = sizes.map(size => ((below += size) - size / 2) / total);
  return rows.map(at => middles[at] ?? NaN);
}

/** A pair in each category of a third column, or in slices of it that hold equally many rows.
 * @param {Sheet} sheet @param {number} i @param {number} j @param {Axis} third @returns {Scene} */
function splitScene(sheet, i, j, third) {
  const slices = rowsOf(third).length < 300 ? 4 : 6;
  const groups = third.labels.length ? third : {
    ...third,
    labels: range(slices).map(k => k === 0 ? 'lowest' : k === slices - 1 ? 'highest' : String(k + 1)),
    at: sharesOf(third).map(share => share >= 0 ? Math.floor(share * slices) : -1),
  };
  const says = `For each ${third.labels.length ? 'value' : 'slice'} of ${third.name}.`;
  return { ...sceneOf(sheet, sheet.axes[i], sheet.axes[j], groups), says, trend: true, trends: true };
}

/** What is left of a pair's ranks after a weighted regression on those of other columns, each as a cubic or as categories.
 * @param {Sheet} sheet @param {number} i @param {number} j @param {number[]} given @returns {Scene} */
function givenScene(sheet, i, j, given) {
  const used = [i, j, ...given].map(column => rowsOf(sheet.axes[column]));
  const rows = range(used[0].length).filter(row => used.every(column => column[row] >= 0));
  /** @param {number[]} a @param {number[]} b */
  const dot = (a, b) => sum(rows.map((row, k) => a[k] * b[k] * (sheet.mass[row] ?? 1)));
  /** Tukey's lambda quantile, which is close to the normal's. @param {Axis} axis */
  const scores = axis => {
    const shares = sharesOf(axis);
    return rows.map(row => 4.91 * (shares[row] ** 0.14 - (1 - shares[row]) ** 0.14));
  };
  /** @type {number[][]} */
  const basis = [];
  /** @param {number[]} values */
  const rest = values => basis.reduce((left, unit) => {
    const slope = dot(left, unit);
    return left.map((value, k) => value - slope * unit[k]);
  }, values);
  const terms = given.map(column => sheet.axes[column]).flatMap(axis => axis.labels.length
    ? axis.labels.map((_, level) => rows.map(row => Number(rowsOf(axis)[row] === level)))
    : [1, 2, 3].map(power => scores(axis).map(score => score ** power)));
  for (const term of [rows.map(() => 1), ...terms]) {
    const left = rest(term), size = Math.sqrt(dot(left, left));
    if (size > 1e-6) basis.push(left.map(value => value / size));
  }
  /** @param {Axis} axis @returns {Axis} */
  const adjusted = axis => {
    const left = rest(scores(axis)), reach = Math.max(1e-9, ...left.map(Math.abs)), at = used[0].map(() => -1);
    rows.forEach((row, k) => at[row] = Math.round(STEPS * (1 + left[k] / reach) / 2));
    return { ...axis, remark: ' (what is left)', labels: [], ticks: [[STEPS / 2, '0']], at };
  };
  const x = sheet.axes[i], y = sheet.axes[j];
  if (!x.ordered && !y.ordered) return splitScene(sheet, i, j, sheet.axes[given[0]]);
  const keepsX = x.labels.length > 0 && y.ordered, keepsY = y.labels.length > 0 && !keepsX;
  const says = `What is left of the ranks, given ${given.map(column => data.names[column]).join(', ')}.`;
  return { ...sceneOf(sheet, keepsX ? x : adjusted(x), keepsY ? y : adjusted(y)), says, trend: true };
}

/** Every way to look at a pair, by name. The first is the one that its numbers are about.
 * @param {number} first @param {number} second @returns {[string, () => Scene | undefined][]} */
function viewsOf(first, second) {
  const { raw, left } = whole, sheet = left ?? raw;
  /** @type {[string, () => Scene | undefined][]} */
  const views = [[left ? 'As tested' : 'Alone', () => claimedScene(whole, first, second)]];
  if (!holds(sheet, first, second)) return views;
  const [i, j] = oriented(raw ?? sheet, first, second), k = rankOf(whole, i, j);
  if (left && raw) {
    views.push(['As they are', () => rawScene(whole, i, j)]);
    whole.conditions.forEach(axis => views.push([`By ${axis.name}`, () => splitScene(raw, i, j, axis)]));
  }
  const finding = data.findings[k];
  for (const given of finding && !sheet.bins.length && !measure(whole, 'lag', k) ? [finding.reversed, finding.explained] : []) {
    const name = `Given ${given.map(column => data.names[column]).join(', ')}`;
    if (!given.length || !holds(sheet, ...given) || views.some(view => view[0] === name)) continue;
    const third = (raw && whole.about !== 'surprises' ? raw : sheet).axes[given[0]];
    views.push([`By ${third.name}`, () => splitScene(sheet, i, j, third)], [name, () => givenScene(sheet, i, j, given)]);
  }
  return views;
}

/** One half of an interaction. @param {number} k @param {number} half @returns {Scene | undefined} */
function halfScene(k, half) {
  const [i, j, z, halves] = data.interactions[k], { raw, left } = whole;
  if (!raw) return undefined;
  if (raw.bins.length) return { ...binnedScene(raw, i, j, z, half), says: left ? AS_THEY_ARE : '' };
  const sheet = left ?? raw, scene = sceneOf(sheet, sheet.axes[i], sheet.axes[j], { ...raw.axes[z], at: halves });
  const spots = scene.spots.filter(spot => spot.group === half).map(spot => ({ ...spot, group: 0 }));
  return { ...scene, spots, groups: undefined, says: whole.says };
}
