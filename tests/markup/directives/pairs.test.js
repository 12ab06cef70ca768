import { beforeAll, expect, test, vi } from 'vitest';
import { install as reportMistakes } from '../../../src/entries/dev/report-misspellings.js';
import { provide, Q, scope } from '../../../src/entries/index.js';
import { PARTS } from '../../../src/entries/parts.js';
import { $, $$, mount, owned, takeMessages } from '../../support/page.js';

const page = { on: true, log: [], word: 'word', stored: 'no', asked: 'no' };
let state;
let tags = 0;

const logged = (entry) => () => state.log.includes(entry);
/** The elements that the visitor sees of the host. */
const seen = () => ($('template#host') || !$('#host') ? $$('main .row') : [$('#host')]);
const everySeen = (check) => () => seen().length > 0 && seen().every(check);

async function goesWhenOff() {
  const wasSeen = seen().length > 0 || $$('main u, aside .row').length > 0;
  state.on = false;
  await Q.idle();
  state.on = true;
  return wasSeen && $$('main :not(template), aside *').length === 0;
}

/** For each directive: a value, the tags that it goes on, and how to tell that it works. */
const PROBES = {
  state: { value: "{ own: log.push('state') }", works: logged('state') },
  derived: { value: 'twice: 1 + 1', works: () => scope($('#host') ?? $('main u')).twice === 2 },
  text: { value: "'TEXT'", works: everySeen(({ textContent }) => textContent === 'TEXT') },
  html: { value: "unsafeHTML('<s></s>')", works: () => $$('main s').length > 0 },
  bind: { value: 'title: word', works: everySeen(({ title }) => title === 'word') },
  class: { value: 'lit: true', works: everySeen(({ classList }) => classList.contains('lit')) },
  style: { value: 'order: 2', works: everySeen(({ style }) => style.order === '2') },
  show: { value: 'false', works: everySeen(({ style }) => style.display === 'none') },
  if: { value: 'on', showsContent: true, isLast: true, works: goesWhenOff },
  else: { value: 'on', showsContent: true, isLast: true, works: goesWhenOff },
  for: { value: 'n in 2', showsContent: true, works: () => $$('main .row').length === 2 },
  portal: { value: 'aside', on: ['template'], showsContent: true, works: () => $('aside .row') },
  include: { value: 'part.html', showsContent: true, works: () => $('main u') },
  model: {
    value: 'word',
    on: ['div contenteditable'],
    works: () => $('#host').textContent === 'word',
  },
  submit: {
    value: '',
    on: ['form'],
    works: () =>
      !$('#host').dispatchEvent(new SubmitEvent('submit', { cancelable: true, bubbles: true })),
  },
  on: {
    value: "click: log.push('on')",
    works() {
      seen()[0]?.click();
      return state.log.includes('on');
    },
  },
  shortcut: {
    value: "f2: log.push('shortcut')",
    works() {
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'F2', bubbles: true }));
      return state.log.includes('shortcut');
    },
  },
  init: { value: "log.push('init')", works: logged('init') },
  effect: { value: "log.push('effect')", works: logged('effect') },
  ref: { value: 'host', works: () => $('footer').textContent === 'host' },
  persist: { value: 'stored', works: () => state.stored === 'yes' },
  query: { value: 'asked', works: () => state.asked === 'yes' },
  component: {
    // Each try gets a tag of its own.
    value: undefined,
    on: ['template'],
    showsContent: true,
    works: () => customElements.get(`x-tag-${tags}`) && !$('main .row'),
  },
  trap: {
    value: "log.includes('trap') || log.push('trap')",
    works: logged('trap'),
  },
  cloak: { value: '', works: () => !$('[at-cloak]') },
};

/** All but `at-page-for`, which is refused on any element but the page's own. */
const DIRECTIVES = PARTS.filter(({ kind, name }) => kind === 'directive' && name !== 'page-for');
/** One with no probe still must not stop its partner. */
const probeOf = ({ name, example }) => ({
  name,
  value: example,
  works: () => true,
  ...PROBES[name],
});

function hostsFor(pair) {
  const wanted = pair.flatMap(({ on = [] }) => on);
  if (wanted.length > 0) return new Set(wanted);
  return pair.some(({ showsContent }) => showsContent) ? ['div', 'template'] : ['div'];
}

async function tryPair(pair, host) {
  tags++;
  Object.assign(state, structuredClone(page));
  const attributes = pair.map(({ name, value = `x-tag-${tags}` }) => `at-${name}="${value}"`);
  const before = pair.some(({ name }) => name === 'else')
    ? '<template at-if="false"></template>'
    : '';
  await mount(`<main>${before}<${host} id="host" ${attributes.join(' ')}><p class="row"></p></${host.split(' ')[0]}></main>
    <aside></aside><footer at-text="$refs.host?.id"></footer>`);
  const broken = [];
  for (const probe of pair.toSorted((one, other) => !!one.isLast - !!other.isLast)) {
    if (!(await probe.works())) broken.push(probe.name);
  }
  await mount('');
  return { broken, isReported: takeMessages().length > 0 };
}

beforeAll(() => {
  reportMistakes();
  vi.stubGlobal(
    'fetch',
    async () => new Response('<u></u>', { headers: { 'content-type': 'text/html' } }),
  );
});

test('each pair of directives on one element works, or is reported', async () => {
  state = owned(() => provide(structuredClone(page)));
  // Storage and the URL are given a value by the directives themselves.
  await mount('<p at-persist="stored" at-query="asked"></p>');
  Object.assign(state, { stored: 'yes', asked: 'yes' });
  await Q.idle();
  await mount('');

  const probes = DIRECTIVES.map(probeOf);
  const silent = [];
  const refusedOnDiv = [];
  for (const [index, one] of probes.entries()) {
    for (const other of probes.slice(index + 1)) {
      for (const host of hostsFor([one, other])) {
        const { broken, isReported } = await tryPair([one, other], host);
        const names = `${one.name} ${other.name}`;
        if (isReported && host === 'div' && !names.includes('props')) refusedOnDiv.push(names);
        if (broken.length > 0 && !isReported) silent.push(`<${host} ${names}>: ${broken}`);
      }
    }
  }
  expect(silent).toEqual([]);
  expect(refusedOnDiv.sort()).toEqual([
    'for include',
    'html for',
    'html include',
    'if else',
    'text for',
    'text html',
    'text include',
  ]);
}, 120_000);

test.each([
  ['<p at-text="1" at-html="2"></p>', 'at-text and at-html both decide the content'],
  ['<p at-if="0"></p><p at-if="1" at-else></p>', 'write at-else="condition"'],
  [
    '<template at-for="n in 1" at-show="0"><p></p></template>',
    'at-show does nothing on a <template>',
  ],
  [
    '<template at-for="n in 1" at-portal="body"><p></p></template>',
    'inside the <template at-portal>',
  ],
])('%s names the cause', async (html, cause) => {
  await mount(html);
  expect(takeMessages()).toContainEqual(expect.stringContaining(cause));
});

test('pairs that work are not reported', async () => {
  await mount(`<div at-state="{ n: 1 }"><select at-model="n" at-for="x in 2"><option at-text="x"></option></select>
    <template at-if="n" at-for="x in 1" at-on="keydown window: n++"><p at-if="x" at-show="x" at-text="x"></p></template></div>`);
  expect(takeMessages()).toEqual([]);
});
