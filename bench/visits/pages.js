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

/** Each page is a function from the way of writing to its body. */
export const PAGES = {
  prose: (style) =>
    times(200, (index) => section(index) + (index % 10 === 9 ? counters[style] : '')) +
    clock('span', '0'),
  widgets: (style) => counters[style].repeat(2000) + clock('span', '0'),
  list: (style) =>
    `<script type="application/json" id="teas">${JSON.stringify(teasOf(1000))}</script>${lists[style]}${clock('ul', '1000')}`,
};
