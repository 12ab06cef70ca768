// The pages of a first visit, as each library's users would write them.

const counters = {
  'hand-written': '<div data-counter><button>+</button><span></span></div>',
  attune:
    '<div at-state="{ count: 0 }"><button at-on="click: count++">+</button><span at-text="count"></span></div>',
  alpine:
    '<div x-data="{ count: 0 }"><button @click="count++">+</button><span x-text="count"></span></div>',
  sprae:
    '<div :scope="{ count: 0 }"><button :onclick="count++">+</button><span :text="count"></span></div>',
  'petite-vue':
    '<div v-scope="{ count: 0 }"><button @click="count++">+</button><span v-text="count"></span></div>',
};

const READ_TEAS = "JSON.parse(document.querySelector('#teas').textContent)";

const lists = {
  'hand-written': '<ul data-list></ul>',
  attune: `<ul at-state="{ teas: $json('#teas') }" at-for="tea in teas" at-key="tea.id"><li><b at-text="tea.name"></b> <span at-text="tea.price"></span></li></ul>`,
  alpine: `<ul x-data="{ teas: ${READ_TEAS} }"><template x-for="tea in teas" :key="tea.id"><li><b x-text="tea.name"></b> <span x-text="tea.price"></span></li></template></ul>`,
  sprae: `<ul :scope="{ teas: ${READ_TEAS} }"><li :each="tea in teas"><b :text="tea.name"></b> <span :text="tea.price"></span></li></ul>`,
  'petite-vue': `<ul v-scope="{ teas: ${READ_TEAS} }"><li v-for="tea in teas" :key="tea.id"><b v-text="tea.name"></b> <span v-text="tea.price"></span></li></ul>`,
};

/** The script of the hand-written pages. Like the others, it is a file of its own. */
export const HAND_WRITTEN_SCRIPT = `
for (const counter of document.querySelectorAll('[data-counter]')) {
  const output = counter.querySelector('span');
  let count = 0;
  output.textContent = count;
  counter.querySelector('button').addEventListener('click', () => (output.textContent = ++count));
}
for (const list of document.querySelectorAll('[data-list]')) {
  const pattern = document.createElement('li');
  pattern.innerHTML = '<b></b> <span></span>';
  for (const { name, price } of ${READ_TEAS}) {
    const row = pattern.cloneNode(true);
    row.firstChild.textContent = name;
    row.lastChild.textContent = price;
    list.append(row);
  }
}`;

const teasOf = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `Tea ${id}`, price: id + 1 }));

/** Six elements. */
const section = (number) =>
  `<section><h2>Chapter ${number}</h2><p>Leaves are <b>picked</b> in spring, then <i>rolled</i> and <a href="#${number}">dried</a>.</p></section>`;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

/** Notes when the last `span` of the page shows that text. It watches as little as it can. */
const clock = (watched, text) => `<script>
  window.finished = new Promise((resolve) => {
    const watched = [...document.querySelectorAll('${watched}')].pop();
    const isShown = () => [...document.querySelectorAll('span')].pop()?.textContent === '${text}';
    new MutationObserver(async () => {
      for (let turn = 0; turn < 30; turn++) {
        const shownAt = performance.now();
        if (isShown()) return resolve({ shownAt });
        await undefined;
      }
    }).observe(watched, { childList: true });
  });
</script>`;

/** Notes when the header and the first row have both been painted, and how far the page moves. */
const PAINT_CLOCK = `<script>
  let shift = 0;
  new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) shift += value;
  }).observe({ type: 'layout-shift', buffered: true });
  window.finished = new Promise((resolve) => {
    const painted = new Map();
    new PerformanceObserver((list) => {
      for (const { identifier, renderTime } of list.getEntries()) {
        if (!painted.has(identifier)) painted.set(identifier, renderTime);
      }
      if (painted.size === 2) resolve(Math.max(...painted.values()));
    }).observe({ type: 'element', buffered: true });
  }).then(async (shownAt) => {
    if (document.readyState !== 'complete') await new Promise((resolve) => (onload = resolve));
    await window.Attune?.Q?.idle();
    for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
    return { shownAt, shift };
  });
</script>`;

const HEADER = `<h1 elementtiming="header">The tea shop</h1><nav><a href="a.html">Teas</a> <a href="b.html">Hours</a></nav>`;
const SHOP_TEAS = teasOf(12);

/** Each page is a function from the way of writing to `{ body, files }`. */
export const PAGES = {
  prose: (style) => ({
    body:
      times(200, (index) => section(index) + (index % 10 === 9 ? counters[style] : '')) +
      clock('span', '0'),
  }),
  widgets: (style) => ({ body: counters[style].repeat(2000) + clock('span', '0') }),
  list: (style) => ({
    body: `<script type="application/json" id="teas">${JSON.stringify(teasOf(1000))}</script>${lists[style]}${clock('ul', '1000')}`,
  }),
  shop: (style) => ({
    body:
      (style === 'attune'
        ? `<header at-include="header.html"></header><ul at-derived="teas: $fetch('teas.json')" at-for="tea in teas"><li elementtiming="row" at-text="tea.name"></li></ul>`
        : `<header>${HEADER}</header><ul>${SHOP_TEAS.map(({ name }) => `<li elementtiming="row">${name}</li>`).join('')}</ul>`) +
      times(20, section) +
      PAINT_CLOCK,
    files: { 'header.html': HEADER, 'teas.json': JSON.stringify(SHOP_TEAS) },
  }),
};
