import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  DefineStorage,
  Let,
  List,
  provide,
  Q,
  reactive,
  scope,
} from '../../../src/entries/index.js';
import { directiveNamed } from '../../support/directives.js';
import {
  $,
  $$,
  click,
  mount,
  owned,
  takeMessages,
  takeReports,
  texts,
} from '../../support/page.js';

const envelope = (value, more) =>
  JSON.stringify({ format: 1, version: 0, time: 1, value, ...more });
const put = (key, value, more) => localStorage.setItem(`attune:${key}`, envelope(value, more));
const saved = (key, area = localStorage) => JSON.parse(area.getItem(`attune:${key}`))?.value;
const define = (options) => owned(() => new DefineStorage(options));

beforeEach(() => {
  localStorage.clear();
  sessionStorage.clear();
});

describe('at-persist', () => {
  test('stores no default, and then each change, however deep, in its area and key', async () => {
    const state = await mount(
      `<p at-state="{ a: { b: [] }, c: 0, d: 0 }" at-persist="a; c: session; d: local my-key"></p>`,
    );
    expect(localStorage.length + sessionStorage.length).toBe(0);
    state.a.b.push(1);
    state.c = 2;
    state.d = 3;
    await Q.idle();
    expect([saved('a'), saved('c', sessionStorage), saved('my-key')]).toEqual([{ b: [1] }, 2, 3]);
  });

  test('has the stored value in place for at-init, and for methods of the state', async () => {
    put('items', ['tea']);
    const cart = () => ({
      items: [],
      add() {
        this.items.push(this.items.length);
      },
    });
    owned(() => provide({ cart }));
    await mount(`<p at-init="add()" at-persist="items" at-state="cart()"></p>`);
    expect(saved('items')).toEqual(['tea', 1]);
  });

  test('shares one value among equal keys, and with a DefineStorage', async () => {
    put('n', 5, { version: 1 });
    const first = await mount(`<p at-state="{ n: 0 }" at-persist="n" at-text="n"></p>
      <p at-state="{ m: 1 }" at-persist="m: local n" at-text="m"></p>`);
    const { n } = define({ local: { n: 0 }, version: 2, migrate: (old) => old * 2 }).data.local;
    await Q.idle();
    expect(texts('p')).toEqual(['10', '10']);
    first.n++;
    await Q.idle();
    expect([...texts('p'), n.value]).toEqual(['11', '11', 11]);
    expect(JSON.parse(localStorage.getItem('attune:n')).version).toBe(2);
  });

  test('gives each row its own key, and follows a key that changes', async () => {
    put('row-2', true);
    const state = await mount(`<ul at-state="{ rows: [{ id: 1 }, { id: 2 }] }" at-for="row in rows">
      <li at-state="{ open: false }" at-persist="open: local \`row-\${row.id}\`" at-text="open"></li></ul>`);
    expect(texts('li')).toEqual(['false', 'true']);
    scope($$('li')[0]).open = 'yes';
    state.rows[1].id = 3;
    await Q.idle();
    expect(texts('li')).toEqual(['yes', 'false']);
    expect([saved('row-1'), saved('row-2'), saved('row-3')]).toEqual(['yes', true, undefined]);
  });

  test('saves a change that comes with the removal of its element', async () => {
    await mount(`<div at-state="{ on: true }"><button at-if="on" at-state="{ n: 0, list: [] }"
      at-persist="n; list" at-on="click: on = false, n++, list.push(1)"></button></div>`);
    await click('button');
    expect([$('button'), saved('n'), saved('list')]).toEqual([null, 1, [1]]);
  });

  test('loads again when at-state is changed in place, and stops when it is removed', async () => {
    put('n', 4);
    const state = await mount(`<p at-state="{ n: 0 }" at-persist="n" at-text="n"></p>`);
    $('p').setAttribute('at-state', '{ n: 1 }');
    await Q.idle();
    expect(state.n).toBe(4);
    $('p').removeAttribute('at-persist');
    await Q.idle();
    state.n = 9;
    await Q.idle();
    expect(saved('n')).toBe(4);
  });

  test('keeps a named signal and a List that arrive late', async () => {
    put('rows', [{ id: 1 }]);
    await mount('<p at-persist="count; rows"></p>');
    takeMessages();
    const [count, rows] = owned(() => [new Let(0, 'count'), provide({ rows: new List() }).rows]);
    await Q.idle();
    count.value++;
    rows.push({ id: 2 });
    await Q.idle();
    expect([saved('count'), saved('rows')]).toEqual([1, [{ id: 1 }, { id: 2 }]]);
  });

  test.each(['', 'a b', 'a: cookie', 'a: local x y', 'a.b', 'a: local `${`'])(
    'refuses "%s"',
    (value) => {
      expect(() => directiveNamed('persist').parse(value)).toThrow();
    },
  );

  test('reports an unreadable value at its element', async () => {
    localStorage.setItem('attune:n', '{oops');
    const state = await mount(`<p at-state="{ n: 1 }" at-persist="n"></p>`);
    expect(takeReports()).toMatchObject([{ element: $('p'), attribute: 'at-persist' }]);
    expect(state.n).toBe(1);
  });
});

describe('DefineStorage', () => {
  test.each([
    ['a function', () => ({ f() {} }), 'A Function cannot be stored'],
    ['an element', () => document.body, 'A HTMLBodyElement cannot be stored'],
    ['a cycle', (list = []) => list.push(list, list) && list, 'It holds itself'],
  ])('keeps the last good value in place of %s', async (_name, make, cause) => {
    put('v', 'good');
    const { v } = define({ local: { v: 0 } }).data.local;
    v.value = make();
    await Q.idle();
    expect(takeMessages()).toEqual([expect.stringContaining(cause)]);
    expect(saved('v')).toBe('good');
    v.value = 'better';
    await Q.idle();
    expect(saved('v')).toBe('better');
  });

  test.each([{ format: 2 }, { version: 1 }])('leaves a value with %o alone', async (newer) => {
    put('v', 'new', newer);
    const storage = define({ local: { v: 'default' } });
    const { v } = storage.data.local;
    expect(v.value).toBe('default');
    v.value = 'mine';
    await Q.idle();
    expect(v.value).toBe('mine');
    storage.refreshLocal();
    expect(takeMessages()).toEqual([expect.stringContaining('is from a newer version')]);
    expect(localStorage.getItem('attune:v')).toBe(envelope('new', newer));
  });

  test('migrates an older value, and loses nothing if that fails', async () => {
    put('a', 1, { version: 1 });
    put('b', 1);
    const migrate = (value, from, name) => (name === 'a' ? [value, from] : undefined);
    const { a, b } = define({ local: { a: [], b: 'default' }, version: 2, migrate }).data.local;
    expect([a.value, b.value, saved('b')]).toEqual([[1, 1], 'default', 1]);
    expect(takeMessages()).toEqual([expect.stringContaining('migrate must return the value')]);
  });

  test('reads again when Back restores the page', () => {
    const { v } = define({ local: { v: 0 } }).data.local;
    put('v', 2);
    window.dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    expect(v.value).toBe(2);
  });

  test('saves after the clock has been set back', async () => {
    put('v', 1, { time: Date.now() + 1e9 });
    define({ local: { v: 0 } }).data.local.v.value = 2;
    await Q.idle();
    expect(saved('v')).toBe(2);
  });

  test('goes back to untouched defaults, one area or both', async () => {
    const storage = define({ local: { list: [] }, session: { n: 0 } });
    const [{ list }, { n }] = [storage.data.local, storage.data.session];
    const after = async (refresh) => {
      list.value.push(1);
      n.value++;
      await Q.idle();
      storage[refresh]();
      await Q.idle();
      return [list.value.length, n.value, localStorage.length, sessionStorage.length];
    };
    expect(await after('refreshLocal')).toEqual([0, 1, 0, 1]);
    expect(await after('refreshSession')).toEqual([1, 0, 1, 0]);
    expect(await after('refreshBoth')).toEqual([0, 0, 0, 0]);
  });
});

test('storage works in a browser that refuses a BroadcastChannel', async () => {
  onTestFinished(() => vi.unstubAllGlobals());
  const refuse = vi.fn(function BroadcastChannel() {
    throw new DOMException('The operation is insecure.', 'SecurityError');
  });
  vi.stubGlobal('BroadcastChannel', refuse);
  put('n', 5);
  expect(define({ local: { n: 0 } }).data.local.n.value).toBe(5);
  expect(refuse).toHaveBeenCalled();
});

test('at-persist takes any name that an expression does', async () => {
  put('नाम', 'Kim');
  await mount(`<p at-state="{ नाम: '' }" at-persist="नाम" at-text="नाम"></p>`);
  expect(texts('p')).toEqual(['Kim']);
});

test('a default may be a Map or a Set of reactive rows', async () => {
  const [row] = reactive([{ id: 1 }]);
  owned(() => provide({ make: () => ({ byId: new Map([[1, row]]), picked: new Set([row]) }) }));
  await mount(`<p at-state="make()" at-persist="byId; picked"></p>`);
  row.id = 2;
  await Q.idle();
  expect([saved('byId').value, saved('picked').value]).toEqual([[[1, { id: 2 }]], [{ id: 2 }]]);
});

test('a DefineStorage gives one Let for each key, and leaves the default that it was given alone', () => {
  const local = { list: [] };
  const { list } = define({ local }).data.local;
  list.value.push(1);
  expect(list).toBeInstanceOf(Let);
  expect(define({ local }).data.local.list).toBe(list);
  expect(local.list).toEqual([]);
});
