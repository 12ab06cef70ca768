import { expect, test, vi } from 'vitest';
import {
  directive,
  Effect,
  Let,
  Lifecycle,
  observe,
  provide,
  Q,
  refresh,
  scope,
} from '../../../src/entries/index.js';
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

/** A Lifecycle that logs the ids of the elements that come and go. */
function logging(attr, options) {
  const log = [];
  const onConnected = ({ element }) => {
    log.push(`+${element.id}`);
    return () => log.push(`-${element.id}`);
  };
  return { log, lifecycle: owned(() => new Lifecycle({ attr, onConnected, ...options })) };
}

test('connects to present and future elements, HTML and SVG, in document order', async () => {
  await mount('<p id="a" hit><b id="b" hit></b></p><svg><g id="c" hit/></svg>');
  const { log } = logging('hit');
  await Q.idle();
  document.body.insertAdjacentHTML('beforeend', '<i id="e" hit></i>');
  document.body.insertAdjacentHTML('afterbegin', '<i id="d" hit></i>');
  await Q.idle();
  expect(log).toEqual(['+a', '+b', '+c', '+d', '+e']);
});

test('disconnects with the element, the attribute or the Lifecycle, but not for a new value', async () => {
  const { log, lifecycle } = logging('hit');
  await mount('<div><p id="a" hit></p></div><p id="b" hit></p><p id="c" hit></p>');
  log.length = 0;
  $('div').remove();
  $('#b').removeAttribute('hit');
  $('#c').setAttribute('hit', 'other');
  await Q.idle();
  expect(log).toEqual(['-a', '-b']);
  lifecycle.disconnect();
  $('#b').setAttribute('hit', '');
  await Q.idle();
  expect(log).toEqual(['-a', '-b', '-c']);
});

test('an element that is back in time has only moved, and keeps its scope', async () => {
  const { log } = logging('hit');
  const state = await mount(
    `<div at-state="{ n: 1 }"><p id="a" hit at-text="n"></p></div><aside at-state="{ n: 0 }"></aside>`,
  );
  $('aside').append($('p'));
  await Q.idle();
  state.n++;
  await Q.idle();
  expect([log, texts('p')]).toEqual([['+a'], ['2']]);
});

test('an element that is moved into a row disconnects with that row', async () => {
  const { log } = logging('hit');
  const state = await mount(
    '<ul at-state="{ n: 1 }" at-for="x in n"><li></li></ul><p id="a" hit></p>',
  );
  $('li').append($('p'));
  state.n = 0;
  await Q.idle();
  expect(log).toEqual(['+a', '-a']);
});

test('all that is made while connecting ends on disconnect', async () => {
  const [n, ran, ended] = [new Let(0), vi.fn(), vi.fn()];
  let context;
  let inner;
  owned(
    () =>
      new Lifecycle({
        attr: 'outer-part',
        onConnected(given) {
          context = given;
          given.onDisconnected(ended);
          new Effect(() => ran(n.value));
          inner = [];
          new Lifecycle({ attr: 'inner-part', onConnected: () => () => inner.push('gone') });
        },
      }),
  );
  await mount('<p outer-part="v"></p><b inner-part></b>');
  const { signal, value } = context;
  expect([value, context.isConnected, signal.aborted]).toEqual(['v', true, false]);
  n.value++;
  $('p').remove();
  await Q.idle();
  expect([context.isConnected, signal.aborted, inner]).toEqual([false, true, ['gone']]);
  expect(ran).toHaveBeenCalledOnce();
  expect(ended).toHaveBeenCalledOnce();
});

test('onAttributeChanged hears every change of any attribute', async () => {
  const heard = [];
  owned(
    () =>
      new Lifecycle({
        attr: 'hit',
        onConnected: ({ onAttributeChanged }) => onAttributeChanged((change) => heard.push(change)),
      }),
  );
  await mount('<p hit></p>');
  $('p').title = 'a';
  $('p').title = 'b';
  $('p').setAttributeNS('http://www.w3.org/1999/xlink', 'xlink:href', '#a');
  await Q.idle();
  expect(heard).toEqual([
    { attr: 'title', oldValue: null, newValue: 'a' },
    { attr: 'title', oldValue: 'a', newValue: 'b' },
    { attr: 'href', oldValue: null, newValue: '#a' },
  ]);
});

test('documentScope limits it, and observe adds a shadow root', async () => {
  await mount('<p id="out" hit></p><div><p id="in" hit></p></div><span></span>');
  const scoped = logging('hit', { documentScope: $('div') });
  const { log } = logging('hit');
  const root = $('span').attachShadow({ mode: 'open' });
  root.innerHTML = '<p id="deep" hit></p>';
  observe(root);
  await Q.idle();
  $('span').remove();
  await Q.idle();
  expect([scoped.log, log]).toEqual([['+in'], ['+out', '+in', '+deep', '-deep']]);
});

test('nothing connects at or below at-ignore, for as long as it is there', async () => {
  const { log } = logging('hit');
  await mount(`<div id="a" at-ignore hit><p id="b" hit at-text="'bound'"></p></div>`);
  $('div').insertAdjacentHTML('beforeend', '<b id="c" hit></b>');
  await Q.idle();
  expect([log, texts('p')]).toEqual([[], ['']]);
  $('div').removeAttribute('at-ignore');
  await Q.idle();
  $('div').setAttribute('at-ignore', '');
  await Q.idle();
  expect(log).toEqual(['+a', '+b', '+c', '-c', '-b', '-a']);
});

test('provide gives live names, with working getters and methods', async () => {
  const cart = {
    items: [],
    get size() {
      return this.items.length;
    },
    add() {
      this.items.push(1);
    },
  };
  owned(() => new Lifecycle({ attr: 'my-cart', onConnected: ({ provide }) => provide(cart) }));
  await mount('<div my-cart><button at-on="click: add" at-text="size"></button></div>');
  await click('button');
  expect(texts('button')).toEqual(['1']);
  scope($('button')).items = [];
  await Q.idle();
  expect(texts('button')).toEqual(['0']);
  expect(() => (scope($('button')).typo = 1)).toThrow('"typo" is not defined');
});

test('a late name reaches state, rows and init that wait for it', async () => {
  await mount(
    `<div at-state="make()" at-init="n++"><p at-for="x in n"><b at-text="x"></b></p></div>`,
  );
  expect(takeMessages()).toEqual([expect.stringContaining('"make" is not defined')]);
  owned(() => provide({ make: () => ({ n: 1 }) }));
  await Q.idle();
  expect(texts('b')).toEqual(['1', '2']);
});

test("a late Lifecycle's names hide the outer ones, also in rows, until it ends", async () => {
  await mount(
    `<div at-state="{ who: 'outer' }"><p late-names at-for="x in 1"><b at-if="x" at-text="who"></b></p><b at-text="who"></b></div>`,
  );
  const lifecycle = new Lifecycle({
    attr: 'late-names',
    onConnected: ({ provide }) => provide({ who: 'inner' }),
  });
  await Q.idle();
  expect(texts('b')).toEqual(['inner', 'outer']);
  lifecycle.disconnect();
  await Q.idle();
  expect(texts('b')).toEqual(['outer', 'outer']);
});

test('a failure is reported once, with its element, attribute and cause, and the rest works', async () => {
  owned(() => new Lifecycle({ attr: 'fails-here', onConnected: () => JSON.parse('{') }));
  const state =
    await mount(`<div at-state="{ n: 0 }"><p id="a" at-text="n +"></p><p id="b" at-text="n + nope"></p>
    <p id="c" at-text="n.x.y" fails-here></p><b at-text="n"></b></div>`);
  state.n++;
  await Q.idle();
  refresh();
  await Q.idle();
  expect(texts('b')).toEqual(['1']);
  const reports = takeReports();
  expect(reports.map(({ element, attribute, source }) => [element.id, attribute, source])).toEqual([
    ['a', 'at-text', 'n +'],
    ['c', 'fails-here', ''],
    ['c', 'at-text', 'n.x.y'],
    ['b', 'at-text', 'n + nope'],
  ]);
  expect(reports[2].message).toBe(
    'Attune: <p id="c" at-text="n.x.y">: Cannot read "y" of undefined. Write ?. if it may be missing.',
  );
});

test('names that are registered in one tick share one observe call and one query', async () => {
  await mount('<p></p>');
  const spies = [
    vi.spyOn(MutationObserver.prototype, 'observe'),
    vi.spyOn(document, 'querySelectorAll'),
  ];
  for (let at = 0; at < 50; at++) logging(`many-${at}`);
  await Q.idle();
  expect(spies[0].mock.calls.filter(([root]) => root === document)).toHaveLength(1);
  expect(spies[1]).toHaveBeenCalledOnce();
  vi.restoreAllMocks();
});

test('the observer passes over new rows, but loses nothing that other code did meanwhile', async () => {
  const { log } = logging('hit');
  const state = await mount(
    '<div at-state="{ n: 1 }"><ul at-for="x in n"><li><b at-text="x"></b></li></ul></div>',
  );
  const query = vi.spyOn(Element.prototype, 'querySelectorAll');
  state.n = 20;
  await Q.idle();
  state.n = 10;
  await Q.idle();
  expect(query).not.toHaveBeenCalled();
  query.mockRestore();
  state.n = 11;
  Q.flush();
  $$('li')[10].insertAdjacentHTML('beforeend', '<i id="a" hit at-text="x"></i>');
  await Q.idle();
  expect([log, texts('i')]).toEqual([['+a'], ['11']]);
});

test('a custom directive has entries, evaluate, assign and effect, and may come late', async () => {
  const state = await mount(`<p at-state="{ n: 1, copy: 0 }" at-mirror="copy: n * 2"></p>`);
  directive('mirror', ({ element, entries: [{ label, expression }], evaluate, assign, effect }) =>
    effect(() => assign(label, (element.title = evaluate(expression)))),
  );
  await Q.idle();
  state.n = 2;
  await Q.idle();
  $('p').title = 'rewritten';
  refresh();
  expect([state.copy, $('p').title]).toEqual([4, '4']);
  expect(() => directive('text', () => {})).toThrow('built-in');
});

test('bad arguments get a clear error', () => {
  expect(() => new Lifecycle({ attr: 'a b', onConnected() {} })).toThrow('not an attribute name');
  expect(() => new Lifecycle({ attr: 'a' })).toThrow('onConnected');
  expect(() => provide('name')).toThrow('as an object');
  expect(() => scope(null)).toThrow('needs an element');
});

test('a new shadow root is not watched for attributes that nothing uses any more', async () => {
  logging('still-used');
  const gone = new Effect(() => void new Lifecycle({ attr: 'long-gone', onConnected() {} }));
  await mount('<p still-used></p>');
  gone.remove$();
  const watch = vi.spyOn(MutationObserver.prototype, 'observe');
  observe($('p').attachShadow({ mode: 'open' }));
  const [, { attributeFilter }] = watch.mock.lastCall;
  watch.mockRestore();
  expect(attributeFilter).toContain('still-used');
  expect(attributeFilter).not.toContain('long-gone');
});
