import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Effect, Fragment, h, html, Let, Q, render, tags } from '../../src/entries/index.js';
import { $, $$, click, mount, owned, takeMessages, texts } from '../support/page.js';

/** Shows a list whose rows a function builds anew for each change. */
async function showList(first, row) {
  const items = new Let(first);
  await mount('');
  document.body.append(owned(() => h('ul', null, () => items.value.map(row))));
  return async (next) => {
    items.value = next;
    await Q.idle();
  };
}

const hasReaders = (signal) => signal.node.subs !== undefined;
const same = (now, before) => now.map((node) => before.indexOf(node));

describe.each([
  ['h', (id) => h('li', { key: id }, id, h('input'))],
  ['tags', (id) => tags.li({ key: id }, id, tags.input())],
  ['a function', (id) => h(() => h('li', null, id, h('input')), { key: id })],
  ['a function that gives a view', (id) => h(() => html`<li>${id}<input></li>`, { key: id })],
  ['a fragment', (id) => h(Fragment, { key: id }, h('li', null, id), h('input'))],
])('rows of %s', (_way, row) => {
  test('keep their nodes, and what was typed, wherever they move', async () => {
    const change = await showList(['a', 'b', 'c'], row);
    const before = $$('li');
    $('input').value = 'typed';
    await change(['c', 'd', 'a']);
    expect([texts('li'), same($$('li'), before)]).toEqual([
      ['c', 'd', 'a'],
      [2, -1, 0],
    ]);
    expect($$('input').map(({ value }) => value)).toEqual(['', '', 'typed']);
    expect($('[key]')).toBe(null);
  });
});

test('a kept row shows its newest attributes, text and listener', async () => {
  const picked = [];
  const change = await showList([{ id: 1, name: 'Tea', title: 'hot' }], ({ id, name, ...rest }) =>
    h('li', { key: id, ...rest }, h('b', { onclick: () => picked.push(name) }, name)),
  );
  const bold = $('b');
  await change([{ id: 1, name: 'Milk', lang: 'en' }]);
  await click(bold);
  expect([$('li').outerHTML, picked]).toEqual(['<li lang="en"><b>Milk</b></li>', ['Milk']]);
});

test('a row follows its signals for as long as it is shown, and no longer', async () => {
  const marks = { a: new Let('1'), b: new Let('2') };
  const change = await showList(['a', 'b'], (id) =>
    h('li', { key: id, class: { [id]: marks[id] } }, h('b', null, marks[id])),
  );
  await change(['b', 'a']);
  await change(['a']);
  marks.a.value = '3';
  await Q.idle();
  expect([texts('li.a'), hasReaders(marks.b)]).toEqual([['3'], false]);
  await change([]);
  expect(hasReaders(marks.a)).toBe(false);
});

test('a ref stays with the element that is shown', async () => {
  const held = new Let();
  const seen = vi.fn();
  const change = await showList([1], (id) =>
    h('li', { key: id, ref: held }, h('b', { ref: seen })),
  );
  await Q.idle();
  await change([1]);
  expect(held.value).toBe($('li'));
  expect(seen.mock.calls.map(([element]) => element === $('b'))).toEqual([true]);
});

test('a node that was built elsewhere is moved between rows, and not patched', async () => {
  const [editor, badge] = [h('input'), new Let(h('i'))];
  const change = await showList([{ id: 1, isOpen: true }, { id: 2 }], ({ id, isOpen }) =>
    h('li', { key: id }, isOpen ? editor : h('input'), id === 1 && badge),
  );
  await change([{ id: 1 }, { id: 2, isOpen: true }]);
  expect([$$('input').indexOf(editor), $$('input').length]).toEqual([1, 2]);
  expect($('li i')).toBe(badge.value);
});

test('an element around keyed rows is kept too, when it is rendered again', async () => {
  await mount('<main></main>');
  const ids = new Let([1, 2]);
  const list = () =>
    h(
      'ul',
      null,
      ids.value.map((id) => h('li', { key: id }, id)),
    );
  owned(() => new Effect(() => render(list(), $('main'))));
  const before = $$('ul, li');
  ids.value = [2, 1];
  await Q.idle();
  expect(same($$('ul, li'), before)).toEqual([0, 2, 1]);
});

test('rows that a derived value holds work each time that they are shown', async () => {
  const [ids, isOpen, mark] = [new Let([1, 2]), new Let(true), new Let('a')];
  await mount('<main></main>');
  owned(() => {
    const rows = ids.map((all) =>
      all.map((id) => h(Fragment, { key: id }, h('b', null, id), mark)),
    );
    rows.subscribe(() => {});
    render(() => isOpen.value && rows, $('main'));
  });
  for (const [signal, value, text] of [
    [ids, [2, 1], '2a1a'],
    [isOpen, false, ''],
    [isOpen, true, '2a1a'],
    [mark, 'b', '2b1b'],
    [isOpen, false, ''],
    [isOpen, true, '2b1b'],
  ]) {
    signal.value = value;
    await Q.idle();
    expect($('main').textContent).toBe(text);
  }
});

test('a repeated key is reported, and a custom element still gets its key', async () => {
  await showList([1, 1], (id) => h('x-row', { key: id }, id));
  expect(texts('x-row[key="1"]')).toEqual(['1', '1']);
  expect(takeMessages()).toEqual([expect.stringContaining('A key is repeated')]);
});

test('a patched tree equals one that is built afresh', async () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.record({
      tag: fc.constantFrom('b', 'i', Fragment),
      title: fc.option(fc.constantFrom('x', 'y')),
      children: fc.uniqueArray(
        fc.record({
          key: fc.nat(4),
          way: fc.constantFrom('keyed', 'plain', 'function'),
          child: fc.oneof({ maxDepth: 3 }, fc.constantFrom('s', 't', null), tie('tree')),
        }),
        { selector: ({ key }) => key, maxLength: 3 },
      ),
    }),
  }));
  const build = (node, key) => {
    if (!node?.tag) return node;
    const children = node.children.map(({ key, way, child }) =>
      way === 'function'
        ? () => build(child, key)
        : build(child, way === 'keyed' ? key : undefined),
    );
    return h(node.tag, { key, title: node.title }, ...children);
  };
  const markupOf = (element) => element.innerHTML.replaceAll('<!---->', '');
  await mount('<main></main>');
  const shown = new Let(null);
  owned(() => render(() => build(shown.value, 'root'), $('main')));
  fc.assert(
    fc.property(tree, (next) => {
      shown.value = next;
      Q.flush();
      expect(markupOf($('main'))).toBe(markupOf(owned(() => h('main', null, build(next)))));
    }),
    { seed: 7, numRuns: 120, endOnFailure: true },
  );
});

test('a patch writes to no text that is the same, as that would clear a selection', async () => {
  const change = await showList(['hot'], (note) => h('li', { key: 1 }, h('b', null, 'Tea'), note));
  const changed = [];
  const observer = new MutationObserver((records) => changed.push(...records));
  observer.observe($('ul'), { characterData: true, childList: true, subtree: true });
  await change(['cold']);
  changed.push(...observer.takeRecords());
  observer.disconnect();
  expect(changed.map(({ type, target }) => [type, target.textContent])).toEqual([
    ['characterData', 'cold'],
  ]);
});

test('all within an element follows its signals for as long as another element holds it', async () => {
  const mark = new Let('a');
  let card;
  const builder = new Effect(() => {
    card = h('p', null, h('b', null, h('i', null, mark)));
  });
  const holder = new Effect(() => void h('main', null, card));
  builder.remove$();
  mark.value = 'b';
  await Q.idle();
  expect(card.textContent).toBe('b');
  holder.remove$();
  expect(hasReaders(mark)).toBe(false);
});

test('a child that a second element has taken is no longer patched by the first', async () => {
  const asides = [];
  const change = await showList(['Tea'], (name) => {
    const bold = h('b', null, name);
    const row = h('li', { key: 1 }, bold, '!');
    if (name === 'Tea') asides.push(h('aside', null, bold));
    return row;
  });
  expect(texts('li')).toEqual(['!']);
  await change(['Milk']);
  expect([$('li').innerHTML, asides[0].innerHTML]).toEqual(['<b>Milk</b>!', '<b>Tea</b>']);
});
