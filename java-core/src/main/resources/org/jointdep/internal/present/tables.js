// Tables that sort and filter, and every table's way into a spreadsheet.
/**
 * @typedef {string | number} Cell a number is NaN where there is none
 * @typedef {object} Measure a column of the table of pairs
 * @property {string} heading
 * @property {(k: number) => Cell} value by which it sorts
 * @property {(k: number) => string} text
 * @property {[string, (k: number) => Cell][]} [saved] its columns in a file, if they are not its value
 * @property {boolean} [numeric]
 */
const PAGE_ROWS = 25, MORE_ROWS = 200;
/** @param {Cell} value */
const lacks = value => Number(value === '' || Number.isNaN(value));

/** Rows as delimited text. A text that a spreadsheet would run as a formula starts with an apostrophe.
 * @param {Cell[][]} rows @param {string} separator */
function delimited(rows, separator) {
  /** @param {Cell} cell */
  const field = cell => {
    if (typeof cell === 'number') return Number.isNaN(cell) ? '' : String(cell);
    const text = /^[=+\-@＝＋－＠]/.test(cell.trimStart()) ? `'${cell}` : cell;
    return text.includes('"') || text.includes(separator) || text.includes(';') ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map(row => `${row.map(field).join(separator)}\n`).join('');
}

/** A cell's text, with its names in full. @param {Node} node @returns {string} */
const fullText = node => node instanceof Element
  ? node.matches('.label') ? '' : node.getAttribute('data-name') ?? [...node.childNodes].map(fullText).join('') : node.textContent ?? '';

/** The cells of a table's rows. An interval's ends, a bound's sign and a star get columns of their own, so that numbers stay numbers.
 * @param {HTMLTableRowElement[]} rows @returns {Cell[][]} */
function cellsOf(rows) {
  /** @param {string} text @returns {Cell} */
  const number = text => text === '' ? NaN : Number.isNaN(Number(text.replaceAll(',', ''))) ? text : Number(text.replaceAll(',', ''));
  const columns = [...rows[0].cells].flatMap((_, j) => {
    const texts = rows.map(row => fullText(row.cells[j]).trim()), headed = rows[0].parentElement?.tagName === 'THEAD';
    if (!rows[0].cells[j].matches('.number')) return [texts];
    const body = texts.slice(Number(headed));
    /** @param {string} suffix @param {(text: string) => Cell} part */
    const column = (suffix, part) => [...headed ? [texts[0] + suffix] : [], ...body.map(part)];
    if (body.some(text => text.includes(' to '))) return [' from', ' to'].map((end, k) => column(end, text => number(text.split(' to ')[k] ?? '')));
    return [column('', text => number(text.replace(/^[≤<] |\*$/g, ''))),
      ...body.some(text => /^[≤<]/.test(text)) ? [column(' is a bound', text => /^[≤<]/.test(text) ? 'yes' : 'no')] : [],
      ...body.some(text => text.endsWith('*')) ? [column(' related', text => text.endsWith('*') ? 'yes' : text && 'no')] : []];
  });
  return rows.map((_, i) => columns.map(column => column[i]));
}

/** Buttons that copy a table and save it. @param {string} name @param {() => Cell[][]} rows */
function tableButtons(name, rows) {
  const status = make('span', { role: 'status' });
  const copy = button('Copy', () => {
    // Unlike the clipboard's newer interface, this needs no secure origin, which a mailed file may lack.
    const put = (/** @type {ClipboardEvent} */ event) => toClipboard(event, rows());
    document.addEventListener('copy', put);
    status.textContent = document.execCommand('copy') ? ' Copied.' : ' The browser refused to copy.';
    document.removeEventListener('copy', put);
  });
  // The byte order mark tells Excel that the file is UTF-8.
  return make('p', { className: 'tools' }, copy, button('Download CSV', () => download(`${name}.csv`, 'text/csv', `\ufeff${delimited(rows(), ',')}`)), status);
}

/** @param {ClipboardEvent} event @param {Cell[][]} rows */
function toClipboard(event, rows) {
  event.clipboardData?.setData('text/plain', delimited(rows, '\t'));
  event.preventDefault();
}

/** Gives each written table its buttons, and copies rows that the reader selects as those do. */
function offerTables() {
  for (const table of document.querySelectorAll('table')) {
    table.parentElement?.after(tableButtons(table.closest('section')?.id ?? 'table', () => cellsOf([...table.rows])));
  }
  document.addEventListener('copy', event => {
    const selection = getSelection(), holder = selection?.rangeCount ? selection.getRangeAt(0).commonAncestorContainer : null;
    const table = holder instanceof Element && !holder.closest('th, td') ? holder.closest('table') : null;
    const rows = [...table?.rows ?? []].filter(row => selection?.containsNode(row, true));
    if (rows.length) toClipboard(event, cellsOf(rows));
  });
}

/** The columns that explain or reverse a pair. @param {number} k @param {'explained' | 'reversed'} how */
const givenOf = (k, how) => (data.findings[k]?.[how] ?? []).map(column => data.names[column]).join(', ');

/** The columns that some of these pairs fill. @param {number[]} pairs @returns {Measure[]} */
function measuresOf(pairs) {
  /** @param {string} name @param {PairMap} map */
  const size = (name, map = whole) => (/** @type {number} */ k) => measure(map, name, k) / 1e4;
  /** @param {string} heading @param {(k: number) => number} value @returns {Measure} */
  const effect = (heading, value) => ({ heading, value, numeric: true, text: k => fixed(Math.round(1e4 * value(k))) });
  /** @param {string} heading @param {(k: number) => string} text @returns {Measure} */
  const words = (heading, text) => ({ heading, value: text, text });
  /** @param {string} heading @param {string} name @param {(value: number) => string} format @returns {Measure} */
  const plain = (heading, name, format) => ({
    heading, numeric: true, value: k => measure(whole, name, k), text: k => Number.isNaN(measure(whole, name, k)) ? '' : format(measure(whole, name, k)),
  });
  const low = effect('', size('strength_low')), high = effect('', size('strength_high'));
  /** @type {Measure[]} */
  const measures = [
    effect('Strength', size('strength')),
    {
      ...low, heading: data.interval, text: k => low.text(k) && `${low.text(k)} to ${high.text(k)}`,
      saved: [[`${data.interval} from`, low.value], [`${data.interval} to`, high.value]],
    },
    words('Shape', k => data.words[measure(whole, 'words', k)]),
    {
      ...words('Link', k => data.findings[k]?.link ?? ''),
      saved: [['Link', k => data.findings[k]?.link ?? ''], ['Explained by', k => givenOf(k, 'explained')], ['Reversed by', k => givenOf(k, 'reversed')]],
    },
    plain('Lag', 'lag', String),
    effect('Correlation', size('correlation')),
    effect('Spearman', size('spearman')),
    ...data.maps.slice(1).map(part => effect(part.name, k => {
      const own = rankOf(part, ...columnsOf(whole, k));
      return size(shapeOf(part, own) > 1 && shapeOf(part, own) < CHANCE || Number.isNaN(measure(part, 'correlation', own)) ? 'strength' : 'correlation', part)(own);
    })),
    plain('Rows', 'n', count),
    plain('Adjusted p', 'p', pText),
  ];
  return measures.filter(column => pairs.some(k => !lacks(column.value(k))));
}

/** Whether a column's name or label holds a text, in any case. @param {number} column @param {string} text */
const matches = (column, text) => `${data.names[column]}\n${data.labels[column]}`.toLowerCase().includes(text.toLowerCase());

/** A table of all pairs, or of one column's.
 * @param {(i: number, j: number, opener: HTMLElement) => void} onPair @param {number} [only] */
function pairTable(onPair, only) {
  const pairs = only === undefined ? range(whole.shapes.length) : pairsOf(only);
  /** @param {number} k */
  const named = k => columnsOf(whole, k).filter(column => column !== only);
  /** @param {number} k */
  const title = k => named(k).map(column => data.names[column]).join(', ');
  /** @type {Measure[]} */
  const measures = [{
    heading: only === undefined ? 'Columns' : 'With', value: title, text: title,
    saved: [0, 1].map(end => [`Column ${end + 1}`, k => data.names[columnsOf(whole, k)[end]]]),
  }, ...measuresOf(pairs)];
  /** @type {[string, (k: number) => boolean][]} */
  const filters = [
    ['related', k => shapeOf(whole, k) < CHANCE], ['all', () => true],
    ...['direct', 'explained', 'unsure'].map(link => /** @type {[string, (k: number) => boolean]} */ ([link, k => data.findings[k]?.link === link])),
    ['reversed', k => data.findings[k]?.reversed.length > 0],
    ...SHAPES.map((name, shape) => /** @type {[string, (k: number) => boolean]} */ ([name, k => shapeOf(whole, k) === shape])),
  ];
  const kinds = filters.filter(([name, keeps]) => name === 'all' || pairs.some(keeps));
  const text = make('input', { type: 'search' }), kind = make('select', {}, ...kinds.map(([name]) => make('option', {}, name)));
  const least = make('input', { type: 'number', min: 0, max: 1, step: 0.05 });
  const body = make('tbody'), status = make('span', { role: 'status' });
  let order = -1, rising = false, shown = PAGE_ROWS, listed = pairs;
  const more = button('', () => {
    const next = shown;
    shown += MORE_ROWS;
    draw();
    body.rows[next]?.querySelector('button')?.focus({ preventScroll: true });
  });
  const headings = measures.map((column, j) => make('th', { scope: 'col', className: column.numeric ? 'number' : '' }, button(column.heading, () => {
    rising = order === j ? !rising : !column.numeric || column.heading === 'Adjusted p';
    order = j;
    headings.forEach((heading, at) => heading.ariaSort = at !== j ? null : rising ? 'ascending' : 'descending');
    choose();
  })));

  function choose() {
    const wanted = text.value.split(',').map(part => part.trim()).filter(Boolean).map(part => data.names.map((_, column) => matches(column, part)));
    const keeps = kinds[kind.selectedIndex][1], floor = Math.round(1e4 * Number(least.value)) - 50;
    listed = pairs.filter(k => keeps(k) && (floor < 0 || measure(whole, 'strength', k) >= floor)
      && wanted.every(found => named(k).some(column => found[column])));
    if (order >= 0) {
      const collate = new Intl.Collator('en', { numeric: true }).compare, sign = rising ? 1 : -1;
      listed = listed.map(k => ({ k, value: measures[order].value(k) })).sort((a, b) => lacks(a.value) - lacks(b.value)
        || sign * (typeof a.value === 'number' ? a.value - Number(b.value) : collate(a.value, String(b.value)))).map(row => row.k);
    }
    shown = PAGE_ROWS;
    draw();
  }

  function draw() {
    body.replaceChildren(...listed.slice(0, shown).map(k => {
      const opener = button('', () => onPair(...columnsOf(whole, k), opener));
      opener.append(...named(k).flatMap((column, at) => [at ? ', ' : '', nameOf(column)]));
      const remarks = [...named(k).map(column => data.labels[column]),
        givenOf(k, 'explained') && `explained by ${givenOf(k, 'explained')}`, givenOf(k, 'reversed') && `reversed by ${givenOf(k, 'reversed')}`];
      return make('tr', {}, make('th', { scope: 'row' }, opener, ...remarks.filter(Boolean).map(remark => make('bdi', { className: 'label' }, remark))),
        ...measures.slice(1).map(column => make('td', { className: column.numeric ? 'number' : '' }, column.text(k))));
    }));
    status.textContent = `${listed.length > shown ? `The first ${count(shown)} of ` : ''}${count(listed.length, 'pair')}. `;
    more.textContent = `Show ${count(Math.min(MORE_ROWS, listed.length - shown))} more`;
    more.hidden = listed.length <= shown;
  }

  text.oninput = least.oninput = kind.onchange = choose;
  choose();
  const saved = measures.flatMap(column => column.saved ?? [/** @type {[string, (k: number) => Cell]} */ ([column.heading, column.value])]);
  const tools = tableButtons(only === undefined ? 'all-pairs' : data.names[only],
    () => [saved.map(([heading]) => heading), ...listed.map(k => saved.map(([, value]) => value(k)))]);
  tools.prepend(status, more);
  return make('div', { className: 'lookup' },
    make('p', { className: 'tools' }, make('label', {}, 'Names with ', text), make('label', {}, 'Show ', kind), make('label', {}, 'Strength from ', least)),
    make('div', { className: 'scroll' }, make('table', { className: 'pairs' }, make('thead', {}, make('tr', {}, ...headings)), body)), tools);
}
