// Makes a random page from a seed. Each element that acts has a URL or a counter of its own.

const TEAS = [
  { id: 1, name: 'Assam', cents: 450, sale: true, tags: ['black', 'malty'] },
  { id: 2, name: 'Sencha', cents: 700, sale: false, tags: [] },
  { id: 3, name: 'Oolong', cents: 925, sale: true, tags: ['rolled'] },
];

const SITE_SCRIPT = `Attune.provide({
  money: (cents) => '$' + cents / 100,
  isDear: (cents) => cents > 500,
  shelves: [{ id: 7, name: 'Top', cents: 1, tags: ['high'] }],
  count: (name) => window.count(name),
});`;

/** The files that all pages share. */
export const SHARED_FILES = { 'teas.json': JSON.stringify(TEAS), 'site.js': SITE_SCRIPT };

/** Seeded choices. */
export function chanceFrom(seed) {
  let state = seed * 2654435761;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return ((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32;
  };
  const below = (limit) => Math.floor(next() * limit);
  return { below, maybe: (odds = 0.5) => next() < odds, pick: (list) => list[below(list.length)] };
}

/** `{ files, query, stored }`: the page `SEED.html` with its parts, and how it is visited. */
export function randomPage(seed) {
  const { below, maybe, pick } = chanceFrom(seed);
  const files = {};
  let serial = 0;
  const id = () => `e${++serial}`;

  // A context says where markup stands: `inRow`, `inPart`, `inForm`, and `isLate` for an element
  // that the plain page takes off while it waits.
  const flag = ({ inRow }) => pick(['a', 'b', '!a', '!b', 'n > 2', ...(inRow ? ['x.sale'] : [])]);
  const text = ({ inRow, inPart }) =>
    pick([
      ...['n', 'note', 'picks.join()', 'money(n)', "'size ' + size", 'chosen?.name'],
      ...(inRow ? ['x.name', 'x.name', 'money(x.cents)', 'x.likes ?? 0', 'x.note'] : []),
      ...(inPart ? [] : ['teas?.length', 'found.length']),
    ]);
  const control = (kind, { isLate }) =>
    `data-id="${id()}" data-does="${kind}" ${isLate ? 'data-late' : ''}`;
  const loaded = () => `at-on="load: count('${id()}'); error: count('${id()}')"`;
  const source = (extension, { inRow }) =>
    maybe()
      ? `src="act/${id()}.${extension}"`
      : `at-bind="src: 'act/${id()}' + ${inRow ? 'x.id' : 'a'} + '.${extension}'"`;

  const LEAVES = [
    (at) => `<span at-text="${text(at)}">SAMPLE</span>`,
    (at) => `<b at-text="${text(at)}" at-show="${flag(at)}">SAMPLE</b>`,
    (at) => `<i at-class="on: ${flag(at)}" at-style="color: ${flag(at)} ? 'red' : 'blue'">i</i>`,
    (at) =>
      `<i class="own" at-class="${flag(at)} ? 'yes' : 'no'" at-bind="title: ${text(at)}">i</i>`,
    ({ inRow }) =>
      inRow ? `<u at-show="isDear(x.cents)">SAMPLE-IF</u><u at-class="on: chosen === x">u</u>` : '',
    () => `<span id="${id()}" at-cloak>findable</span>`,
    () => `<span at-ignore><b at-text="n">ignored</b></span>`,
    () => `<span at-init="count('${id()}')" at-ref="${id()}"></span>`,
    () => `<span at-effect="$el.title = note"></span>`,
    () =>
      `<nav at-current="here"><a href="${seed}.html" at-bind="href: ${pick([`'${seed}.html'`, "'other.html'", 'money(1)'])}">link</a><a href="${seed}.html">self</a></nav>`,
    (at) =>
      `<button type="button" ${control('reshape', at)} at-on="click: ${pick(['a = !a', 'b = !b', 'n = n % 3 + 1', "q = q ? '' : 'n'"])}">turn</button>`,
    (at) =>
      at.inRow
        ? `<button type="button" ${control('click', at)} at-on="click: ${pick(['picks.push(x.name)', 'chosen = x', 'x.likes = (x.likes ?? 0) + 1', 'picks.push(x.id)'])}">pick</button>`
        : '',
    (at) =>
      at.inFile
        ? `<button type="button" ${control('click', at)} at-on="click: picks.push(teas.length)">all</button>`
        : '',
    (at) =>
      `<input ${control('type', at)} name="${id()}" ${pick(['', 'at-model="note"', 'value="own"', at.inRow ? 'at-model="x.note"' : ''])}>`,
    (at) => `<textarea ${control('type', at)} name="${id()}" at-model="note">own</textarea>`,
    (at) =>
      `<input ${control('type', at)} type="number" ${pick(['step="10"', 'step="25"', 'min="5" step="10"', 'at-bind="step: a ? 25 : 10"'])} at-model="grams">`,
    (at) =>
      `<input ${control('reshape', at)} type="checkbox" name="${id()}" at-model="${pick(['a', 'b'])}" ${pick(['', 'checked'])}>`,
    (at) => {
      const group = at.inRow ? '' : `name="${id()}"`;
      return ['S', 'M']
        .map(
          (size) =>
            `<input ${control('click', at)} type="radio" ${group} value="${size}" at-model="size">`,
        )
        .join('');
    },
    (at) =>
      `<select ${control('choose', at)} name="${id()}" at-model="size"><option at-if="${flag(at)}">XS</option><option>S</option><option>M</option></select>`,
    (at) =>
      `<select ${control('choose', at)} at-model="size" at-for="s in ['S', 'M', 'L']"><option at-text="s">SAMPLE</option></select>`,
    (at) => `<img alt="" ${source('svg', at)} ${pick([loaded(), loaded(), ''])}>`,
    (at) => `<img alt="" ${source('missing', at)} ${loaded()}>`,
    (at) => `<iframe ${source('html', at)}></iframe>`,
    (at) => `<video ${source('webm', at)} ${loaded()}></video>`,
    () => `<audio><source src="act/${id()}.webm"></audio>`,
    () =>
      maybe() ? `<script>count('${id()}')</script>` : `<script src="act/${id()}.js"></script>`,
    () =>
      `<span><template shadowrootmode="open" shadowrootclonable><b>shadow</b><slot></slot></template>light</span>`,
    (at) => `<details at-bind="open: ${flag(at)}"><summary>more</summary>inside</details>`,
    (at) =>
      `<div at-html="unsafeHTML('${pick([`<iframe src=act/${id()}.html></iframe>`, '<em>em</em>', `<input data-id=${id()} data-does=type ${at.isLate ? 'data-late' : ''}>`, `<script>count(1)</script>`])}')">SAMPLE</div>`,
    (at) =>
      `<svg><g at-for="k in n"><text at-text="k">SAMPLE</text></g><circle at-if="${flag(at)}" at-bind="r: n"/></svg>`,
    (at) =>
      `<table><tbody at-for="k in n"><tr><td at-text="k">SAMPLE</td><td at-if="${flag(at)}">cell</td></tr></tbody></table>`,
    (at) =>
      `<details at-bind="open: ${flag(at)}" at-on="toggle: count('${id()}')"><summary>more</summary></details>`,
    (at) => `<details at-model="${pick(['a', 'b'])}"><summary>more</summary>${text(at)}</details>`,
    (at) => `<span at-on="load capture: count('${id()}')"><img alt="" ${source('svg', at)}></span>`,
    (at) =>
      `<img alt="" at-bind="src: 'act/${id()}' + ${at.inRow ? 'x.id' : 'n'} + '.svg'" onload="count('${id()}')">`,
    (at) => `<tea-tag at-bind="name: ${text(at)}"></tea-tag>`,
    (at) => `<input ${control('type', at)} name="${id()}" at-bind="value: size" required>`,
    (at) => `<span at-if="${flag(at)}"><input name="${id()}" required></span>`,
    () => `<input type="date" step="7" at-bind="value: '2030-01-0' + n">`,
    () => `<span at-shortcut="mod+k: n = 1" at-state="{ own: n }" at-text="own">SAMPLE</span>`,
    () => `<a at-bind="href: $link({ q: 'x' })" href="other.html">query</a>`,
    () =>
      `<span at-for="k in 2" at-key="k"><b at-row="1" at-text="k + n">one</b><b at-row="2" at-text="k + n">two</b></span>`,
    (at) =>
      `<span at-for="(v, k) in ${at.inPart ? 'items[0]' : 'teas?.[0]'}"><b at-text="k === 'name' ? v : ''">SAMPLE</b></span>`,
  ];

  function branch(at) {
    const waits = !at.inPart && maybe(0.3);
    const test = waits
      ? pick(['teas', 'found.length > 2', "$pending('teas')", 'teas?.length && a'])
      : pick([flag(at), flag(at), 'isDear(n * 200)']);
    // What is shown only until the file has come acts for as long as that takes.
    const isBrief = test.startsWith('$pending');
    const arm = (attribute, content) => {
      const tag = pick(['div', 'template']);
      const isLate = at.isLate || (tag === 'div' && (waits || test.startsWith('isDear')));
      const extra = maybe(0.1) ? ' at-state="{ own: 1 }"' : maybe(0.1) ? ' at-transition' : '';
      return `<${tag} ${attribute}${extra}>${content ?? some({ ...at, isLate })}</${tag}>`;
    };
    if (test === 'teas')
      return `<div at-if="teas"><div at-state="{ list: teas }">${list({ ...at, isLate: true }, 'list')}</div></div>`;
    const first = arm(`at-if="${test}"`, isBrief ? 'Loading' : undefined);
    const isSteady = isBrief || !waits || test.startsWith('found');
    return first + (isSteady && maybe() ? arm('at-else') : '');
  }

  function list(at, given) {
    const fetched = ['teas', 'found', 'found.slice(0, n)', 'teas?.map(t => ({ ...t }))'];
    const items =
      given ??
      pick([
        'items',
        'items.slice(0, n)',
        'items.filter(() => b)',
        'shelves',
        ...(at.inPart ? [] : [...fetched, ...fetched]),
      ]);
    const inner = { ...at, inRow: true, inFile: at.inFile || /^(teas|found|list)/.test(items) };
    const key = maybe() ? ' at-key="x.id"' : '';
    const tags = maybe(0.3)
      ? '<template at-for="t in x.tags"><s at-text="t">SAMPLE</s></template>'
      : '';
    const row = `<div data-row at-bind="data-row: x.name">${some(inner)}${tags}</div>`;
    if (maybe())
      return `<template at-for="x in ${items}"${key}>${row}${maybe(0.3) ? ', ' : ''}</template>`;
    return `<div at-for="x in ${items}"${key}>${row}${maybe(0.3) ? '<div>SAMPLE</div>' : ''}</div>`;
  }

  function include(at) {
    const path = `${seed}-${id()}.part.html`;
    files[path] = some({ ...at, inPart: true, inFile: false });
    const options = pick(['', '', ';body;outer']);
    return `<div at-include="${path}${options}">Loading</div>`;
  }

  function form(at) {
    const reset = `<button type="reset" ${control('reset', at)}>reset</button>`;
    return at.inForm ? '' : `<form at-submit>${some({ ...at, inForm: true })}${reset}</form>`;
  }

  const portal = (at) =>
    at.inRow || at.depth > 1
      ? ''
      : `<div id="p${++serial}"></div><template at-portal="#p${serial}">${some(at)}</template>`;
  const NESTS = [branch, branch, branch, list, list, list, include, form, portal];

  function some(at, count = 1 + below(3)) {
    const inner = { ...at, depth: at.depth + 1 };
    const piece = () => (maybe(0.6 - at.depth * 0.22) ? pick(NESTS)(inner) : pick(LEAVES)(at));
    return Array.from({ length: count }, piece).join(pick(['', '\n']));
  }

  const items = JSON.stringify(
    TEAS.slice(0, 2).map((tea) => ({ ...tea, name: `Own ${tea.name}` })),
  );
  const body = some({ depth: 0 }, 4);
  files[`${seed}.html`] =
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Page</title>
<style>div, span { display: block }</style>
<script src="attune.min.js" defer></script><script src="site.js" defer></script></head><body>
<template at-component="tea-tag" at-props="{ name: '' }"><b at-text="name"></b></template>
<main at-on="attune:included: count('included')" at-state='{ a: ${maybe()}, b: ${maybe()}, n: 2, q: "", note: "Note", grams: 125, size: "M", picks: [], chosen: null, items: ${items} }'
  at-persist="a; note" at-query="b; q" at-derived="teas: $fetch('teas.json'); found: teas.filter(t => t.name.includes(q))">
${body}
<p at-text="[a, b, n, note, grams, size, picks, chosen?.name].join('|')"></p>
</main>
<script>window.found = Array.from(document.querySelectorAll('[id]'), (element) => element.id)</script></body></html>`;

  return {
    files,
    query: pick(['', '', '?b=true', '?b=false', '?q=n']),
    stored: pick([{}, {}, { a: true }, { a: false, note: 'Stored' }]),
  };
}
