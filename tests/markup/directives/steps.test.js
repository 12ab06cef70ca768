import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { provide, Q } from '../../../src/entries/index.js';
import { compileAction } from '../../../src/kernel/lifecycle/expressions/evaluate.js';
import { scopeAt } from '../../../src/kernel/lifecycle/names/scopes.js';
import { $, click, mount, owned, takeMessages, texts } from '../../support/page.js';

const withLog = (html) => mount(`<div at-state="{ log: [] }">${html}</div>`);

test('the methods and getters of a state are reactive through this, and a handler may await', async () => {
  owned(() => provide({ load: async () => ({ name: 'Mate' }) }));
  await mount(`<div at-state="{ items: [], get total() { return this.items.length }, add(name) { if (name) this.items.push(name) } }">
    <button at-on="click: const tea = await load(); add(tea.name); add('')"></button><p at-text="total + ' ' + items"></p></div>`);
  await click('button');
  expect(texts('p')).toEqual(['1 Mate']);
});

test('a method sees the $names of the element on which it is written', async () => {
  const { log } =
    await mount(`<div at-state="{ log: [], note() { log.push($el.localName, $refs.field.localName) } }">
    <input at-ref="field"><button at-on="click: note"></button></div>`);
  await click('button');
  expect(log).toEqual(['div', 'input']);
});

test('a ; or : in a comment or a block starts no handler', async () => {
  const { log } = await withLog(`<p at-on="
    // first: it's a note; other: log.push('no')
    click: if (log) { log.push(1); log.push({ other: 2 }.other) } /* ; other: log.push('no') */
      if (!log) log.push('no'); else log.push(log ? 3 : 0) // ; other: log.push('no')
      log.push('//4'); other: { log.push(5); log.push(6) }"></p>`);
  await click('p');
  expect(log).toEqual([1, 2, 3, '//4']);
  $('p').dispatchEvent(new Event('other'));
  expect(log.slice(4)).toEqual([5, 6]);
});

test('among steps too, a bare function gets the event and a failed promise is reported', async () => {
  const handler = vi.fn();
  owned(() => provide({ handler, reject: (text) => Promise.reject(new Error(text)) }));
  await mount(`<p at-on="click: const a = 1; handler; reject('one'); if (a) reject('two'); await reject('three')"></p>
    <b at-on="click: function (event) { handler(event.type) }"></b>`);
  await click('p');
  await click('b');
  expect(handler.mock.calls).toEqual([[expect.any(Event)], ['click']]);
  expect(
    takeMessages()
      .map((message) => message.split(' ').pop())
      .sort(),
  ).toEqual(['one', 'three', 'two']);
});

test('at-init waits for a variable before its first step, and at-effect follows what steps read', async () => {
  const state = await mount(`<div at-state="{ log: [], n: 1 }">
    <p at-init="const one = 1; log.push(one); log.push(late)"></p>
    <b at-effect="let sum = 0; for (const item of [n, n]) sum += item; $el.title = sum"></b></div>`);
  takeMessages();
  owned(() => provide({ late: 2 }));
  state.n = 4;
  await Q.idle();
  expect([state.log, $('b').title]).toEqual([[1, 2], '8']);
});

test.each([
  ['$el.ownerDocument', 'out of reach'],
  ['window.name', 'out of reach'],
  ["$el.innerHTML = 'x'", 'would become markup'],
  ["$el.href = 'javascript:0'", 'would run as code'],
])('try does not hide the refusal of %s', async (step, cause) => {
  const { log } = await withLog(
    `<a at-on="click: try { ${step} } catch { log.push('caught') } finally { log.push('last'); return }"></a>`,
  );
  await click('a');
  expect(log).toEqual(['last']);
  expect(takeMessages()).toEqual([expect.stringContaining(cause)]);
});

/** Each takes an expression that holds forbidden things, and hands one of them on as `it`. */
const ROUTES = [
  (from, use) => `for (const it of ${from}) { ${use} }`,
  (from, use) => `${from}.forEach(function (it) { ${use} })`,
  (from, use) => `${from}.forEach(function () { const it = this[0]; ${use} }, ${from})`,
  (from, use) =>
    `(function () { const it = this; ${use} }).call.apply(function () { const it = this; ${use} }, ${from})`,
  (from, use) => `const it = await settle(${from}); ${use}`,
  (from, use) => `const it = await { then(give) { give.apply(null, ${from}) } }; ${use}`,
  (from, use) => `try { raise(${from}) } catch (it) { ${use} }`,
  (from, use) =>
    `try { await { then(_, fail) { fail.apply(null, ${from}) } } } catch (it) { ${use} }`,
  (from, use) =>
    `const box = { ...${from}, get first() { return this[0] } }, it = box.first; ${use}`,
  (from, use) =>
    `JSON.stringify({ ...${from} }, function (key, it) { ${use}; return key ? 0 : it })`,
  (_from, use) => `try { null.x } catch (it) { ${use} }`,
  (_from, use) => `const it = async function () {}; ${use}`,
  (_from, use) => `const it = { m() {} }.m; ${use}`,
];
const MEMBERS = `.constructor .prototype .__proto__ .caller .arguments .ownerDocument .defaultView
  .window .call .parentNode [0] ['con'+'structor'] [{toString(){return'constructor'}}] .valueOf()`;

test('this, catch, await and getters open no way to the window or a constructor', async () => {
  const seen = [];
  const forbidden = [window, document, Function, Object, Object.prototype, Function.prototype];
  forbidden.push((async () => {}).constructor, TypeError, document.createElement('script'));
  owned(() =>
    provide({
      held: (index) => Object.freeze([[window, document, forbidden.at(-1)][index] ?? $('p')]),
      settle: async ([first]) => first,
      raise([first]) {
        throw first;
      },
      see: (value) => void seen.push(value),
    }),
  );
  await mount('<p></p>');
  const binding = { element: $('p'), scope: scopeAt($('p')) };
  const path = fc.array(fc.constantFrom(...MEMBERS.split(/\s+/)), { maxLength: 3 });
  const reach = async (route, index, members) => {
    const steps = route(`held(${index})`, `see(it${members.join('')})`);
    const action = compileAction(`async () => { ${steps} }`);
    await action(binding).catch(() => {});
    expect(
      seen.some((value) => forbidden.includes(value)),
      steps,
    ).toBe(false);
  };
  await fc.assert(fc.asyncProperty(fc.constantFrom(...ROUTES), fc.nat(3), path, reach), {
    seed: 1,
    numRuns: Number(process.env.FUZZ ?? 600),
  });
  expect(seen.includes($('p'))).toBe(true);
});
