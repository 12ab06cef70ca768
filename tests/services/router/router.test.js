import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { DefineQRouter, provide, Q } from '../../../src/entries/index.js';
import { decode, encode, withParameter } from '../../../src/services/router/route.js';
import { directiveNamed } from '../../support/directives.js';
import { $, $$, click, mount, owned, takeMessages } from '../../support/page.js';

const at = (url, state = null) => history.replaceState(state, '', url);
const define = (queries, more) => owned(() => new DefineQRouter({ queries, ...more })).routes;
const current = () => $$('[aria-current]').map(({ id }) => id);

beforeEach(() => at('/'));

describe('values', () => {
  const parse = (search, fallback) => decode(new URLSearchParams(search).getAll('x'), fallback);

  test.each([
    ['x=2', 1, 2],
    ['x=-0.5', 1, -0.5],
    ['x=0', 1, 0],
    ['x=abc', 1, 1],
    ['x=', 1, 1],
    ['x=Infinity', 1, 1],
    ['x=2', '', '2'],
    ['x=', 'all', ''],
    ['x=false', true, false],
    ['x=true', false, true],
    ['x=yes', false, false],
    ['x=a&x=b', [], ['a', 'b']],
    ['x=', ['a'], []],
    ['x=3&x=4', [1], [3, 4]],
    ['x=3&x=z', [1], [1]],
    ['', ['a'], ['a']],
    ['x=a', null, 'a'],
  ])('?%s with the default %j is %j', (search, fallback, value) => {
    expect(parse(search, fallback)).toEqual(value);
  });

  test('any value comes back from a URL, and leaves the other parameters as they were', () => {
    const text = fc.string({ unit: 'grapheme' });
    const cases = fc.oneof(
      fc.tuple(text, fc.constant('default')),
      fc.tuple(fc.integer(), fc.constant(7)),
      fc.tuple(fc.boolean(), fc.boolean()),
      fc.tuple(fc.array(text.filter(Boolean)), fc.constant(['default'])),
    );
    const property = fc.property(cases, ([value, fallback]) => {
      const url = new URL('http://localhost/?a=b%20c&x=old&flag&x=older');
      url.search = withParameter(url.search, 'x', encode('x', value));
      expect(parse(url.search, fallback)).toEqual(value);
      expect(url.search).toMatch(/^\?a=b%20c&x=.*&flag$/);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('at-query', () => {
  const PAGE = `<div at-state="{ page: 1, q: '', tag: [] }" at-query="page; q: replace; tag">`;

  test('reads the URL, and keeps defaults out of it', async () => {
    at('/?page=3&tag=a&tag=b&utm=x#top');
    const state = await mount(PAGE);
    expect([state.page, state.q, [...state.tag]]).toEqual([3, '', ['a', 'b']]);
    state.page = 1;
    state.tag.push('c');
    await Q.idle();
    expect(location.search + location.hash).toBe('?tag=a&tag=b&tag=c&utm=x#top');
  });

  test('makes one entry of a change and all that it causes', async () => {
    const state = await mount(`${PAGE}<i at-effect="page > 1 && (q = 'far')"></i>`);
    const { length } = history;
    state.page = 2;
    state.tag = ['a'];
    await Q.idle();
    expect([location.search, history.length - length]).toEqual(['?page=2&q=far&tag=a', 1]);
  });

  test('a replaced entry keeps its state, and a pushed one does not copy it', async () => {
    at('/', { theirs: 1 });
    const state = await mount(PAGE);
    const { length } = history;
    state.q = 'a';
    await Q.idle();
    expect([history.state, history.length]).toEqual([{ theirs: 1 }, length]);
    state.page = 2;
    await Q.idle();
    expect(history.state).not.toHaveProperty('theirs');
  });

  test('leaves an emptied number field empty', async () => {
    at('/?page=3');
    const state = await mount(PAGE);
    state.page = null;
    await Q.idle();
    expect([location.search, state.page]).toEqual(['', null]);
  });

  test('two elements with one parameter follow each other', async () => {
    const one = '<p at-state="{ n: 0 }" at-query="n" at-text="n"></p>';
    (await mount(one + one)).n = 4;
    await Q.idle();
    expect(document.body.textContent).toBe('44');
  });

  test('keeps the declared default when it is bound again', async () => {
    at('/?page=3');
    const state = await mount(PAGE);
    $('div').setAttribute('at-query', 'page');
    await Q.idle();
    state.page = 1;
    await Q.idle();
    expect(location.search).toBe('');
  });

  test('reaches a name that is provided late, and ends with its element', async () => {
    at('/?late=2');
    await mount('<p at-query="late"></p>');
    expect(takeMessages()).toEqual([expect.stringContaining('"late" is not defined')]);
    const store = owned(() => provide({ late: 1 }));
    await Q.idle();
    expect(store.late).toBe(2);
    $('p').remove();
    store.late = 5;
    await Q.idle();
    expect(location.search).toBe('?late=2');
  });

  test('refuses what a URL cannot hold, and a wrong value', async () => {
    await mount('<p at-state="{ user: {} }" at-query="user"></p>');
    expect(takeMessages()).toEqual([expect.stringContaining('"user" cannot go in a URL')]);
    for (const value of ['', 'q: replac', 'a b', 'a.b'])
      expect(() => directiveNamed('query').parse(value)).toThrow('Write variables such as');
  });

  test('a link resets what it omits, and is current while all that it names matches', async () => {
    at('/?q=tea&utm=x');
    const state = await mount(`${PAGE}
      <a id="one" href="?page=1"></a><a id="two" href="?page=2"></a><a id="none" href="?"></a>
      <a id="both" href="/?page=2&q=tea"></a><a id="own" href="/else" aria-current="page"></a>`);
    expect(current()).toEqual(['one', 'own']);
    await click('#both');
    expect(current()).toEqual(['two', 'both', 'own']);
    await click('#two');
    expect([location.search, state.q]).toEqual(['?utm=x&page=2', '']);
    await click('#none');
    expect(current()).toEqual(['one', 'none', 'own']);
    $('#one').setAttribute('href', '/elsewhere');
    await Q.idle();
    expect(current()).toEqual(['none', 'own']);
  });
});

describe('DefineQRouter', () => {
  test('clears other queries, unless they were set too or the URL made the change', async () => {
    at('/?q=a&page=3&sort=up');
    const { q, page, kind } = define({
      q: { clearQueriesWhenImSet: ['page'] },
      page: { value: 1 },
      sort: {},
      kind: { clearAllWhenImSetExcept: ['sort'] },
    });
    await mount('<a href="?q=z&page=3&sort=up"></a>');
    await click('a');
    expect([q.value, page.value]).toEqual(['z', 3]);
    q.value = 'b';
    await Q.idle();
    expect(location.search).toBe('?q=b&sort=up');
    q.value = 'c';
    page.value = 5;
    await Q.idle();
    expect(location.search).toBe('?q=c&sort=up&page=5');
    kind.value = 'k';
    await Q.idle();
    expect(location.search).toBe('?sort=up&kind=k');
  });

  test('calls onAfterResolved once for each change, when the URL has it', async () => {
    const calls = [];
    const onAfterResolved = (value) => calls.push([value, location.search]);
    const { page } = define({ page: { value: 1, onAfterResolved } });
    await mount('<a href="?page=7"></a>');
    page.value = 2;
    await Q.idle();
    await click('a');
    expect(calls).toEqual([
      [2, '?page=2'],
      [7, '?page=7'],
    ]);
  });

  test('follows an array that is changed in place, and leaves its default alone', async () => {
    const value = ['a'];
    define({ tag: { value } }).tag.value.pop();
    await Q.idle();
    expect([location.search, value]).toEqual(['?tag=', ['a']]);
  });

  test('refuses a name that is no query', () => {
    expect(() => define({}, { useAsNavigation: 'page' })).toThrow('"page" is not a query');
    expect(() => define({ q: { clearQueriesWhenImSet: ['pgae'] } })).toThrow('"pgae" is not');
    expect(() => new DefineQRouter({})).toThrow('needs queries');
  });

  // Last, since the made-up clock leaves the router's pace far in the future.
  test('spaces its writes: by the throttle, and under 100 in 30 seconds anyway', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
    await vi.advanceTimersByTimeAsync(1e6);
    const writes = vi.spyOn(history, 'replaceState');
    async function typeFor30Seconds(signal) {
      writes.mockClear();
      for (let key = 1; key <= 1000; key++) {
        signal.value = `${key}`;
        await vi.advanceTimersByTimeAsync(30);
      }
      const count = writes.mock.calls.length;
      await vi.runAllTimersAsync();
      return count;
    }
    const { a } = define({ a: { history: 'replace' } });
    const { b } = define({ b: { history: 'replace' } }, { queryChangeThrottleMs: 2000 });
    const counts = [await typeFor30Seconds(a), await typeFor30Seconds(b)];
    vi.useRealTimers();
    expect(counts[0]).toBeLessThan(100);
    expect(counts[0]).toBeGreaterThan(60);
    expect(counts[1]).toBeLessThanOrEqual(16);
    expect(location.search).toBe('?a=1000&b=1000');
  });
});
