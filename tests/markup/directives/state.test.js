import { expect, test, vi } from 'vitest';
import { Derived, Let, provide, Q } from '../../../src/entries/index.js';
import { $, click, mount, owned, takeMessages, texts } from '../../support/page.js';

test('inner state sees, hides and writes outer names', async () => {
  await mount(
    `<div at-state="{ a: 1, b: 1 }"><p at-state="{ b: a + 1 }" at-on="click: a++, b++" at-text="[a, b]"></p><p at-text="[a, b]"></p></div>`,
  );
  await click('p');
  expect(texts('p')).toEqual(['2,3', '2,1']);
});

test('directives apply in their own order, whatever the order in the tag', async () => {
  const seen = [];
  owned(() => provide({ seen }));
  await mount(`<p at-init="seen.push($el.textContent, $refs.me === $el)" at-for="x in double" at-ref="me" at-derived="double: n * 2" at-state="{ n: 1 }"
    ><b at-init="seen.push('row')" at-text="x"></b></p>`);
  expect(seen).toEqual(['row', 'row', '12', true]);
});

test('changing at-state in place rebinds what depends on it, and the same text changes nothing', async () => {
  const state = await mount(
    '<div at-state="{ n: 1 }"><p at-for="x in n"><b at-text="x + n"></b></p></div>',
  );
  state.n = 2;
  $('div').setAttribute('at-state', '{ n: 1 }');
  await Q.idle();
  expect(texts('b')).toEqual(['3', '4']);
  $('div').setAttribute('at-state', '{ n: 3 }');
  await Q.idle();
  expect(texts('b')).toEqual(['4', '5', '6']);
});

test('a broken at-state or at-derived is the only report', async () => {
  await mount(
    `<div at-state="{ n: 1"><b at-text="n"></b></div><div at-derived="d: null.x"><b at-text="d"></b><b at-text="d"></b></div>`,
  );
  expect(takeMessages()).toEqual([
    expect.stringContaining('at-state'),
    expect.stringContaining('at-derived'),
  ]);
});

test('state without its braces is told so', async () => {
  await mount('<p at-state="open: false"></p>');
  expect(takeMessages()).toEqual([expect.stringContaining('The braces are missing')]);
});

test('signals unwrap on read and are written on assignment; derived names are read-only', async () => {
  const n = new Let(1);
  owned(() => provide({ n, box: { n } }));
  await mount(
    `<p at-derived="d: n * 2" at-text="d" at-on="click: n++, box.n += 1; dblclick: d = 0"></p>`,
  );
  await click('p');
  $('p').dispatchEvent(new Event('dblclick'));
  expect([n.value, texts('p')]).toEqual([3, ['6']]);
  expect(takeMessages()).toEqual([expect.stringContaining('read-only')]);
});

test('$pending and $error tell the state of an async name', async () => {
  const calls = [];
  owned(() =>
    provide({ load: () => new Promise((resolve, reject) => calls.push({ resolve, reject })) }),
  );
  const state = await mount('<div at-state="{ id: 1 }"></div>');
  $('div').innerHTML =
    `<p at-derived="user: load(id)" at-text="[user, $pending('user'), $error('user')]"></p>`;
  await vi.waitFor(() => expect(texts('p')).toEqual([',true,']));
  calls[0].resolve('ann');
  await Q.idle();
  state.id++;
  Q.flush();
  expect(texts('p')).toEqual(['ann,true,']);
  calls[1].reject('down');
  await Q.idle();
  expect(texts('p')).toEqual(['ann,false,down']);
});

test('a derived name that is given a signal has its value and its state', async () => {
  const answers = [];
  const record = new Derived(() => new Promise((resolve) => answers.push(resolve)));
  owned(() => provide({ find: () => record }));
  await mount('<div></div>');
  $('div').innerHTML = `<p at-derived="user: find()" at-text="[user, $pending('user')]"></p>`;
  await vi.waitFor(() => expect(texts('p')).toEqual([',true']));
  answers[0]('ann');
  await Q.idle();
  expect(texts('p')).toEqual(['ann,false']);
});

test('$json, $dispatch, $nextTick, $watch and at-effect', async () => {
  const log = [];
  owned(() => provide({ log }));
  await mount(`<div at-state="$json('#data')" at-on="told: log.push($event.detail)" at-effect="log.push('effect ' + n)"
    at-init="$watch(() => n, (now, before) => log.push([now, before]))">
    <p at-text="n" at-on="click: $nextTick(() => $dispatch('told', $el.textContent)), n++"></p></div>
    <script type="application/json" id="data">{ "n": 1 }</script>`);
  await click('p');
  expect(log).toEqual(['effect 1', 'effect 2', [2, 1], '2']);
});

test('timers end with their element', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'clearInterval'] });
  await mount(
    `<p at-state="{ n: 0 }" at-text="n" at-init="setInterval(() => n++, 10), clearTimeout(setTimeout(() => n = 99, 5))"></p>`,
  );
  await vi.advanceTimersByTimeAsync(25);
  expect(texts('p')).toEqual(['2']);
  $('p').remove();
  await Q.idle();
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
});

test('each row has its own refs, and those in a branch reach outside it', async () => {
  await mount(`<div at-state><p at-for="x in 2"><b><i at-ref="own" at-text="x"></i><u at-text="$refs.own.textContent"></u></b></p>
    <s at-text="$refs.late?.localName"></s><input at-if="true" at-ref="late"></div>`);
  expect(texts('u, s')).toEqual(['1', '2', 'input']);
});

test('at-cloak goes once bound, and again when it comes back', async () => {
  await mount('<p at-cloak></p>');
  expect($('[at-cloak]')).toBeNull();
  $('p').setAttribute('at-cloak', '');
  await Q.idle();
  expect($('[at-cloak]')).toBeNull();
});

test('a portal renders elsewhere with its scope, and leaves with its template', async () => {
  await mount(
    `<div at-state="{ n: 1 }"><template at-portal="aside"><p at-text="n" at-on="click: n++"></p></template></div><aside></aside>`,
  );
  await click('aside p');
  expect(texts('p')).toEqual(['2']);
  $('div').remove();
  await Q.idle();
  expect($('aside').childNodes).toHaveLength(0);
});

test('a portal waits for its target', async () => {
  await mount(`<template at-portal="#a"><p>a</p></template><template at-if="true"><div id="a"></div></template>
    <template at-portal="#b"><p>b</p></template>`);
  expect(takeMessages()).toEqual([expect.stringContaining('No element matches "#b"')]);
  document.body.insertAdjacentHTML('beforeend', '<div id="b"></div>');
  await Q.idle();
  expect(texts('div p')).toEqual(['a', 'b']);
});

test('at-init does nothing until it has the names that it needs, and then runs once', async () => {
  const state = await mount(
    '<p at-state="{ n: 0 }" at-init="n++; first(); second([n]); n > 9 && never()"></p>',
  );
  for (const name of ['first', 'second']) {
    expect([state.n, takeMessages()]).toEqual([0, [expect.stringContaining(`"${name}" is not`)]]);
    owned(() => provide({ [name]() {} }));
    await Q.idle();
  }
  expect(state.n).toBe(1);
});
