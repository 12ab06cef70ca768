import { describe, expect, test } from 'vitest';
import { h, html, Let, Q, render, tags, unsafeHTML } from '../../src/entries/index.js';
import { $, mount, owned, takeMessages, texts } from '../support/page.js';

const IMAGE = '<img src="x" onerror="alert(1)">';
const SCRIPT_URL = ' Java\nScript:alert(1)';

async function show(make, page = '<main></main>') {
  await mount(page);
  owned(() => render(make(), $('main')));
  await Q.idle();
}

describe.each([
  [
    'html',
    (name, value) => html`<a ${{ [name]: value }}></a>`,
    (content) => html`<a>${content}</a>`,
  ],
  ['tags', (name, value) => tags.a({ [name]: value }), (content) => tags.a(content)],
  ['h', (name, value) => h('a', { [name]: value }), (content) => h('a', null, content)],
])('through %s', (_way, withEntry, withChild) => {
  test('a string is text, however it arrives', async () => {
    await show(() =>
      [IMAGE, [IMAGE], new Let(IMAGE), () => IMAGE, Promise.resolve(IMAGE)].map((content) =>
        withChild(content),
      ),
    );
    expect([texts('a'), $('img')]).toEqual([Array(5).fill(IMAGE), null]);
  });

  test.each(['innerHTML', '.innerHTML', '.outerHTML'])('a string in %s is text', async (name) => {
    await show(() => html`<p>${withEntry(name, IMAGE)}</p>`);
    expect($('img')).toBe(null);
  });

  test.each(['href', '.href', 'HREF'])('a javascript: URL in %s is refused', async (name) => {
    await show(() => withEntry(name, SCRIPT_URL));
    expect($('a').hasAttribute('href')).toBe(false);
    expect(takeMessages()).toEqual([expect.stringContaining('would run as code')]);
  });

  test.each(['onclick', 'onClick', '.onclick', '@click', '?onclick'])(
    'a string in %s is refused',
    async (name) => {
      await show(() => withEntry(name, 'alert(1)'));
      expect([$('a').hasAttribute('onclick'), $('a').onclick]).toEqual([false, null]);
      expect(takeMessages()).toEqual([
        expect.stringMatching(/must be a function|would run as code/),
      ]);
    },
  );

  test('unsafeHTML is markup, and is bound only if it says so', async () => {
    const markup = '<b at-text="1 + 1">raw</b>';
    const snapshot = `<!--attune:${encodeURIComponent('<')}i at-text="3"%3E%3C/i%3E--><!--/attune-->`;
    await show(() => [
      withChild(unsafeHTML(markup + snapshot)),
      withChild(unsafeHTML(markup, { bind: true })),
    ]);
    expect(texts('b, i')).toEqual(['raw', '2']);
  });
});

test("a template's own holes obey the same rules", async () => {
  await show(
    () => html`<a href="${'java'}${'script:alert(1)'}" onclick="go(${1})" title=${`"><img>`}></a>
    <p .innerHTML=${IMAGE}></p><iframe srcdoc=${IMAGE}></iframe>`,
  );
  expect(
    $('a')
      .getAttributeNames()
      .filter((name) => !name.startsWith('data-')),
  ).toEqual(['title']);
  expect([$('img'), $('iframe').srcdoc[0]]).toEqual([null, '&']);
  expect(takeMessages()).toHaveLength(2);
});

test('a value never becomes an expression', () => {
  expect(() => html`<p at-on="click: remove(${1})"></p>`).toThrow('would run as code');
});

test('no script is built or rendered into', () => {
  for (const make of [
    () => tags.script('alert(1)'),
    () => h('SCRIPT', { src: 'a.js' }),
    () => render('alert(1)', document.createElement('script')),
  ])
    expect(make).toThrow('never write to a <script>');
});

test('nothing in a view is bound under at-ignore', async () => {
  await show(() => html`<b at-text="1">raw</b>`, '<div at-ignore><main></main></div>');
  expect(texts('b')).toEqual(['raw']);
  await show(() => html`<p at-ignore>${html`<b at-text="1">raw</b>`}</p>`);
  expect(texts('b')).toEqual(['raw']);
});
