// Fills the places that MapFigures leaves in the page, and joins its parts: the search, the
// heatmaps, the network, the tables and the pop-up.
const MOST_MATCHES = 12, PARTNER_PLOTS = 6;
const pick = make('div', { id: 'pick', hidden: true, role: 'dialog', tabIndex: -1 });
const partners = make('div', { id: 'partners', hidden: true, tabIndex: -1 });
/** @type {HTMLElement | undefined} */
let pickOpener;
/** @type {Heatmap | undefined} */
let mainHeatmap;

/** @param {number} i @param {number} j */
const pairName = (i, j) => make('b', {}, nameOf(i), ' and ', nameOf(j));
/** @param {number} column */
const columnButton = column => make('button', { type: 'button', onclick: () => showColumn(column) }, nameOf(column));

/** Opens the pop-up for a pair, at its plot in one of the maps.
 * @param {number} i @param {number} j @param {HTMLElement} opener @param {PairMap} map */
function showPair(i, j, opener, map = whole) {
  const words = make('div', { className: 'words' }), place = make('div');
  const labels = [...new Set([i, j])].filter(column => data.labels[column]).map(column => make('p', {}, nameOf(column), ': ', make('bdi', {}, data.labels[column])));
  if (i === j) {
    words.append(make('b', {}, nameOf(i)), ...labels);
  } else {
    const numbers = make('p', { className: 'numbers' }), own = viewsOf(i, j);
    const parts = data.maps.slice(1), views = [...own.map(view => view[1]), ...parts.map(part => () => claimedScene(part, i, j))];
    const choice = make('select', { ariaLabel: 'View' }, ...[...own.map(view => view[0]), ...parts.map(part => part.name)].map(name => make('option', {}, name)));
    const k = rankOf(whole, i, j), finding = data.findings[k];
    choice.selectedIndex = map !== whole ? own.length + parts.indexOf(map)
      : finding?.reversed.length ? Math.max(0, own.findIndex(view => view[0] === `By ${data.names[finding.reversed[0]]}`)) : 0;
    const show = choice.onchange = () => {
      const shown = parts[choice.selectedIndex - own.length] ?? whole;
      numbers.textContent = (shown === whole ? '' : `${shown.name}: `) + describe(shown, i, j);
      place.replaceChildren(plotOf(views[choice.selectedIndex]()));
    };
    show();
    words.append(pairName(...k < 0 ? /** @type {[number, number]} */ ([i, j]) : columnsOf(whole, k)), ...labels, numbers,
      make('p', { className: 'finding' }, finding?.text ?? ''), views.length > 1 ? choice : '');
  }
  words.append(make('p', { className: 'tools' }, 'Partners of ', ...[...new Set([i, j])].map(columnButton)));
  pick.replaceChildren(make('button', { type: 'button', className: 'close', ariaLabel: 'Close', onclick: closePair }, '×'), words, place);
  pick.ariaLabel = `${data.names[i]} and ${data.names[j]}`;
  // It follows its opener in the order of the Tab key, and lies on the side that the opener leaves free.
  (opener.closest('.scroll, .heatmap, figure') ?? opener).after(pick);
  pick.className = (opener.querySelector('.cursor') ?? opener).getBoundingClientRect().left > innerWidth / 2 ? 'left' : '';
  pick.hidden = false;
  pickOpener = opener;
  if (!opener.matches('.heatmap')) pick.focus({ preventScroll: true });
}

function closePair() {
  if (pick.contains(document.activeElement)) pickOpener?.focus({ preventScroll: true });
  pick.hidden = true;
}

/** Shows all of a column's partners, and plots the strongest. @param {number} column */
function showColumn(column) {
  const related = pairsOf(column).filter(k => shapeOf(whole, k) < CHANCE);
  const plots = related.slice(0, PARTNER_PLOTS).map(k => make('figure', {},
    make('figcaption', {}, pairName(...columnsOf(whole, k)), describe(whole, ...columnsOf(whole, k))), plotOf(claimedScene(whole, ...columnsOf(whole, k)))));
  pick.hidden = true;
  partners.replaceChildren(
    make('button', { type: 'button', className: 'close', ariaLabel: 'Close', onclick: () => {
      partners.hidden = true;
      document.getElementById('search')?.focus();
    } }, '×'),
    make('h3', {}, nameOf(column), ` is related to ${related.length ? count(related.length, 'column') : 'no column, on this evidence'}`),
    make('p', { className: 'note' }, make('bdi', {}, data.labels[column])), pairTable(showPair, column), make('div', { className: 'plots' }, ...plots));
  partners.hidden = false;
  mainHeatmap?.show(column);
  partners.focus({ preventScroll: true });
  partners.scrollIntoView({ block: 'start' });
}

/** A search of the columns' names and labels. Enter takes the first match. */
function columnSearch() {
  const input = make('input', { id: 'search', type: 'search', autocomplete: 'off' }), found = make('p', { id: 'matches', className: 'tools', ariaLive: 'polite' });
  input.oninput = () => {
    const text = input.value.trim(), columns = range(text ? data.names.length : 0).filter(column => matches(column, text));
    /** @param {number} column */
    const exact = column => Number(data.names[column].toLowerCase() === text.toLowerCase());
    found.replaceChildren(...columns.sort((a, b) => exact(b) - exact(a)).slice(0, MOST_MATCHES).map(column => {
      const choice = columnButton(column);
      choice.append(make('bdi', { className: 'label' }, data.labels[column]));
      return choice;
    }), columns.length > MOST_MATCHES ? `and ${count(columns.length - MOST_MATCHES)} more` : text && !columns.length ? 'No column has that in its name.' : '');
  };
  input.onkeydown = event => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    found.querySelector('button')?.click();
  };
  return make('div', { role: 'search' }, make('p', { className: 'tools' }, make('label', {}, 'Find a column ', input)), found, partners);
}

/** @param {HTMLElement} place */
function explorer(place) {
  place.append(columnSearch());
  const figure = place.appendChild(make('figure')), tools = make('p', { className: 'tools' });
  const heatmap = mainHeatmap = new Heatmap(figure, whole, showPair, showColumn);
  if (heatmap.scrolls()) {
    const zoom = tools.appendChild(button('Fit all cells', () => heatmap.fit(!heatmap.fitted)));
    heatmap.box.addEventListener('zoom', () => zoom.textContent = heatmap.fitted ? 'Zoom in to the names' : 'Fit all cells');
  }
  figure.append(heatmapKey([whole]), tools);
  return tools;
}

/** The plot that a figure's attributes ask for. @param {DOMStringMap} wish */
function wishedScene({ x, y, map, view, interaction, high }) {
  if (interaction) return halfScene(Number(interaction), Number(high === 'true'));
  return view ? viewsOf(Number(x), Number(y)).find(([name]) => name === view)?.[1]() : claimedScene(data.maps[Number(map ?? 0)], Number(x), Number(y));
}

document.documentElement.className = 'scripted';
document.addEventListener('keydown', event => event.key === 'Escape' && closePair());
offerTables();
const heatmapTools = all('#explorer').map(explorer)[0];
for (const figure of all('[data-x], [data-interaction]')) {
  const { map, x, y } = figure.dataset;
  if (map) figure.firstElementChild?.append(describe(data.maps[Number(map)], Number(x), Number(y)));
  figure.append(plotOf(wishedScene(figure.dataset)));
}
for (const place of all('[data-maps]')) {
  const maps = (place.dataset.maps ?? '').split(' ').map(k => data.maps[Number(k)]);
  // Each needs its final width, which depends on how many there are.
  const figures = maps.map(map => place.appendChild(make('figure', {}, make('figcaption', {}, make('b', {}, make('bdi', {}, map.name))))));
  const heatmaps = maps.map((map, k) => new Heatmap(figures[k], map, (i, j, opener) => showPair(i, j, opener, map), showColumn));
  heatmaps.forEach(({ box }) => box.addEventListener('scroll', () => heatmaps.forEach(other => other.box.scrollTo(box.scrollLeft, box.scrollTop))));
  place.after(heatmapKey(maps));
}
for (const offer of all('[data-file]')) {
  const { file, packed } = offer.dataset;
  (file === 'heatmap' ? heatmapTools : offer).append(button(`Download the ${file} as SVG`, async () => {
    const bytes = new Blob([Uint8Array.from(atob(packed ?? ''), letter => letter.charCodeAt(0))]);
    download(`${file}.svg`, 'image/svg+xml', await new Response(bytes.stream().pipeThrough(new DecompressionStream('gzip'))).text());
  }));
}
for (const network of all('.network')) {
  network.onclick = ({ target }) => {
    const part = /** @type {Element} */ (target).closest('[data-column], [data-first]');
    const [column, first, second] = ['column', 'first', 'second'].map(end => data.names.indexOf(part?.getAttribute(`data-${end}`) ?? ''));
    if (column >= 0) showColumn(column);
    else if (first >= 0 && second >= 0) showPair(first, second, network);
  };
}
all('#every-pair').forEach(place => place.append(pairTable(showPair)));
