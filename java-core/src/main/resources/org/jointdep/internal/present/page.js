// The page's data, and what its other scripts share. They are joined in the order that PageScript
// gives. Users' text enters the page as text nodes and attribute values, never as markup.
/**
 * @typedef {object} Axis
 * @property {string} name
 * @property {string} remark follows the name, such as " (by rank)"
 * @property {boolean} ordered
 * @property {string[]} labels none for numbers
 * @property {number} bins
 * @property {[number, string][]} ticks
 * @property {string | number[]} at each row's label, or its position from 0 to STEPS, or -1 for a
 *   gap; as text, two letters stand for that number plus one, in base 26
 *
 * @typedef {object} Sheet some columns on the same rows
 * @property {Record<number, Axis>} axes
 * @property {number[]} mass what each row stands for; none if all are alike
 * @property {number[]} place each row's step in time, if lags apply
 * @property {[number, number, number, number, number[]][]} bins x, y, z, the half and the counts
 *
 * @typedef {object} PairMap the whole map, or that of a part
 * @property {string} name
 * @property {Record<string, (number | null)[]>} pairs by measure; effect sizes are in 10,000ths
 * @property {string} shapes a digit for each pair, which is its place in SHAPES
 * @property {boolean} restIsChance whether each pair that the page lacks was tested and is not related
 * @property {number[]} absent the columns that a part leaves out, since they do not vary in it
 * @property {Sheet} [raw] the columns as they are
 * @property {Sheet} [left] what the numbers are about, where that is something else
 * @property {string} about what that is: residuals, surprises or means
 * @property {string} says the same in a sentence
 * @property {Axis[]} conditions the strata and the given columns
 *
 * @typedef {object} Finding what is known of a pair beyond its numbers
 * @property {string} link
 * @property {number[]} explained by these columns
 * @property {number[]} reversed by these columns
 * @property {string} text
 *
 * @typedef {object} PageData
 * @property {string[]} names
 * @property {string[]} labels the variable labels of a statistical file, or empty texts
 * @property {number[]} outcomes
 * @property {number[]} across
 * @property {number[]} down
 * @property {string} interval such as "95% interval"
 * @property {string[][]} colours for each shape, by strength in twentieths
 * @property {string[]} words the phrases that the measure "words" points to
 * @property {Record<number, Finding>} findings by the pair's rank
 * @property {[number, number, number, number[]][]} interactions x, y, z and each row's half
 * @property {PairMap[]} maps
 */
const SHAPES = ['rising', 'falling', 'curved', 'spread', 'pattern', 'categories', 'may be chance', 'not tested'];
const CHANCE = 6, UNTESTED = 7, STEPS = 500;
const INK = '#1a222c', MUTED = '#505b68', ACCENT = '#134f86', FONT = 'system-ui, "Segoe UI", Roboto, Arial, sans-serif';
/** @type {PageData} */
const data = JSON.parse(document.getElementById('data')?.textContent ?? '');
const whole = data.maps[0];

/** @param {string} selector @param {ParentNode} parent */
const all = (selector, parent = document) => /** @type {HTMLElement[]} */ ([...parent.querySelectorAll(selector)]);
/** @param {number[]} values */
const sum = values => values.reduce((a, b) => a + b, 0);
/** @param {number} length */
const range = length => Array(length).fill(0).map((_, k) => k);
/** @param {number} least @param {number} value @param {number} most */
const clamp = (least, value, most) => Math.max(least, Math.min(most, value));
/** @param {number} number @param {string} noun */
const count = (number, noun = '') => number.toLocaleString('en') + (noun && ` ${noun}${number === 1 ? '' : 's'}`);

/** @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag @param {Record<string, unknown>} properties @param {(Node | string)[]} children */
function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/** @param {string} text @param {(event: MouseEvent) => void} onclick */
const button = (text, onclick) => make('button', { type: 'button', onclick }, text);
/** A column's name, set apart from the writing direction around it. @param {number} column */
const nameOf = column => make('bdi', { title: data.labels[column] }, data.names[column]);

/** Adds an SVG element.
 * @param {Element} parent @param {string} tag @param {Record<string, string | number>} values */
function add(parent, tag, values, text = '') {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(values)) element.setAttribute(name, String(value));
  element.textContent = text;
  return parent.appendChild(element);
}

const ruler = /** @type {CanvasRenderingContext2D} */ (make('canvas').getContext('2d'));
ruler.font = `100px ${FONT}`;
/** @param {string} text @param {number} size */
const widthOf = (text, size) => ruler.measureText(text).width * size / 100;
/** @param {string[]} texts @param {number} size */
const widest = (texts, size) => texts.reduce((most, text) => Math.max(most, widthOf(text, size)), 0);

/** Cuts a text to a width, keeping a share of what remains from its end.
 * @param {string} text @param {number} room @param {number} size @param {number} tail */
function cut(text, room, size, tail = 0.4) {
  const letters = [...text];
  let shown = text;
  for (let kept = Math.min(letters.length - 1, Math.ceil(3 * room / size)); kept > 0 && widthOf(shown, size) > room; kept--) {
    const end = Math.floor(tail * kept);
    shown = `${letters.slice(0, kept - end).join('').trim()}…${letters.slice(letters.length - end).join('').trim()}`;
  }
  return shown;
}

/** Cuts texts to a width so that they stay distinct: by the words in which they differ, or else by a number.
 * @param {string[]} texts @param {number} room @param {number} size */
function shorten(texts, room, size) {
  const shown = texts.map(text => cut(text, room, size));
  const alike = () => {
    /** @type {Map<string, number[]>} */
    const sets = new Map();
    shown.forEach((text, k) => sets.get(text)?.push(k) ?? sets.set(text, [k]));
    return [...sets.values()].filter(set => set.some(k => texts[k] !== texts[set[0]]));
  };
  for (const set of alike()) {
    const own = set.map(k => [...texts[k]]), first = own[0];
    let shared = first.findIndex((letter, at) => own.some(letters => letters[at] !== letter));
    shared = shared < 0 ? first.length : shared;
    shared -= /[^\s_.-]{0,4}$/u.exec(first.slice(0, shared).join(''))?.[0].length ?? 0;
    if (shared > 0) set.forEach((k, at) => shown[k] = cut(`…${own[at].slice(shared).join('')}`, room, size, 0));
  }
  for (const k of alike().flat()) shown[k] = `${cut(texts[k], room - widthOf(`[${k + 1}]`, size), size)}[${k + 1}]`;
  return shown;
}

/** @param {string} name @param {string} type @param {string} text */
function download(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  make('a', { href, download: name.replace(/[^\p{L}\p{N}.]+/gu, '-') }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @type {Map<PairMap, Map<number, number>>} */
const ranks = new Map();
/** A pair's place in a map's ranking, or -1 if the page does not hold it.
 * @param {PairMap} map @param {number} i @param {number} j */
function rankOf(map, i, j) {
  /** @param {number} a @param {number} b */
  const key = (a, b) => Math.min(a, b) * data.names.length + Math.max(a, b);
  let known = ranks.get(map);
  if (!known) {
    ranks.set(map, known = new Map());
    for (let k = 0; k < map.shapes.length; k++) known.set(key(Number(map.pairs.first[k]), Number(map.pairs.second[k])), k);
  }
  return known.get(key(i, j)) ?? -1;
}

/** @param {PairMap} map @param {number} k @returns {[number, number]} */
const columnsOf = (map, k) => [Number(map.pairs.first[k]), Number(map.pairs.second[k])];
/** The ranks of a column's pairs. @param {number} column */
const pairsOf = column => range(whole.shapes.length).filter(k => whole.pairs.first[k] === column || whole.pairs.second[k] === column);
/** @param {PairMap} map @param {number} k */
const shapeOf = (map, k) => k < 0 ? CHANCE : Number(map.shapes[k]);
/** NaN where there is none. @param {PairMap} map @param {string} name @param {number} k */
const measure = (map, name, k) => map.pairs[name]?.[k] ?? NaN;

/** An effect size in two decimals, rounded as in the rest of the page. @param {number} parts of 10,000 */
const fixed = parts => Number.isNaN(parts) ? '' : (Math.sign(parts) * Math.round(Math.abs(parts) / 100) / 100).toFixed(2);
/** @param {number} p */
const pText = p => Number.isNaN(p) ? '' : p === 0 ? '< 1e-300' : p < 1e-4 ? p.toExponential() : String(p);

/** All of a pair's numbers in a line. @param {PairMap} map @param {number} i @param {number} j */
function describe(map, i, j) {
  const k = rankOf(map, i, j), absent = [i, j].find(column => map.absent.includes(column));
  if (absent !== undefined) return `not tested, since ${data.names[absent]} varies too little here`;
  if (k < 0) return map.restIsChance ? 'no evidence; the page does not hold its numbers' : 'the page does not hold this pair';
  /** @param {string} name */
  const number = name => fixed(measure(map, name, k));
  const p = pText(measure(map, 'p', k)), rows = measure(map, 'n', k);
  return [
    [data.words[measure(map, 'words', k)], number('strength') && `strength ${number('strength')}`].filter(Boolean).join(', '),
    number('correlation') && `correlation ${number('correlation')}${number('low') && ` (${number('low')} to ${number('high')})`}`,
    p && `adjusted p ${p.includes(' ') ? '' : '= '}${p}`,
    Number.isNaN(rows) ? '' : count(rows, 'row'),
  ].filter(Boolean).join('; ');
}
