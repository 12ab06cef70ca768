import { afterEach, expect, test, vi } from 'vitest';
import { Q } from '../../../src/entries/index.js';
import { pages } from '../../../src/services/includes/pages.js';
import { mount, texts } from '../../support/page.js';

/** Answers each request with what `htmlFor` makes of its number. */
function serve(htmlFor, headers = {}) {
  const fetch = vi.fn(async () => {
    const init = { headers: { 'content-type': 'text/html', ...headers } };
    return new Response(htmlFor(fetch.mock.calls.length), init);
  });
  vi.stubGlobal('fetch', fetch);
  return fetch;
}

afterEach(() => {
  pages.clear();
  vi.restoreAllMocks();
});

test.each([
  ['no-store', '2'],
  ['private, No-Store, max-age=0', '2'],
  ['max-age=600', '1'],
  ['x-no-store', '1'],
])('with Cache-Control: %s, a second showing is of answer %s', async (value, answer) => {
  serve(String, { 'cache-control': value });
  const state = await mount(`<main at-state="{ on: true }">
    <p at-bind="at-include: on ? 'stock.html' : ''"></p><b at-if="on" at-include="stock.html"></b></main>`);
  expect(texts('p, b')).toEqual(['1', '1']);
  for (const on of [false, true]) {
    state.on = on;
    await Q.idle();
  }
  expect(texts('p, b')).toEqual([answer, answer]);
});

test('the searches of a fetched page do not grow with the number of its includes', async () => {
  async function countSearches(count) {
    const numbers = Array.from({ length: count }, (_, index) => index);
    serve(() => `${numbers.map((n) => `<p at-part="p${n}">${n}</p>`).join('')}<hr class="end">`);
    const spies = ['querySelector', 'querySelectorAll'].map((name) =>
      vi.spyOn(Document.prototype, name),
    );
    const callers = numbers.map(
      (n) => `<b at-include="${count}.html;p${n}"></b><i at-include="${count}.html;.end"></i>`,
    );
    await mount(callers.join(''));
    expect(texts('b')).toEqual(numbers.map(String));
    const searched = spies.flatMap((spy) => spy.mock.contexts);
    vi.restoreAllMocks();
    return searched.filter((root) => root !== document).length;
  }
  const few = await countSearches(5);
  expect(few).toBeGreaterThan(0);
  expect(await countSearches(50)).toBe(few);
});

test('of two parts with one name the first counts, and "body" is always the body', async () => {
  serve(() => '<p at-part=" a ">1</p><p at-part="a">2</p><p at-part="body">3</p>');
  await mount('<b at-include="x.html;a"></b><b at-include="x.html;body"></b>');
  expect(texts('b')).toEqual(['1', '123']);
});

test.each([
  ['many pages', 60, '', 50],
  ['large pages', 5, `<!--${'x'.repeat(600_000)}-->`, 3],
])('of %s, only the last used are kept', async (_name, count, padding, kept) => {
  const fetch = serve((number) => number + padding);
  const state = await mount('<p at-state="{ n: 0 }" at-bind="at-include: `${n}.html`"></p>');
  for (let n = 1; n < count; n++) {
    for (state.n of [n, 0]) await Q.idle();
  }
  expect(pages.size).toBe(kept);
  expect(fetch).toHaveBeenCalledTimes(count);
});
