import { expect, test, vi } from 'vitest';
import { CRUD, Effect, FSsrc, helper, Let, List, Q } from '../../../../src/entries/index.js';
import { $, $$, mount, owned, takeReports } from '../../../support/page.js';

function deferred() {
  const parts = {};
  return Object.assign(new Promise((resolve) => (parts.resolve = resolve)), parts);
}

test('CRUD calls take turns, and a write reads again with the last arguments', async () => {
  const log = [];
  const slow = deferred();
  const logs =
    (name, result) =>
    (...args) =>
      log.push(`${name} ${args}`) && result;
  const signal = new List();
  const crud = new CRUD({
    signal,
    read: logs('read', [1]),
    create: { asyncCallback: logs('create', slow), updateRead: true },
    update: { asyncCallback: logs('update') },
    delete_: { asyncCallback: logs('delete') },
  });
  const pending = [];
  owned(() => new Effect(() => void pending.push(crud.pending)));
  const calls = [crud.read('p2'), crud.create('a'), crud.update('b', 1), crud.delete('c')];
  await vi.waitFor(() => expect(log).toEqual(['read p2', 'create a']));
  slow.resolve('made');
  await Q.idle();
  expect(log.slice(2)).toEqual(['read p2', 'update b,1', 'delete c']);
  expect([await calls[1], signal.value, pending]).toEqual(['made', [1], [false, true, false]]);
});

test('a failed CRUD call rejects, keeps the value and holds up no other', async () => {
  const signal = new Let('old');
  const crud = new CRUD({
    signal,
    read: async (value) => value ?? Promise.reject(new Error('Down')),
  });
  await expect(crud.read()).rejects.toThrow('Down');
  expect([signal.value, crud.error.message, crud.pending]).toEqual(['old', 'Down', false]);
  await expect(crud.delete()).rejects.toThrow('needs delete_');
  await crud.read('new');
  expect([signal.value, crud.error]).toEqual(['new', undefined]);
  expect(() => new CRUD({ signal })).toThrow('a read function');
});

test('a CRUD writes nothing after its owner has ended', async () => {
  const signal = new Let('old');
  new Effect(() => void new CRUD({ signal, read: async () => 'new' }).read()).remove$();
  await Q.idle();
  expect(signal.value).toBe('old');
});

test('FSsrc maps each path once, now and later, and leaves web URLs', async () => {
  const map = vi.fn(async (path) => (path === 'keep.png' ? undefined : `asset://${path}`));
  owned(() => new FSsrc(map));
  await mount(`<img src="/a.png"><a href="C:\\b.txt"></a><object data="c.pdf"></object>
    <img src="keep.png"><a href="#top"></a><a href="https://example.com/"></a>`);
  const urls = () => $$('body > *').map(({ attributes }) => attributes[0].value);
  expect(urls()).toEqual([
    'asset:///a.png',
    'asset://C:\\b.txt',
    'asset://c.pdf',
    'keep.png',
    '#top',
    'https://example.com/',
  ]);
  document.body.append($('img').cloneNode());
  $('img').setAttribute('src', 'd.png');
  await Q.idle();
  expect([urls()[0], urls().at(-1), map.mock.calls.length]).toEqual([
    'asset://d.png',
    'asset:///a.png',
    5,
  ]);
});

test('FSsrc lets the newest path win, reports a failure, and can be stopped', async () => {
  const slow = deferred();
  const replies = { slow: () => slow, fast: () => 'blob:fast', bad: () => 'javascript:go()' };
  const mapper = owned(() => new FSsrc((path) => replies[path]()));
  await mount('<a href="bad"></a><img>');
  expect(takeReports()).toMatchObject([{ element: $('a'), attribute: 'href' }]);
  $('img').setAttribute('src', 'slow');
  await helper.timeout(0);
  $('img').setAttribute('src', 'fast');
  await vi.waitFor(() => expect($('img').src).toBe('blob:fast'));
  slow.resolve('blob:slow');
  await Q.idle();
  expect($('img').src).toBe('blob:fast');
  mapper.disconnect();
  $('img').setAttribute('src', 'fast');
  await Q.idle();
  expect($('img').getAttribute('src')).toBe('fast');
});

test('helper converts case, and writes attributes that parse back', async () => {
  expect([helper.toCamelCase('user-name'), helper.toKebabCase('userName')]).toEqual([
    'userName',
    'user-name',
  ]);
  const title = `"'><b>&amp;`;
  await mount(
    `<p ${helper.attributes({ title, hidden: true, id: null, inert: false, 'aria-busy': false, n: 0 })}></p>`,
  );
  const parsed = [...$('p').attributes].map(({ name, value }) => [name, value]);
  expect(Object.fromEntries(parsed)).toEqual({ title, hidden: '', 'aria-busy': 'false', n: '0' });
  expect(helper.attributes({ draggable: true, spellcheck: false })).toBe(
    'draggable="true" spellcheck="false"',
  );
  expect(() => helper.attributes({ 'a b': 1 })).toThrow('cannot be written');
  expect(() => helper.attributes({ srcdoc: '<b>' })).toThrow('cannot be written');
  expect(() => helper.attributes({ onclick: 'go()' })).toThrow('would run as code');
});
