// Draws a scene as dots, boxes or a mosaic. Every style is an attribute, so that a saved plot stands alone.
/**
 * @typedef {object} Frame
 * @property {Element} svg
 * @property {number} below where the axes' labels end
 * @property {(share: number) => number} x
 * @property {(share: number) => number} y
 * @typedef {[number, string][]} Ticks shares of an axis, and their texts
 */
const WIDTH = 280, RIGHT = WIDTH - 6, FRAME_HEIGHT = 176, INSET = 6, TEXT = 10.5, LONGEST = 84, PITCH = 14;
/** Okabe and Ito's colours, and then Paul Tol's. */
const HUES = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#555555', '#332288', '#999933', '#882255', '#bbbbbb', '#f0e442'];

/** @param {Axis} axis @param {number} k */
function hueOf(axis, k) {
  if (!axis.ordered || axis.labels.length < 3) return HUES[k];
  // From dark blue through green to ochre, growing lighter, so that neighbours differ in hue as well as depth.
  const part = k / (axis.labels.length - 1);
  return '#' + [[45, 20, 235], [30, 150, 190], [120, 140, 40]].map(([from, middle, to]) =>
    Math.round(part < 0.5 ? from + 2 * part * (middle - from) : middle + (2 * part - 1) * (to - middle)).toString(16).padStart(2, '0')).join('');
}

/** The share of its axis at which a label or a position lies. @param {Axis} axis @param {number} at */
const shareOf = (axis, at) => axis.labels.length ? (at + 0.5) / axis.labels.length : at / STEPS;
/** @param {Axis} axis @returns {Ticks} */
const ticksOf = axis => axis.labels.length ? axis.labels.map((label, k) => [shareOf(axis, k), label])
  : axis.ticks.map(([at, text]) => [at / STEPS, text]);
/** @param {Spot[]} spots */
const massOf = spots => sum(spots.map(spot => spot.mass));

/** Moves rising positions apart, within bounds.
 * @param {number[]} wanted @param {number} gap @param {number} least @param {number} most */
function apart(wanted, gap, least, most) {
  const at = [...wanted];
  at.forEach((own, k) => at[k] = Math.max(own, k ? at[k - 1] + gap : least));
  for (let k = at.length - 1; k >= 0; k--) at[k] = Math.min(at[k], k + 1 < at.length ? at[k + 1] - gap : most);
  return at;
}

/** Draws the frame and its axes. Numbers that would touch are left out; labels move apart, and a line points to their place.
 * @param {Element} svg @param {Axis} x @param {Axis} y @returns {Frame} */
function frameOf(svg, x, y, across = ticksOf(x), up = ticksOf(y), top = 6) {
  const [names, sides] = [across, up].map(ticks => shorten(ticks.map(tick => tick[1]), LONGEST + 8, TEXT));
  const bottom = top + FRAME_HEIGHT;
  let left = 24 + widest(sides, TEXT);
  /** @param {number} part */
  const xAt = part => left + INSET + part * (RIGHT - left - 2 * INSET);
  /** @param {number} part */
  const yAt = part => bottom - INSET - part * (FRAME_HEIGHT - 2 * INSET);
  const halves = names.map(name => widthOf(name, TEXT) / 2);
  const slanted = x.labels.length > 0 && across.some(([part], k) => xAt(part) + halves[k] > WIDTH
    || xAt(part) - halves[k] < (k ? xAt(across[k - 1][0]) + halves[k - 1] + 4 : 0));
  if (slanted) left = Math.max(left, 1.3 * Math.max(...halves));
  add(svg, 'rect', { x: left, y: top, width: RIGHT - left, height: FRAME_HEIGHT, fill: 'none', stroke: '#97a2ae' });
  let lines = '', edge = 0;
  const spread = apart(across.map(([part]) => xAt(part)), Math.min(PITCH, (RIGHT - left) / across.length), left, RIGHT);
  across.forEach(([part], k) => {
    const at = slanted ? spread[k] : Math.min(xAt(part), WIDTH - halves[k]);
    if (!slanted && at - halves[k] < edge) return;
    edge = at + halves[k] + 3;
    lines += `M${xAt(part)} ${bottom}L${slanted ? at : xAt(part)} ${bottom + (slanted ? 7 : 3)}`;
    const transform = slanted ? `translate(${at + 2} ${bottom + 13})rotate(-55)` : `translate(${at} ${bottom + 14})`;
    add(svg, 'text', { class: 'across', transform, 'text-anchor': slanted ? 'end' : 'middle' }, names[k]);
  });
  const heights = up.map(([part]) => -yAt(part)), raised = y.labels.length ? apart(heights, 13, -bottom, -top - 2) : heights;
  edge = -Infinity;
  raised.forEach((at, k) => {
    if (at - edge < 12.9) return;
    edge = at;
    lines += `M${left} ${-heights[k]}L${left - 6} ${-at}`;
    add(svg, 'text', { class: 'up', x: left - 8, y: 3.5 - at, 'text-anchor': 'end' }, sides[k]);
  });
  add(svg, 'path', { d: lines, stroke: '#97a2ae', fill: 'none' });
  const below = bottom + (slanted ? 32 + 1.64 * Math.max(...halves) : 32);
  /** @param {Axis} axis @param {string} transform @param {number} room */
  const title = (axis, transform, room) => {
    const alike = data.names.filter(name => name.slice(0, 4) === axis.name.slice(0, 4) && name.slice(-2) === axis.name.slice(-2));
    const name = shorten([axis.name, ...alike], Math.max(50, room - widthOf(axis.remark, TEXT)), TEXT)[0];
    add(svg, 'text', { class: 'title', transform, 'text-anchor': 'middle', fill: INK }, name + axis.remark);
  };
  title(x, `translate(${(left + RIGHT) / 2} ${below - 4})`, RIGHT - left);
  title(y, `translate(10 ${(top + bottom) / 2})rotate(-90)`, FRAME_HEIGHT + 6);
  return { svg, below, x: xAt, y: yAt };
}

/** Dots whose areas match their masses.
 * @param {Frame} frame @param {Spot[]} spots in shares of the axes @param {Axis | undefined} groups
 * @param {number} single the width of a dot of mass 1 @param {number} most the greatest width */
function dots(frame, spots, groups, single, most) {
  /** @type {Map<number, Spot>} */
  const merged = new Map();
  for (const { x, y, mass, group } of spots) {
    const key = (Math.round(1e3 * x) * 1001 + Math.round(1e3 * y)) * HUES.length + group;
    merged.set(key, { x, y, group, mass: mass + (merged.get(key)?.mass ?? 0) });
  }
  const growth = Math.min(single, most / Math.sqrt(Math.max(...[...merged.values()].map(spot => spot.mass))));
  /** @type {Record<string, string>} */
  const paths = {};
  // Dots share paths, which is quick, but are dealt into several, so that those that overlap grow darker.
  [...merged.values()].forEach((spot, k) => {
    const key = `${groups ? hueOf(groups, spot.group) : ACCENT} ${Math.max(2, Math.round(2 * growth * Math.sqrt(spot.mass)) / 2)} ${k % 8}`;
    paths[key] = `${paths[key] ?? ''}M${Math.round(10 * frame.x(spot.x)) / 10} ${Math.round(10 * frame.y(spot.y)) / 10}h0`;
  });
  const layer = add(frame.svg, 'g', { class: 'dots', 'stroke-opacity': 0.6, 'stroke-linecap': 'round', fill: 'none' });
  for (const [key, d] of Object.entries(paths)) add(layer, 'path', { d, stroke: key.split(' ')[0], 'stroke-width': key.split(' ')[1] });
}

/** The least-squares line through some spots, or the line through their means in each category.
 * @param {Frame} frame @param {Scene} scene @param {Spot[]} spots in shares of the axes
 * @param {Record<string, string | number>} style */
function trend(frame, scene, spots, style) {
  /** @param {Spot[]} some @param {(spot: Spot) => number} value */
  const mean = (some, value) => sum(some.map(spot => spot.mass * value(spot))) / massOf(some);
  const side = scene.x.labels.length ? 'x' : 'y', axis = scene[side];
  if (axis.labels.length && !axis.ordered) return;
  let points = axis.labels.map((_, k) => spots.filter(spot => Math.floor(spot[side] * axis.labels.length) === k))
    .map(own => [mean(own, spot => spot.x), mean(own, spot => spot.y)]);
  if (!axis.labels.length) {
    const x = mean(spots, spot => spot.x), y = mean(spots, spot => spot.y), across = spots.map(spot => spot.x);
    const slope = mean(spots, spot => (spot.x - x) * (spot.y - y)) / mean(spots, spot => (spot.x - x) ** 2);
    const [from, to] = [-y / slope, (1 - y) / slope].sort((a, b) => a - b);
    points = [Math.min(...across), Math.max(...across)].map(end => clamp(from, end - x, to)).map(step => [x + step, y + slope * step]);
  }
  const line = points.filter(point => Number.isFinite(sum(point))).map(([x, y]) => `${frame.x(x).toFixed(1)},${frame.y(y).toFixed(1)}`);
  if (line.length < 2) return;
  add(frame.svg, 'polyline', { points: line.join(' '), fill: 'none', stroke: '#fff', 'stroke-width': 3.6, 'stroke-opacity': 0.8 });
  add(frame.svg, 'polyline', { points: line.join(' '), fill: 'none', 'stroke-width': 2, ...style });
}

/** Weighted quartiles, with whiskers to the last rows within 1.5 times their distance. Under five rows are all dots.
 * @param {Frame} frame @param {Scene} scene @param {Spot[]} spots in shares of the axes */
function boxes(frame, { x, y, groups }, spots) {
  const standing = x.labels.length > 0, side = standing ? 'x' : 'y', value = standing ? 'y' : 'x';
  const half = Math.min(0.12, 0.33 / (standing ? x : y).labels.length / (groups?.labels.length ?? 1));
  const outside = [...new Set(spots.map(spot => spot[side]))].flatMap(middle => {
    const own = spots.filter(spot => spot[side] === middle).sort((a, b) => a[value] - b[value]), total = massOf(own);
    let below = 0;
    const reached = own.map(spot => (below += spot.mass) / total);
    const [low, median, high] = [0.25, 0.5, 0.75].map(p => sum([-1e-9, 1e-9].map(tie => own[reached.findIndex(share => share > p + tie)][value])) / 2);
    /** @param {Spot} spot */
    const near = spot => own.length >= 5 && Math.abs(spot[value] - (low + high) / 2) <= 2 * (high - low);
    const within = own.filter(near).map(spot => spot[value]);
    /** @param {number} shift @param {number} at */
    const point = (shift, at) => standing ? `${frame.x(middle + shift)} ${frame.y(at)}` : `${frame.x(at)} ${frame.y(middle + shift)}`;
    if (within.length) {
      const stroke = groups ? hueOf(groups, own[0].group) : ACCENT;
      const whiskers = `M${point(0, within[0])}L${point(0, low)}M${point(0, high)}L${point(0, within[within.length - 1])}`;
      const d = `${whiskers}M${point(-half, low)} ${point(half, low)} ${point(half, high)} ${point(-half, high)}z`;
      add(frame.svg, 'path', { class: 'box', d, stroke, fill: stroke, 'fill-opacity': 0.2 });
      add(frame.svg, 'path', { class: 'median', d: `M${point(-half, median)} ${point(half, median)}`, stroke, 'stroke-width': 2.5 });
    }
    return own.filter(spot => !near(spot));
  });
  dots(frame, outside, groups, 3.5, 10);
}

/** A bar for each label of x, as wide as its share and split by y. The first bar is all rows. Groups stand side by side.
 * @param {Element} svg @param {Scene} scene */
function mosaic(svg, { x, y, spots, groups, weighted }) {
  const bars = range(groups?.labels.length ?? 1).flatMap(group => x.labels.map((name, k) =>
    ({ name, group, spots: spots.filter(spot => spot.x === k && spot.group === group), left: 0, wide: 0 }))).filter(bar => bar.spots.length);
  /** Each part's start and length, with a sliver for one too small to see. @param {Spot[][]} parts */
  const stack = parts => {
    const total = massOf(parts.flat()), sizes = parts.map(part => part.length && Math.max(0.012, massOf(part) / total));
    return sizes.map((size, k) => [sum(sizes.slice(0, k)) / sum(sizes), size / sum(sizes)]);
  };
  /** @param {Spot[]} some */
  const byLevel = some => y.labels.map((_, k) => some.filter(spot => spot.y === k));
  const present = [...new Set(bars.map(bar => bar.group))], room = 0.92 - 0.025 * (present.length - 1);
  stack(bars.map(bar => bar.spots)).forEach(([from, size], k) =>
    Object.assign(bars[k], { left: 0.08 + room * from + 0.025 * present.indexOf(bars[k].group), wide: room * size }));
  /** @type {Ticks} */
  const up = stack(byLevel(spots)).flatMap(([from, size], k) => size ? [[from + size / 2, y.labels[k]]] : []);
  const frame = frameOf(svg, groups ? remarked(x, `, by ${cut(groups.name, 70, TEXT)}`) : x, y,
    bars.map(bar => [bar.left + bar.wide / 2, bar.name]), up, groups ? 18 : 6);
  for (const bar of [{ name: 'all', spots, left: 0, wide: 0.05 }, ...bars]) {
    const parts = byLevel(bar.spots);
    stack(parts).forEach(([from, size], k) => {
      if (!size) return;
      const tile = add(svg, 'rect', {
        class: 'tile', fill: hueOf(y, k), stroke: '#fff', 'stroke-width': 0.6,
        x: frame.x(bar.left), width: frame.x(bar.left + bar.wide) - frame.x(bar.left),
        y: frame.y(from + size), height: frame.y(from) - frame.y(from + size),
      });
      const share = `${Number((100 * massOf(parts[k]) / massOf(bar.spots)).toPrecision(3))}%`;
      add(tile, 'title', {}, `${bar.name}, ${y.labels[k]}: ${share}${weighted ? '' : ` (${count(parts[k].length, 'row')})`}`);
    });
  }
  if (groups) {
    const pitch = (frame.x(1) - frame.x(0.08)) / present.length, names = shorten(groups.labels, pitch - 3, TEXT);
    const middles = present.map(group => bars.filter(bar => bar.group === group))
      .map(own => frame.x(own[0].left + sum(own.map(bar => bar.wide)) / 2));
    const half = widest(names, TEXT) / 2;
    apart(middles, 2 * half + 3, frame.x(0), WIDTH - half).forEach((at, k) =>
      add(svg, 'text', { class: 'group', x: at, y: 13, 'text-anchor': 'middle', fill: INK }, names[present[k]]));
  }
  return frame;
}

/** Names the groups' colours below a plot, and returns where it ends. @param {Frame} frame @param {Axis} groups */
function legend({ svg, below }, groups) {
  const title = `${cut(groups.name, 120, TEXT)}:`;
  let x = 12 + widthOf(title, TEXT), y = below + 13;
  add(svg, 'text', { x: 4, y, fill: INK }, title);
  shorten(groups.labels, 110, TEXT).forEach((name, k) => {
    if (x + 11 + widthOf(name, TEXT) > WIDTH) [x, y] = [4, y + 14];
    add(svg, 'circle', { cx: x + 4, cy: y - 3.5, r: 4, fill: hueOf(groups, k) });
    add(svg, 'text', { class: 'group', x: x + 11, y }, name);
    x += 19 + widthOf(name, TEXT);
  });
  return y + 5;
}

/** Draws the plot that suits a scene's kinds of column. @param {Element} svg @param {Scene} scene */
function drawScene(svg, scene) {
  const { x, y, groups } = scene, kinds = groups?.labels.length ?? 1;
  const both = x.labels.length > 0 && y.labels.length > 0, crowded = x.labels.length * kinds > MOST_BARS;
  if (both && !(groups && crowded && y.ordered)) {
    const pooled = crowded ? { groups: undefined, spots: scene.spots.map(spot => ({ ...spot, group: 0 })) } : {};
    if (groups && crowded) scene.says = `All rows together, since ${groups.name} has too many values to part them.`;
    return mosaic(svg, { ...scene, ...pooled }).below;
  }
  const frame = frameOf(svg, x, y), side = x.labels.length ? 'x' : 'y', labels = scene[side].labels.length;
  const mean = massOf(scene.spots) / scene.spots.length;
  const spots = scene.spots.map(spot => ({ x: shareOf(x, spot.x), y: shareOf(y, spot.y), mass: spot.mass / mean, group: spot.group }));
  if (labels) spots.forEach(spot => spot[side] += 0.8 * ((spot.group + 0.5) / kinds - 0.5) / labels);
  if (scene.binned) dots(frame, spots, groups, Infinity, Math.min(40, 150 / Math.max(x.bins, y.bins)));
  else if (labels && !both && labels * kinds <= 2 * MOST_BARS) boxes(frame, scene, spots);
  else dots(frame, spots, groups, spots.length > 600 ? 2.6 : spots.length > 100 ? 3.6 : 4.8, 14);
  if (scene.trend) trend(frame, scene, spots, { class: 'trend', stroke: INK, 'stroke-dasharray': groups && scene.trends ? '5 3' : 'none' });
  if (groups && scene.trends) {
    if (svg.querySelector('.trend')) scene.says += ' The dashed line is of all rows.';
    range(kinds).forEach(k => trend(frame, scene, spots.filter(spot => spot.group === k), { class: 'own', stroke: hueOf(groups, k) }));
  }
  return groups ? legend(frame, groups) : frame.below;
}

/** A plot, with what it shows in words and a button that saves it. @param {Scene | undefined} scene */
function plotOf(scene) {
  const holder = make('div', { className: 'drawn' });
  if (!scene?.spots.length) {
    holder.append(make('p', { className: 'note' }, 'There are no rows to plot on this page.'));
    return holder;
  }
  const name = `${scene.y.name} against ${scene.x.name}`;
  const svg = add(holder, 'svg', { class: 'plot', role: 'img', 'aria-label': name, 'font-family': FONT, 'font-size': TEXT, fill: MUTED, 'text-rendering': 'geometricPrecision' });
  add(svg, 'rect', { width: '100%', height: '100%', fill: '#fff' });
  const height = Math.ceil(drawScene(svg, scene));
  Object.entries({ viewBox: `0 0 ${WIDTH} ${height}`, width: 2 * WIDTH, height: 2 * height }).forEach(([key, value]) => svg.setAttribute(key, String(value)));
  const says = scene.says + (scene.weighted && !scene.binned ? ' Rows are weighted.' : '');
  const saver = button('SVG', () => download(`${name}.svg`, 'image/svg+xml', new XMLSerializer().serializeToString(svg)));
  saver.ariaLabel = `Download ${name} as SVG`;
  holder.append(make('p', { className: 'note' }, make('span', { className: 'says' }, says), saver));
  return holder;
}
