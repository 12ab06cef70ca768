// The sites that the benchmark builds. Each is an object of files, by their paths.

const times = (length, make) => Array.from({ length }, (_item, index) => make(index + 1));

const SENTENCE = 'A pot of tea, left to draw, is better than one that is hurried. ';

const LAYOUT = `<header at-part="header">
  <nav at-state="{ open: false }" at-current="active">
    <button at-on="click: open = !open" at-bind="aria-expanded: open">Menu</button>
    <ul at-show="open">${times(8, (n) => `<li><a href="pages/${n}.html">Page ${n}</a></li>`).join('')}</ul>
  </nav>
</header>
<footer at-part="footer">${times(6, (n) => `<a href="pages/${n}.html">Link ${n}</a>`).join(' ')}</footer>`;

const section = (page, n) => `<section class="mb-4">
  <h2 id="part-${n}">Part ${n} of page ${page}</h2>
  ${times(3, () => `<p class="lead">${SENTENCE.repeat(3)}<a href="${n}.html">More on ${page}</a> <em>soon</em>.</p>`).join('\n  ')}
  <ul class="list">${times(4, (item) => `<li><b>${item}.</b> Leaves, water &amp; time for ${page}</li>`).join('')}</ul>
  <figure><img src="../${n}.jpg" alt="A pot" width="640" height="480"><figcaption>Pot ${n}</figcaption></figure>
</section>`;

/** An article of 40 kB and 770 elements, with a shared header and footer, a form, and 20 rows from a file. */
const article = (number) => `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>Page ${number}</title><script src="../attune.min.js" defer></script></head>
<body>
<header at-include="../layout.html;header"></header>
<main at-state="{ query: '' }" at-derived="teas: $fetch('../teas.json'); found: teas.filter(tea => tea.name.includes(query))">
  <h1>Page ${number}</h1>
  ${times(33, (n) => section(number, n)).join('\n')}
  <label>Search <input at-model="query"></label>
  <p at-if="found.length === 0">Nothing found.</p>
  <ul at-for="tea in found" at-key="tea.id"><li><b at-text="tea.name">Tea</b> <span at-text="tea.price">0</span></li></ul>
</main>
<footer at-include="../layout.html;footer"></footer>
</body>
</html>`;

const teas = (count) =>
  JSON.stringify(
    times(count, (id) => ({
      id,
      name: `Tea ${id}`,
      price: id * 3,
      summary: SENTENCE.repeat(2),
      notes: ['green', 'mild', `harvest ${id}`],
    })),
  );

/** A site of so many articles. */
export const articles = (count) => ({
  'layout.html': LAYOUT,
  'teas.json': teas(20),
  ...Object.fromEntries(times(count, (number) => [`pages/${number}.html`, article(number)])),
});

/** One page with so many rows, each with three branches, nearly all of them off. */
export const rows = (count) => ({
  'index.html': `<!doctype html><script src="attune.min.js" defer></script>
<ul at-for="n in ${count}"><li><b at-text="'Tea ' + n"></b>
<i at-if="n < 5">New</i><i at-if="n === 9">Sale</i><i at-if="n === 12">Sold out</i></li></ul>`,
});

/** One file that makes a page for each of so many items. */
export const items = (count) => ({
  'layout.html': LAYOUT,
  'teas.json': teas(count),
  'pages/tea.html': `<!doctype html>
<html lang="en" at-page-for="tea in $fetch('../teas.json')" at-key="tea.id">
<head><meta charset="utf-8"><title at-text="tea.name">A tea</title>
<meta name="description" at-bind="content: tea.summary">
<script type="application/ld+json" at-text="JSON.stringify({ name: tea.name })"></script>
<script src="../attune.min.js" defer></script></head>
<body>
<header at-include="../layout.html;header"></header>
<main><h1 at-text="tea.name">A tea</h1><p at-text="tea.summary">About it</p><b at-text="tea.price">0</b>
<ul at-for="note in tea.notes"><li at-text="note">A note</li></ul>
${section('tea', 1)}</main>
<footer at-include="../layout.html;footer"></footer>
</body>
</html>`,
});

/** The same pages, as Eleventy makes them. */
export const itemsForEleventy = (count) => ({
  '_includes/header.njk': LAYOUT.split('<footer')[0],
  '_includes/footer.njk': LAYOUT.split('</header>')[1],
  '_data/teas.json': teas(count),
  'tea.njk': `---
pagination: { data: teas, size: 1, alias: tea }
permalink: "pages/{{ tea.id }}.html"
---
<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>{{ tea.name }}</title>
<meta name="description" content="{{ tea.summary }}">
<script type="application/ld+json">{{ { name: tea.name } | dump | safe }}</script></head>
<body>
{% include "header.njk" %}
<main><h1>{{ tea.name }}</h1><p>{{ tea.summary }}</p><b>{{ tea.price }}</b>
<ul>{% for note in tea.notes %}<li>{{ note }}</li>{% endfor %}</ul>
${section('tea', 1)}</main>
{% include "footer.njk" %}
</body>
</html>`,
});
