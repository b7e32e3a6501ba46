// Reads a page's layout and plots off the screen, for the tests. It runs before the page's own script.
window.probe = (() => {
  const errors = [];
  addEventListener('error', event => errors.push(event.message));
  addEventListener('unhandledrejection', event => errors.push(String(event.reason)));
  addEventListener('securitypolicyviolation', event => errors.push(`blocked: ${event.blockedURI}`));
  const box = element => element.getBoundingClientRect();
  const all = (selector, parent = document) => [...parent.querySelectorAll(selector)].filter(e => e.getClientRects().length);
  const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1.5
    && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1.5;
  const frame = () => new Promise(resolve => requestAnimationFrame(resolve));
  const middle = element => [box(element).x + box(element).width / 2, box(element).y + box(element).height / 2];
  const plots = () => all('.scale, .panels svg, .matrix svg, .plot');
  const named = (kind, name) => all(`#explorer .${kind}`).find(text => text.textContent === name);
  const probe = {
    loaded: new Promise(resolve => addEventListener('load', () => resolve(location.pathname))),
    copied: '',
    async encode(value) {
      const text = [await value].flat().join('\n');
      if (errors.length) throw new Error(errors.join('; '));
      return encodeURIComponent(text);
    },
    texts: selector => all(selector).map(e => (e.innerText ?? e.textContent).replace(/\s+/g, ' ').trim()),
    centre(selector, start) {
      const element = all(selector).find(e => e.textContent.startsWith(start));
      element.scrollIntoView({ block: 'center', inline: 'center' });
      return middle(element);
    },
    /** Where the heatmap's row and column of these names cross. */
    cell(across, down) {
      named('side', down).scrollIntoView({ block: 'center' });
      const head = named('head', across), origin = head.getScreenCTM();
      return [origin.b < -0.9 ? middle(head)[0] : origin.e, middle(named('side', down))[1]];
    },
    async scroll(selector, x, y) {
      all(selector)[0].scrollTo(x, y);
      await frame();
    },
    overflow: () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
    scrolled: () => Math.max(...all('.scroll').map(e => e.scrollWidth - e.clientWidth)),
    collisions() {
      const labels = all('svg text, .name, .card, figcaption, .matrix > *').filter(e => !/rotate\(-[45]/.test(e.getAttribute('transform')));
      const boxes = labels.map(box);
      return labels.filter((_, k) => boxes.slice(0, k).some(other => overlap(boxes[k], other))).map(e => e.textContent);
    },
    clipped: () => all('.heatmap text, .plot text').filter(text => {
      const own = box(text), whole = box(text.closest('svg'));
      return own.left < whole.left - 2 || own.right > whole.right + 2 || own.top < whole.top - 2 || own.bottom > whole.bottom + 2;
    }).map(e => e.textContent),
    plots: () => plots().length,
    blank: () => plots().filter(plot => {
      const marks = [...plot.querySelectorAll('.mark > *, .curve, .values path, .ranks path, .dots path, .box, .tile, .span')], whole = box(plot);
      const inside = mark => mark.left > whole.left - 12 && mark.right < whole.right + 12 && mark.top > whole.top - 12 && mark.bottom < whole.bottom + 12;
      return !(whole.width > 50 && whole.height > 15 && marks.length > 0 && marks.map(box).every(inside));
    }).length,
    font: () => Math.min(...all('svg text, p, td, bdi, .note').filter(e => !e.closest('.fixed')).map(e => {
      const matrix = e.getScreenCTM?.();
      return parseFloat(getComputedStyle(e).fontSize) * (matrix ? Math.hypot(matrix.a, matrix.b) : 1);
    })),
    foreign: () => document.querySelectorAll('img, link, [src], [href]').length + performance.getEntriesByType('resource').length,
    /** How far an element reaches beyond the window, or hides its own content. */
    beyond(selector) {
      const element = all(selector)[0], own = box(element);
      return Math.max(0, -own.top, -own.left, own.bottom - innerHeight, own.right - innerWidth, element.scrollHeight - element.clientHeight);
    },
    attributes: (selector, name) => all(selector).map(e => e.getAttribute(name)),
    /** The correlation of a plot's dots as they lie on the screen, each counted by its area. */
    correlation(selector, colour) {
      const dots = all('.dots path', all(selector)[0]).filter(path => !colour || path.getAttribute('stroke') === colour).flatMap(path =>
        [...path.getAttribute('d').matchAll(/M(\S+) (\S+?)h/g)].map(([, x, y]) => ({ x: +x, y: -y, w: path.getAttribute('stroke-width') ** 2 })));
      const mean = f => dots.reduce((total, dot) => total + dot.w * f(dot), 0) / dots.reduce((total, dot) => total + dot.w, 0);
      const x = mean(dot => dot.x), y = mean(dot => dot.y);
      return mean(dot => (dot.x - x) * (dot.y - y)) / Math.sqrt(mean(dot => (dot.x - x) ** 2) * mean(dot => (dot.y - y) ** 2));
    },
    dots: selector => all('.dots path', all(selector)[0]).reduce((total, path) => total + path.getAttribute('d').split('M').length - 1, 0),
    select(selector) {
      getSelection().selectAllChildren(all(selector)[0]);
    },
  };
  addEventListener('copy', event => probe.copied = event.clipboardData.getData('text/plain'));
  return probe;
})();
