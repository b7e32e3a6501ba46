// @ts-check
// Draws the plots of a map's pairs, and opens one for the heatmap's chosen cell. Users' text enters
// the page through textContent alone.
/**
 * @typedef {object} Axis
 * @property {string} name
 * @property {string} scale a remark after the name
 * @property {boolean} ordered
 * @property {string[]} labels none for numbers
 * @property {number} bins
 * @property {[number, string][]} ticks
 * @property {number[]} at each row's label, or its position from 0 to STEPS, or -1 for a gap
 *
 * @typedef {object} PlotData
 * @property {number[]} across
 * @property {number[]} down
 * @property {Axis[]} axes
 * @property {[number, number, string][]} cells x, y and a caption
 * @property {[number, number, number, number[]][]} interactions x, y, z and each row's half
 * @property {[number, number, number, number, number[]][]} bins x, y, z, the half and the counts
 *
 * @typedef {[number, number, number]} Spot across, up, and the number of rows there
 * @typedef {{svg: Element, left: number, bottom: number}} Frame
 */
'use strict';
const STEPS = 500, WIDTH = 220, HEIGHT = 200, TOP = 6, RIGHT = WIDTH - 6, LETTER = 6.4, INSET = 5, NUDGE = 7;
const HUES = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#777'];
/** @type {PlotData} */
const data = JSON.parse(find('#data').textContent ?? '');

/** @param {string} selector */
function find(selector) {
  return /** @type {HTMLElement} */ (document.querySelector(selector));
}

/** @param {Element} parent @param {string} tag @param {Record<string, string | number>} values */
function add(parent, tag, values, text = '') {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(values)) element.setAttribute(name, String(value));
  element.textContent = text;
  return parent.appendChild(element);
}

/** @param {string[]} texts */
const widest = texts => LETTER * Math.max(1, ...texts.map(text => text.length));
/** @param {number[]} values */
const sum = values => values.reduce((a, b) => a + b, 0);
/** @param {Axis} axis */
const fits = axis => widest(axis.labels) * axis.labels.length <= 175;
/** The share of its axis at which a label or a position lies. @param {Axis} axis @param {number} at */
const share = (axis, at) => axis.labels.length ? (at + 0.5) / axis.labels.length : at / STEPS;
/** @param {Frame} frame @param {number} part */
const xAt = (frame, part) => frame.left + INSET + part * (RIGHT - frame.left - 2 * INSET);
/** @param {Frame} frame @param {number} part */
const yAt = (frame, part) => frame.bottom - INSET - part * (frame.bottom - TOP - 2 * INSET);

/** @param {Axis} axis @returns {[number, string][]} shares of the axis, and their texts */
function ticksOf(axis) {
  return axis.labels.length ? axis.labels.map((label, k) => [share(axis, k), label])
    : axis.ticks.map(([at, text]) => [at / STEPS, text]);
}

/** Draws the frame and its axes. A tick that would touch the one before is left out; a label is first nudged.
 * @param {Element} svg @param {Axis} x @param {Axis} y @returns {Frame} */
function frameOf(svg, x, y, across = ticksOf(x), up = ticksOf(y)) {
  const slanted = x.labels.length > 0 && !fits(x);
  const bottom = HEIGHT - (slanted ? 24 + 0.8 * widest(x.labels) : 30);
  const frame = { svg, left: 19 + Math.max(slanted ? 30 : 0, widest(up.map(tick => tick[1]))), bottom };
  add(svg, 'rect', { class: 'frame', x: frame.left, y: TOP, width: RIGHT - frame.left, height: bottom - TOP });
  let edge = 0;
  for (const [part, text] of across) {
    const half = slanted ? 7 : widest([text]) / 2, at = Math.max(edge + half, Math.min(xAt(frame, part), WIDTH - half));
    if (at > WIDTH - half || at - xAt(frame, part) > (x.labels.length ? NUDGE : 0)) continue;
    edge = at + half + (slanted ? 0 : 3);
    const transform = `translate(${at + (slanted ? 3 : 0)} ${bottom + (slanted ? 8 : 12)})${slanted ? 'rotate(-50)' : ''}`;
    add(svg, 'text', { transform, 'text-anchor': slanted ? 'end' : 'middle' }, text);
  }
  edge = HEIGHT;
  for (const [part, text] of up) {
    const at = Math.min(edge - 12, yAt(frame, part));
    if (at < TOP || yAt(frame, part) - at > (y.labels.length ? NUDGE : 0)) continue;
    edge = at;
    add(svg, 'text', { x: frame.left - 3, y: edge + 3.5, 'text-anchor': 'end' }, text);
  }
  /** @param {Axis} axis @param {string} transform @param {number} room */
  const title = (axis, transform, room) => {
    const text = add(svg, 'text', { class: 'title', transform, 'text-anchor': 'middle' }, axis.name + axis.scale);
    if (text instanceof SVGTextElement && text.getComputedTextLength() > room) {
      text.setAttribute('textLength', String(room));
      text.setAttribute('lengthAdjust', 'spacingAndGlyphs');
    }
  };
  title(x, `translate(${(frame.left + RIGHT) / 2} ${HEIGHT - 3})`, RIGHT - frame.left + 10);
  title(y, `translate(10 ${(TOP + bottom) / 2})rotate(-90)`, bottom - TOP + 10);
  return frame;
}

/** A dot for each spot, with an area to match its rows.
 * @param {Frame} frame @param {Spot[]} spots in shares of the axes @param {number} single
 * @param {number} widest */
function dots(frame, spots, single, widest) {
  const growth = Math.min(single, widest / Math.sqrt(Math.max(...spots.map(spot => spot[2]))));
  const group = add(frame.svg, 'g', { class: 'dots', 'stroke-opacity': 0.6 });
  for (const [x, y, rows] of spots) {
    const width = Math.max(Math.min(single, 2), growth * Math.sqrt(rows));
    add(group, 'path', { d: `M${xAt(frame, x)} ${yAt(frame, y)}h0`, 'stroke-width': width });
  }
}

/** Quartile boxes, with whiskers to the last rows within 1.5 times their length.
 * @param {Frame} frame @param {Spot[]} spots label, position and rows @param {Axis} groups
 * @param {boolean} standing */
function boxes(frame, spots, groups, standing) {
  const half = Math.min(0.12, 0.33 / groups.labels.length);
  groups.labels.forEach((_, k) => {
    const own = spots.filter(spot => spot[0] === k), middle = share(groups, k);
    const rows = own.flatMap(spot => Array(spot[2]).fill(spot[1] / STEPS)).sort((a, b) => a - b);
    /** @param {number} side @param {number} value */
    const point = (side, value) => standing ? `${xAt(frame, middle + side)} ${yAt(frame, value)}`
      : `${xAt(frame, value)} ${yAt(frame, middle + side)}`;
    const [low, median, high] = [0.25, 0.5, 0.75].map(p => p * (rows.length - 1))
      .map(at => rows[Math.floor(at)] + (at % 1) * (rows[Math.ceil(at)] - rows[Math.floor(at)]));
    const within = rows.filter(v => rows.length >= 5 && Math.abs(v - (low + high) / 2) <= 2 * (high - low));
    if (within.length) {
      const whisker = `M${point(0, within[0])}L${point(0, low)}M${point(0, high)}L${point(0, within[within.length - 1])}`;
      add(frame.svg, 'path', { class: 'box', d: `${whisker}M${point(-half, low)} ${point(half, low)} ${point(half, high)} ${point(-half, high)}z` });
      add(frame.svg, 'path', { class: 'median', d: `M${point(-half, median)} ${point(half, median)}` });
    }
    dots(frame, own.filter(spot => !within.includes(spot[1] / STEPS)).map(([, at, count]) =>
      standing ? [middle, at / STEPS, count] : [at / STEPS, middle, count]), 3.5, 10);
  });
}

/** A bar for each label of x, as wide as its share and split by y. The first bar is all rows.
 * @param {Element} svg @param {Axis} x @param {Axis} y @param {Spot[]} spots */
function mosaic(svg, x, y, spots) {
  /** @param {number} j @param {number} k */
  const rows = (j, k) => sum(spots.filter(s => (j < 0 || s[0] === j) && (k < 0 || s[1] === k)).map(s => s[2]));
  /** The start and length of each part. @param {number[]} sizes */
  const stack = sizes => sizes.map((size, k) => [sum(sizes.slice(0, k)) / sum(sizes), size / sum(sizes)]);
  const bars = stack(x.labels.map((_, j) => rows(j, -1))).map(([from, size]) => [0.08 + 0.92 * from, 0.92 * size]);
  /** @param {number[][]} parts @param {Axis} axis @returns {[number, string][]} */
  const named = (parts, axis) => parts.flatMap(([from, size], k) => size ? [[from + size / 2, axis.labels[k]]] : []);
  const frame = frameOf(svg, x, y, named(bars, x), named(stack(y.labels.map((_, k) => rows(-1, k))), y));
  [[0, 0.05], ...bars].forEach(([left, wide], bar) => stack(y.labels.map((_, k) => rows(bar - 1, k))).forEach(([from, size], k) => {
    if (!(size > 0)) return;
    const fill = y.ordered ? `hsl(203 70% ${85 - 60 * k / (y.labels.length - 1)}%)` : HUES[k % HUES.length];
    const tile = add(svg, 'rect', {
      x: xAt(frame, left), width: xAt(frame, left + wide) - xAt(frame, left), fill, stroke: '#fff',
      y: yAt(frame, from + size), height: yAt(frame, from) - yAt(frame, from + size),
    });
    add(tile, 'title', {}, `${bar ? x.labels[bar - 1] : 'all'}, ${y.labels[k]}: ${rows(bar - 1, k)}`);
  }));
}

/** The rows of two columns, or of one half of an interaction, gathered by spot.
 * @param {number} i @param {number} j @param {number} z @param {number} half
 * @param {number[]} halves @returns {Spot[]} */
function spotsOf(i, j, z, half, halves) {
  const x = data.axes[i], y = data.axes[j];
  if (data.bins.length) {
    const counts = data.bins.find(b => b[0] === i && b[1] === j && b[2] === z && b[3] === half)?.[4] ?? [];
    /** @param {Axis} axis @param {number} bin */
    const at = (axis, bin) => axis.labels.length ? bin : STEPS * (bin + 0.5) / axis.bins;
    return counts.flatMap((rows, k) => rows ? [[at(x, k % x.bins), at(y, Math.floor(k / x.bins)), rows]] : []);
  }
  /** @type {Map<number, Spot>} */
  const spots = new Map();
  x.at.forEach((a, row) => {
    const b = y.at[row], key = a * (STEPS + 1) + b;
    if (a >= 0 && b >= 0 && (z < 0 || halves[row] === half)) spots.set(key, [a, b, (spots.get(key)?.[2] ?? 0) + 1]);
  });
  return [...spots.values()];
}

/** Draws the plot that suits two columns' kinds.
 * @param {Element} figure @param {number} i @param {number} j @param {number[]} halves */
function plot(figure, i, j, z = -1, half = 0, halves = []) {
  let x = data.axes[i], y = data.axes[j], spots = spotsOf(i, j, z, half, halves);
  const svg = add(figure, 'svg', { class: 'plot', viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': `${y.name} against ${x.name}` });
  /** @param {Spot[]} all @returns {Spot[]} */
  const flipped = all => all.map(([a, b, rows]) => [b, a, rows]);
  // Long labels read better down the side.
  if (!fits(x) && fits(y)) [x, y, spots] = [y, x, flipped(spots)];
  const rows = sum(spots.map(spot => spot[2]));
  /** @type {Spot[]} */
  const shares = spots.map(([a, b, count]) => [share(x, a), share(y, b), count]);
  if (!rows) {
    add(svg, 'text', { x: WIDTH / 2, y: HEIGHT / 2, 'text-anchor': 'middle' }, 'The page holds no rows for this plot.');
  } else if (x.labels.length && y.labels.length) {
    mosaic(svg, x, y, spots);
  } else if (data.bins.length) {
    dots(frameOf(svg, x, y), shares, Infinity, Math.min(40, 145 / Math.max(x.bins, y.bins)));
  } else if (x.labels.length || y.labels.length) {
    const standing = x.labels.length > 0;
    boxes(frameOf(svg, x, y), standing ? spots : flipped(spots), standing ? x : y, standing);
  } else {
    dots(frameOf(svg, x, y), shares, rows > 600 ? 2.2 : rows > 100 ? 3.2 : 4.2, 10);
  }
}

for (const figure of document.querySelectorAll('[data-cell]')) {
  const [x, y] = data.cells[Number(figure.getAttribute('data-cell'))];
  plot(figure, x, y);
}
for (const figure of document.querySelectorAll('[data-interaction]')) {
  const [x, y, z, halves] = data.interactions[Number(figure.getAttribute('data-interaction'))];
  plot(figure, x, y, z, Number(figure.getAttribute('data-high') === 'true'), halves);
}

// The heatmap is one stop for the Tab key, with a cursor that the arrow keys move.
const heatmap = find('.heatmap'), grid = find('.grid');
const cellWidth = Number(grid.getAttribute('width')) / data.across.length;
const cellHeight = Number(grid.getAttribute('height')) / data.down.length;
const cells = new Map(data.cells.flatMap(cell => [[`${cell[0]} ${cell[1]}`, cell], [`${cell[1]} ${cell[0]}`, cell]]));
const cursor = add(heatmap, 'rect', { class: 'cursor', width: cellWidth, height: cellHeight, visibility: 'hidden' });
const tip = add(heatmap, 'title', {});
const pick = Object.assign(document.createElement('figure'), { id: 'pick', hidden: true });
const closer = Object.assign(document.createElement('button'), { textContent: '×', ariaLabel: 'Close' });
let column = 0, row = data.across[0] === data.down[0] ? 1 : 0;
pick.setAttribute('aria-live', 'polite');
find('.map').after(pick);
heatmap.setAttribute('tabindex', '0');
heatmap.setAttribute('role', 'application');

/** @param {number} c @param {number} r */
const cellAt = (c, r) => cells.get(`${data.across[c]} ${data.down[r]}`);
/** @param {[number, number, string]} cell */
const titleOf = cell => `${data.axes[cell[0]].name} and ${data.axes[cell[1]].name}`;

/** @param {MouseEvent} event */
function under(event) {
  const box = grid.getBoundingClientRect();
  return [Math.floor((event.clientX - box.left) / box.width * data.across.length),
    Math.floor((event.clientY - box.top) / box.height * data.down.length)];
}

/** @param {boolean} open whether to show the plot */
function choose(open) {
  cursor.setAttribute('transform', `translate(${column * cellWidth} ${row * cellHeight})`);
  cursor.removeAttribute('visibility');
  const cell = cellAt(column, row), caption = document.createElement('figcaption');
  const title = cell ? titleOf(cell) : data.axes[data.across[column]].name;
  heatmap.setAttribute('aria-label', `${title}: ${cell?.[2] ?? 'no pair'}`);
  pick.hidden = !open;
  if (!open) return;
  caption.append(Object.assign(document.createElement('b'), { textContent: title }), cell?.[2] ?? 'This cell has no pair.');
  pick.replaceChildren(closer, caption);
  const onLeft = cursor.getBoundingClientRect().left > innerWidth - 400;
  Object.assign(pick.style, { left: onLeft ? '1rem' : '', right: onLeft ? '' : '1rem' });
  if (cell) plot(pick, cell[0], cell[1]);
}

heatmap.addEventListener('mousemove', event => {
  const [c, r] = under(event), cell = cellAt(c, r);
  tip.textContent = cell ? `${titleOf(cell)}: ${cell[2]}` : '';
});
heatmap.addEventListener('click', event => {
  const [c, r] = under(event);
  if (!cellAt(c, r)) return;
  [column, row] = [c, r];
  choose(true);
});
heatmap.addEventListener('focus', () => heatmap.matches(':focus-visible') && choose(!pick.hidden));
heatmap.addEventListener('keydown', event => {
  /** @type {Record<string, number[]>} */
  const moves = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1], Enter: [0, 0], ' ': [0, 0] };
  const move = moves[event.key];
  if (!move || event.altKey) return;
  event.preventDefault();
  column = Math.max(0, Math.min(data.across.length - 1, column + move[0]));
  row = Math.max(0, Math.min(data.down.length - 1, row + move[1]));
  choose(!pick.hidden || !(move[0] || move[1]));
  cursor.scrollIntoView({ block: 'nearest', inline: 'nearest' });
});
closer.addEventListener('click', () => {
  pick.hidden = true;
  heatmap.focus({ preventScroll: true });
});
document.addEventListener('keydown', event => event.key === 'Escape' && (pick.hidden = true));
