// A heatmap of any size. Only the cells in view are drawn, so the names stay beside them as it scrolls.
const NAME_SIZE = 12, LEAST_CELL = 16, NUMBERS_FROM = 34, UNTESTED_INK = '#8993a0';

/** A shape's mark, as path data. None looks like a sign that could go with the number beside it.
 * @param {number} shape @param {number} x @param {number} y @param {number} s half its size */
function markOf(shape, x, y, s) {
  const up = `M${x - s} ${y + s}l${2 * s} ${-2 * s}`, down = `M${x - s} ${y - s}l${2 * s} ${2 * s}`;
  const block = `h${s / 3}v${s / 3}h${-s / 3}z`;
  return [up, down, `M${x - s} ${y - s}q${s} ${4 * s} ${2 * s} 0`, `M${x - s} ${y - s / 3}v${s / 1.5}M${x} ${y - s / 1.5}v${s / 0.75}M${x + s} ${y - s}v${2 * s}`,
    up + down, `M${x - s} ${y + s / 2}${block}M${x - s / 6} ${y - s}${block}M${x + s / 1.5} ${y + s / 2}${block}`, '',
    `M${x - s} ${y}a${s} ${s} 0 1 0 ${2 * s} 0a${s} ${s} 0 1 0 ${-2 * s} 0`][shape];
}

/** @param {number} shape @param {number} strength in 10,000ths */
const colourOf = (shape, strength) => shape === UNTESTED ? '#fff' : data.colours[shape][Math.round(strength / 500) || 0];

/** The key to the marks that some maps use, and to the depth of colour. @param {PairMap[]} maps */
function heatmapKey(maps) {
  const key = make('p', { className: 'note' });
  /** @param {string} text @param {number} width */
  const swatch = (text, width) => {
    const entry = key.appendChild(make('span', { className: 'key' }));
    const svg = add(entry, 'svg', { viewBox: `0 0 ${width} 16`, class: width > 16 ? 'ramp' : '', 'aria-hidden': 'true' });
    entry.append(text);
    return svg;
  };
  for (const shape of range(SHAPES.length).filter(used => maps.some(map => map.shapes.includes(String(used))))) {
    const svg = swatch(SHAPES[shape], 16);
    add(svg, 'rect', { width: 16, height: 16, fill: colourOf(shape, 6000) });
    add(svg, 'path', { d: markOf(shape, 8, 8, 4), fill: 'none', stroke: shape === UNTESTED ? UNTESTED_INK : INK });
  }
  const ramp = swatch('strength from 0 to 1', 88);
  range(33).forEach(k => add(ramp, 'rect', { x: 8 * (k % 11), y: 5 * Math.floor(k / 11), width: 8, height: 5, fill: colourOf(Math.floor(k / 11), 1000 * (k % 11)) }));
  if (maps.some(map => !map.restIsChance)) key.append('The page does not hold the pairs of blank cells.');
  else if (maps.some(map => map.absent.length)) key.append('A blank column varies too little in that map.');
  return key;
}

class Heatmap {
  /** @param {HTMLElement} parent @param {PairMap} map
   * @param {(i: number, j: number, opener: HTMLElement) => void} onPair @param {(column: number) => void} onColumn */
  constructor(parent, map, onPair, onColumn) {
    this.map = map;
    this.space = make('div');
    this.box = parent.appendChild(make('div', { className: 'heatmap', tabIndex: 0, role: 'application', ariaLabel: `Heatmap: ${map.name}` }, this.space));
    this.status = parent.appendChild(make('p', { className: 'unseen', ariaLive: 'polite' }));
    this.svg = add(this.space, 'svg', { 'font-family': FONT, 'font-size': NAME_SIZE, fill: INK, 'aria-hidden': 'true' });
    this.places = [data.across, data.down].map(side => {
      const place = data.names.map(() => -1);
      side.forEach((column, at) => place[column] = at);
      return place;
    });
    /** Whether all cells are in view, however small. */
    this.fitted = false;
    this.chosen = { column: 0, row: data.across[0] === data.down[0] ? 1 : 0, shown: false };
    this.size = this.measure();
    this.arrange();
    let width = parent.clientWidth;
    // Arranging changes the parent's height, which an observer may not do while it is being told.
    new ResizeObserver(() => requestAnimationFrame(() => {
      if (parent.clientWidth === 0 || parent.clientWidth === width) return;
      width = parent.clientWidth;
      this.arrange();
    })).observe(parent);
    const open = () => onPair(data.across[this.chosen.column], data.down[this.chosen.row], this.box);
    this.box.onscroll = () => this.draw();
    this.box.onfocus = () => this.box.matches(':focus-visible') && this.choose(this.chosen.column, this.chosen.row);
    this.box.onmousemove = event => {
      const [i, j] = this.under(event).map((at, side) => [data.across, data.down][side][at]);
      this.box.title = i >= 0 && j >= 0 ? this.words(i, j) : (i ?? j) >= 0 ? `${data.names[i ?? j]} ${data.labels[i ?? j]}`.trim() : '';
    };
    this.box.onclick = event => {
      const [column, row] = this.under(event), i = data.across[column], j = data.down[row];
      if (i >= 0 && j >= 0) {
        if (this.fitted) this.fit(false);
        this.choose(column, row);
        open();
      } else if ((i ?? j) >= 0 && Math.min(column, row) < 0) onColumn(i ?? j);
    };
    this.box.onkeydown = event => {
      const leap = Math.floor(this.size.high / this.size.cellHeight / 2), far = data.names.length;
      /** @type {Record<string, number[]>} */
      const moves = {
        ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1], Enter: [0, 0], ' ': [0, 0],
        PageUp: [0, -leap], PageDown: [0, leap], Home: [-far, 0], End: [far, 0],
      };
      const move = moves[event.key];
      if (!move || event.altKey) return;
      event.preventDefault();
      this.choose(this.chosen.column + move[0], this.chosen.row + move[1]);
      if (!(move[0] || move[1]) || document.getElementById('pick')?.hidden === false) open();
    };
  }

  /** The sizes of the cells, of the margins that hold the names, and of the part in view. */
  measure() {
    const room = (this.box.parentElement?.clientWidth ?? 0) - 16, tall = Math.max(230, 0.85 * Math.min(innerHeight, 1000)) - 16;
    const columns = data.across.length, rows = data.down.length, square = !data.outcomes.length;
    const sides = shorten(data.down.map(j => data.names[j]), Math.min(220, 0.33 * room), NAME_SIZE);
    const heads = shorten(data.across.map(j => data.names[j]), Math.min(columns === 1 ? 0.6 * room : 170, columns === 1 ? 400 : 0.33 * tall), NAME_SIZE);
    const side = Math.ceil(widest(sides, NAME_SIZE)) + 8, longest = Math.ceil(widest(heads, NAME_SIZE));
    const across = (room - side) / columns, down = (tall - longest - 8) / rows;
    const cell = Math.floor(clamp(LEAST_CELL, square ? Math.min(across, Math.max(down, rows > 16 ? 0 : NUMBERS_FROM)) : across, square ? 60 : 84));
    const level = longest <= cell - 4 || columns === 1, slanted = !level && cell >= 20 && cell * columns + 0.72 * longest <= room - side;
    const named = !this.fitted || Math.min(across, down) >= NAME_SIZE + 2;
    const left = named ? side : 0, top = !named ? 0 : level ? 22 : Math.ceil(slanted ? 0.72 * longest + 16 : longest + 8);
    const small = Math.min((room - left) / columns, (tall - top) / rows);
    const cellWidth = this.fitted && square ? small : cell, cellHeight = this.fitted ? small : square ? cell : Math.min(cell, 24);
    const fullWidth = left + Math.max(columns * cellWidth + (slanted ? 0.72 * longest : 2), columns === 1 ? longest + 2 : 0), fullHeight = top + rows * cellHeight + 2;
    return {
      sides, heads, level, slanted, named, left, top, cellWidth, cellHeight, fullWidth, fullHeight,
      wide: Math.min(fullWidth, room + 2), high: Math.min(fullHeight, rows > 16 ? tall + 2 : Infinity),
    };
  }

  arrange() {
    const { wide, high, fullWidth, fullHeight } = this.size = this.measure();
    Object.assign(this.space.style, { width: `${Math.ceil(fullWidth)}px`, height: `${Math.ceil(fullHeight)}px` });
    Object.assign(this.box.style, { width: `${Math.ceil(wide)}px`, height: `${Math.ceil(high)}px` });
    // Scroll bars, where they take room, go outside the part in view.
    Object.assign(this.box.style, {
      width: `${Math.ceil(wide) + this.box.offsetWidth - this.box.clientWidth}px`,
      height: `${Math.ceil(high) + this.box.offsetHeight - this.box.clientHeight}px`,
    });
    Object.entries({ width: wide, height: high, viewBox: `0 0 ${wide} ${high}` }).forEach(([key, value]) => this.svg.setAttribute(key, String(value)));
    this.draw();
  }

  /** Whether some cells are out of view. */
  scrolls() {
    return this.size.fullWidth > this.size.wide || this.size.fullHeight > this.size.high;
  }

  /** @param {boolean} fitted */
  fit(fitted) {
    this.fitted = fitted;
    this.arrange();
    this.box.dispatchEvent(new Event('zoom'));
  }

  /** The column and the row under the pointer, with -1 over the names. @param {MouseEvent} event */
  under(event) {
    const { left, top, cellWidth, cellHeight } = this.size, box = this.svg.getBoundingClientRect();
    const x = event.clientX - box.left - left, y = event.clientY - box.top - top;
    const lean = y < 0 && this.size.slanted ? y + 5 : 0;
    return [x < 0 ? -1 : Math.floor((x + lean + this.box.scrollLeft) / cellWidth), y < 0 ? -1 : Math.floor((y + this.box.scrollTop) / cellHeight)];
  }

  /** @param {number} i @param {number} j */
  words(i, j) {
    return i === j ? data.names[i] : `${data.names[i]} and ${data.names[j]}: ${describe(this.map, i, j)}`;
  }

  /** Puts the cursor on a cell, and that in view. @param {number} column @param {number} row */
  choose(column, row) {
    const { left, top, wide, high, cellWidth, cellHeight } = this.size;
    column = clamp(0, column, data.across.length - 1);
    row = clamp(0, row, data.down.length - 1);
    this.chosen = { column, row, shown: true };
    /** @param {number} now @param {number} start @param {number} cell @param {number} room */
    const inView = (now, start, cell, room) => start >= now && start + cell <= now + room ? now : start + (cell - room) / 2;
    const before = [this.box.scrollLeft, this.box.scrollTop].join();
    this.box.scrollTo(inView(this.box.scrollLeft, column * cellWidth, cellWidth, wide - left), inView(this.box.scrollTop, row * cellHeight, cellHeight, high - top));
    this.status.textContent = this.words(data.across[column], data.down[row]);
    if (before === [this.box.scrollLeft, this.box.scrollTop].join()) this.drawCursor();
    else this.draw();
  }

  /** Shows a column's own row, or its own column if it is an outcome. @param {number} column */
  show(column) {
    const [across, down] = this.places.map(place => place[column]);
    this.choose(Math.max(0, across), Math.max(0, down));
  }

  drawCursor() {
    const { left, top, cellWidth, cellHeight } = this.size, { column, row, shown } = this.chosen, cursor = this.svg.querySelector('.cursor');
    cursor?.setAttribute('transform', `translate(${left - this.box.scrollLeft + column * cellWidth} ${top - this.box.scrollTop + row * cellHeight})`);
    cursor?.setAttribute('visibility', shown ? 'visible' : 'hidden');
  }

  draw() {
    const { sides, heads, level, slanted, named, left, top, wide, high, cellWidth, cellHeight } = this.size, { svg, map } = this;
    const x0 = left - this.box.scrollLeft, y0 = top - this.box.scrollTop;
    const columns = range(data.across.length).filter(c => x0 + (c + 1) * cellWidth > left && x0 + c * cellWidth < wide);
    const rows = range(data.down.length).filter(r => y0 + (r + 1) * cellHeight > top && y0 + r * cellHeight < high);
    const beside = cellWidth >= 60 && cellWidth > 2 * cellHeight && named, stacked = Math.min(cellWidth, cellHeight) >= NUMBERS_FROM;
    /** @type {Record<string, string>} */
    const fills = {}, marks = /** @type {Record<string, string>} */ ({});
    /** @param {string} colour @param {number} c @param {number} r */
    const fill = (colour, c, r) => fills[colour] = `${fills[colour] ?? ''}M${x0 + c * cellWidth} ${y0 + (r + 0.5) * cellHeight}h${cellWidth}`;
    svg.replaceChildren();
    const width = data.across.length * cellWidth, height = data.down.length * cellHeight;
    add(svg, 'rect', { class: 'grid', x: x0, y: y0, width, height, fill: map.restIsChance ? colourOf(CHANCE, 0) : '#fff' });
    const cells = add(svg, 'g', { class: 'cells', 'stroke-width': cellHeight, 'shape-rendering': 'crispEdges' });
    const signs = add(svg, 'g', { class: 'marks', fill: 'none', 'stroke-linecap': 'round', 'stroke-width': cellHeight < 20 ? 1 : 1.5 });
    /** @param {number} k @param {number} c @param {number} r */
    const cell = (k, c, r) => {
      if (!(c >= columns[0] && c <= columns[columns.length - 1] && r >= rows[0] && r <= rows[rows.length - 1])) return;
      const shape = shapeOf(map, k), strength = measure(map, 'strength', k), x = x0 + (c + 0.5) * cellWidth, y = y0 + (r + 0.5) * cellHeight;
      const ink = shape === UNTESTED ? UNTESTED_INK : shape === CHANCE ? MUTED : strength >= 8000 && shape !== 1 ? '#fff' : INK;
      const raised = stacked && shape < CHANCE ? cellHeight / 5 : 0;
      if (shape !== CHANCE || !map.restIsChance) fill(colourOf(shape, strength), c, r);
      if (named) marks[ink] = (marks[ink] ?? '') + markOf(shape, beside ? x - 20 : x, y - raised, clamp(3, cellHeight / (stacked ? 9 : 5), 5));
      if (beside || stacked) add(svg, 'text', { x: beside ? x + 8 : x, y: y + raised + 4, fill: ink, 'text-anchor': 'middle', 'font-size': cellWidth < 44 ? 11 : 13 }, fixed(strength));
    };
    const [acrossAt, downAt] = this.places;
    for (let k = 0; k < map.shapes.length; k++) {
      const i = Number(map.pairs.first[k]), j = Number(map.pairs.second[k]);
      cell(k, acrossAt[i], downAt[j]);
      cell(k, acrossAt[j], downAt[i]);
    }
    if (!data.outcomes.length) rows.forEach(r => fill('#fff', r, r));
    for (const column of map.absent) {
      if (downAt[column] >= 0) columns.forEach(c => fill('#fff', c, downAt[column]));
      if (acrossAt[column] >= 0) rows.forEach(r => fill('#fff', acrossAt[column], r));
    }
    Object.entries(fills).forEach(([stroke, d]) => add(cells, 'path', { stroke, d }));
    Object.entries(marks).forEach(([stroke, d]) => add(signs, 'path', { stroke, d }));
    const rules = columns.map(c => `M${x0 + c * cellWidth} ${y0}v${height}`).join('') + rows.map(r => `M${x0} ${y0 + r * cellHeight}h${width}`).join('');
    if (named) add(cells, 'path', { d: rules, stroke: '#fff', 'stroke-width': cellHeight < 20 ? 1 : 2 });
    add(svg, 'rect', { class: 'cursor', width: cellWidth, height: cellHeight });
    this.drawCursor();
    if (!named) return;
    add(svg, 'path', { d: `M0 0H${wide}V${top - 1}H${left - 1}V${high}H0z`, fill: '#fff' });
    for (const r of rows) {
      const y = y0 + (r + 0.5) * cellHeight;
      if (y > top && y < high - 5) add(svg, 'text', { class: 'side', x: left - 6, y: y + 4, 'text-anchor': 'end' }, sides[r]);
    }
    for (const c of columns) {
      const x = x0 + (c + 0.5) * cellWidth, alone = data.across.length === 1;
      const transform = level ? `translate(${alone ? x0 : x} ${top - 7})` : `translate(${x + (slanted ? 0 : 4)} ${top - 5})rotate(${slanted ? -45 : -90})`;
      if (x > left && x < wide - 5) add(svg, 'text', { class: 'head', transform, 'text-anchor': level && !alone ? 'middle' : 'start' }, heads[c]);
    }
  }
}
