import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  directive,
  Effect,
  For,
  html,
  Let,
  Lifecycle,
  List,
  provide,
  Q,
  reactive,
  refresh,
  render,
  svg,
  withPlaceholder,
} from '../../src/entries/index.js';
import { $, $$, click, mount, owned, takeMessages, texts, type } from '../support/page.js';

/** Renders into an empty page, and gives the function that renders there again. */
async function show(view, page = '<main></main>') {
  await mount(page);
  const again = (next) => owned(() => render(next, $('main')));
  again(view);
  return again;
}

const deferred = () => {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
};
const hasReaders = (signal) => !!signal.node.subs;

describe('between tags', () => {
  test('a hole takes text, views, nodes and any list of them', async () => {
    const node = new Text('node');
    await show(
      html`<p>${'a'}${0}${null}${undefined}${false}|${html`<b>b</b>`}|${node}|${[1, [2, html`<i>3</i>`], new Set([4])]}</p>`,
    );
    expect(texts('p')).toEqual(['a0|b|node|1234']);
    expect(node.parentNode).toBe($('p'));
  });

  test('a hole goes from any kind of content to any other', async () => {
    const kinds = [
      ['text', () => 'text'],
      ['view', () => html`<b>view</b>`],
      ['two roots', () => html`<b>two</b> <i>roots</i>`],
      ['ab', () => ['a', html`<b>b</b>`]],
      ['node', () => new Text('node')],
      ['', () => null],
      ['signal', () => new Let('signal')],
    ];
    const view = (content) => html`<p>(${content})</p>`;
    const again = await show(view(''));
    for (const [, from] of kinds) {
      for (const [text, to] of kinds) {
        again(view(from()));
        again(view(to()));
        expect(texts('p')).toEqual([`(${text})`]);
      }
    }
  });

  test('signals and functions are followed until the hole gets something else', async () => {
    const count = new Let(1);
    const again = await show(html`<p>${count} ${() => count.value * 2} ${new Let(count)}</p>`);
    count.value = 4;
    await Q.idle();
    expect(texts('p')).toEqual(['4 8 4']);
    again(null);
    expect([$('main').textContent, hasReaders(count)]).toEqual(['', false]);
  });

  test('a condition is tested before the holes that it guards', async () => {
    const user = new Let({ name: 'Kim' });
    const other = new Let(0);
    await show(html`${() => user.value && html`<b>${() => other.value + user.value.name}</b>`}`);
    other.value++;
    user.value = null;
    await Q.idle();
    expect($('b')).toBe(null);
  });

  test('holes work in tables, selects, textareas and titles', async () => {
    await show(html`<table><tbody>${html`<tr>${html`<td>${1}</td>`}</tr>`}</tbody></table>
      <select .value=${'b'}>${['a', 'b'].map((name) => html`<option>${name}</option>`)}</select>
      <textarea>Dear ${'<b>Kim</b>'},</textarea><svg><title>${'Dot'}</title></svg>`);
    expect(texts('tbody > tr > td')).toEqual(['1']);
    expect([$('select').value, $('textarea').value, $('svg title').textContent]).toEqual([
      'b',
      'Dear <b>Kim</b>,',
      'Dot',
    ]);
  });

  test('a space beside a row is kept', async () => {
    await show(['a', 'b'].map((name) => html`<i>${name}</i> `));
    expect($('main').textContent).toBe('a b ');
  });

  test('svg makes shapes, and keeps the case of attributes', async () => {
    await show(html`<svg viewBox=${'0 0 9 9'}>${svg`<circle r=${2} /><a href=${'#x'}></a>`}</svg>`);
    expect($('svg').getAttribute('viewBox')).toBe('0 0 9 9');
    expect($('circle').getAttribute('r')).toBe('2');
    expect($('a')).toBeInstanceOf(SVGElement);
  });
});

describe('rendering again', () => {
  test('patches the holes and keeps the nodes, also from an effect', async () => {
    await mount('<main>old</main>');
    const name = new Let('a');
    owned(
      () =>
        new Effect(() => render(html`<p title=${name.value}>${name.value}</p><input>`, $('main'))),
    );
    const nodes = $$('main > *');
    $('input').value = 'typed';
    name.value = 'b';
    await Q.idle();
    expect($$('main > *').map((node, at) => node === nodes[at])).toEqual([true, true]);
    expect([$('main').textContent, $('p').title, $('input').value]).toEqual(['b', 'b', 'typed']);
  });

  test('parses a call site once', () => {
    const view = (text) => html`<p>${text}</p>`;
    view('first');
    const create = vi.spyOn(document, 'createElement');
    view('second');
    expect(create).not.toHaveBeenCalled();
    create.mockRestore();
  });

  test('sees an array that was changed in place', async () => {
    const items = ['a'];
    const again = await show(items);
    items.push('b');
    again(items);
    expect($('main').textContent).toBe('ab');
  });

  test('starts afresh when other code has emptied the target', async () => {
    const view = (text) => html`<p>${text}</p>`;
    const again = await show(view('a'));
    $('main').innerHTML = '<i>foreign</i>';
    again(view('b'));
    expect(texts('main > *')).toEqual(['b']);
  });

  test('keyed rows follow any order and keep their nodes', async () => {
    const again = await show(null);
    const lists = fc.array(fc.uniqueArray(fc.nat(9)), { maxLength: 6 });
    fc.assert(
      fc.property(lists, (orders) => {
        for (const ids of orders) {
          const before = new Map($$('li').map((row) => [row.textContent, row]));
          again(
            ids.map((id) => (id % 2 ? html`<li>${id}</li>` : html`<li>${id}</li><hr>`).key(id)),
          );
          expect(texts('li')).toEqual(ids.map(String));
          for (const row of $$('li')) expect(before.get(row.textContent) ?? row).toBe(row);
        }
      }),
      { seed: 4, numRuns: 40 },
    );
  });

  test('a key may change its template, and repeated keys are all shown', async () => {
    const again = await show([html`<b>1</b>`.key(1), html`<b>2</b>`.key(2)]);
    again([html`<i>2</i>`.key(2), html`<u>1</u>`.key(1), html`<s>1</s>`.key(1)]);
    expect($$('main > *').map((row) => row.localName + row.textContent)).toEqual([
      'i2',
      'u1',
      's1',
    ]);
    expect(takeMessages()).toEqual([expect.stringContaining('<main>: A key is repeated')]);
  });

  test('a repeated key is reported once, and rows with no key never', async () => {
    const rows = (...keys) => keys.map((key) => html`<b>${key}</b>`.key(key));
    const again = await show([...rows(undefined, null, undefined, 1), 'text', 'text']);
    expect(takeMessages()).toEqual([]);
    again(rows(1, 1));
    again(rows(1, 1, 2));
    expect(texts('b')).toEqual(['1', '1', '2']);
    expect(takeMessages()).toEqual([expect.stringContaining('A key is repeated')]);
  });

  test('a List and the queries derived from it are followed', async () => {
    const todos = new List([{ title: 'Tea', done: true }]);
    const open = todos.map((rows) => rows.filter((row) => !row.done));
    await show(
      html`<ul>${() => open.value.map((row) => html`<li>${row.title}</li>`.key(row))}</ul><p>${todos.map((rows) => rows.length)}</p>`,
    );
    todos.push({ title: 'Milk', done: false });
    todos.modify(0, { done: false });
    await Q.idle();
    expect(texts('li, p')).toEqual(['Tea', 'Milk', '2']);
  });
});

describe('later values', () => {
  test('the newest promise wins, and the content stays meanwhile', async () => {
    const [slow, quick] = [deferred(), deferred()];
    const content = new Let('start');
    await show(html`<p>${content}</p>`);
    content.value = slow.promise;
    Q.flush();
    expect(texts('p')).toEqual(['start']);
    content.value = quick.promise;
    quick.resolve(html`<b>quick</b>`);
    await Q.idle();
    slow.resolve('slow');
    await Q.idle();
    expect(texts('p')).toEqual(['quick']);
  });

  test('a placeholder shows only when the promise is slow', async () => {
    const slow = deferred();
    const wait = vi.fn(() => 'wait');
    await show(
      html`<p>${withPlaceholder(Promise.resolve('quick'), wait, 0)}</p><p>${withPlaceholder(slow.promise, 'wait', 1)}</p>`,
    );
    await vi.waitFor(() => expect(texts('p')).toEqual(['quick', 'wait']));
    slow.resolve('slow');
    await Q.idle();
    expect(texts('p')).toEqual(['quick', 'slow']);
    expect(wait).not.toHaveBeenCalled();
  });

  test('a rejection is reported, and ends the placeholder', async () => {
    const slow = deferred();
    await show(html`<p>${withPlaceholder(slow.promise, 'wait', 0)}</p>`);
    await vi.waitFor(() => expect(texts('p')).toEqual(['wait']));
    slow.reject(new Error('No network'));
    await Q.idle();
    expect([texts('p'), takeMessages()]).toEqual([[''], ['Attune: <p>: No network']]);
  });

  test('an async generator shows each value, and is closed with its hole', async () => {
    const steps = [deferred(), deferred()];
    const closed = vi.fn();
    async function* story() {
      try {
        yield 'one';
        yield html`<b>${await steps[0].promise}</b>`;
        yield await steps[1].promise;
        yield 'never';
      } finally {
        closed();
      }
    }
    const again = await show(story);
    await vi.waitFor(() => expect(texts('main')).toEqual(['one']));
    steps[0].resolve('two');
    await vi.waitFor(() => expect(texts('b')).toEqual(['two']));
    again('gone');
    steps[1].resolve('three');
    await vi.waitFor(() => expect(closed).toHaveBeenCalled());
    expect(texts('main')).toEqual(['gone']);
  });
});

describe('in a tag', () => {
  test('attributes, toggles and properties take values, signals and functions', async () => {
    const on = new Let(true);
    await show(html`<input title=${on.map(String)} ?disabled=${on} aria-busy=${on} .value=${() => +on.value}
      alt="a &amp; ${on.map((is) => is && 'b')} > ${'c'}" id='${'x'}' name=${'n'}/>`);
    const read = ({ title, disabled, value, alt, id, name }) => [
      title,
      disabled,
      $('input').getAttribute('aria-busy'),
      value,
      alt,
      id,
      name,
    ];
    expect(read($('input'))).toEqual(['true', true, 'true', '1', 'a & b > c', 'x', 'n']);
    on.value = false;
    await Q.idle();
    expect(read($('input'))).toEqual(['false', false, 'false', '0', 'a &  > c', 'x', 'n']);
  });

  test('class and style take objects, with signals in them', async () => {
    const on = new Let(true);
    await show(
      html`<p class=${['a', { b: on }]} style=${{ fontSize: '2px', '--on': on.map(Number) }}></p>`,
    );
    $('p').classList.add('foreign');
    on.value = false;
    await Q.idle();
    expect([$('p').className, $('p').style.cssText]).toEqual([
      'a foreign',
      'font-size: 2px; --on: 0;',
    ]);
  });

  test("a custom element's property gets a function or an object as it is", async () => {
    const save = vi.fn();
    const data = { a: 1 };
    await show(html`<not-defined .save=${save} .data=${data}></not-defined>`);
    expect($('not-defined').save).toBe(save);
    expect($('not-defined').data).toBe(data);
    expect(save).not.toHaveBeenCalled();
  });

  test('the newest listener runs, once, and none after the view has ended', async () => {
    const heard = [];
    const view = (listener) => html`<button @click=${listener} @myEvent=${listener}></button>`;
    const again = await show(view(() => heard.push('old')));
    const button = $('button');
    again(view(({ type }) => heard.push(type)));
    button.click();
    button.dispatchEvent(new Event('myEvent'));
    again(view(null));
    button.click();
    again(view({ handleEvent: () => heard.push('once'), once: true }));
    button.click();
    button.click();
    again(view(() => heard.push('ended')));
    again(null);
    button.click();
    expect(heard).toEqual(['click', 'myEvent', 'once']);
  });

  test('what a listener throws or rejects with is reported', async () => {
    await show(html`<button @click=${async () => Promise.reject(new Error('Late'))}></button>`);
    await click('button');
    expect(takeMessages()).toEqual(['Attune: <button @click="${…}">: Late']);
  });

  test('model binds a Let, or a field of a store, both ways', async () => {
    const age = new Let(3);
    const form = reactive({ name: 'Kim' });
    await show(html`<input id="age" model=${age}><input id="name" model=${[form, 'name']}>`);
    expect([$('#age').value, $('#name').value]).toEqual(['3', 'Kim']);
    await type($('#age'), '4');
    await type($('#name'), 'Jo');
    expect([age.value, form.name]).toEqual([4, 'Jo']);
    form.name = 'Al';
    await Q.idle();
    expect($('#name').value).toBe('Al');
  });

  test('a ref gets the element, and lets go of it with the view', async () => {
    const held = new Let();
    const seen = [];
    const view = () =>
      html`<p ref=${held}></p><b ref=${(element) => {
        seen.push(element.isConnected);
        return () => seen.push('gone');
      }}></b>`;
    const again = await show(view());
    expect(held.value).toBe($('p'));
    await Q.idle();
    again(view());
    await Q.idle();
    again(null);
    expect([held.value, seen]).toEqual([undefined, [true, 'gone']]);
  });

  test('bundles are spread, and one entry may follow another', async () => {
    const label = new Let('Save');
    const onclick = vi.fn();
    const named = {
      title: label,
      get 'aria-label'() {
        return this.title;
      },
    };
    const view = (extra) => html`<button class="own" ${named} ...${extra}></button>`;
    const again = await show(
      view([
        { onclick, class: 'big' },
        { style: { color: 'red' }, '?hidden': 1 },
      ]),
    );
    label.value = 'Send';
    await click('button');
    const read = ({ title, className, style, hidden }) => [
      title,
      $('button').getAttribute('aria-label'),
      className,
      style.color,
      hidden,
    ];
    expect(read($('button'))).toEqual(['Send', 'Send', 'own big', 'red', true]);
    again(view(null));
    await click('button');
    expect(read($('button'))).toEqual(['Send', 'Send', 'own', '', false]);
    expect(onclick).toHaveBeenCalledOnce();
  });
});

describe('with the rest of Attune', () => {
  test('directives, named signals and Lifecycles work inside, with the names around', async () => {
    const seen = [];
    owned(() => new Let('Kim', 'user-name'));
    owned(
      () =>
        new Lifecycle({
          attr: 'spy',
          onConnected() {
            seen.push('in');
            return () => seen.push('out');
          },
        }),
    );
    const again = await show(
      html`<div at-state="{ inner: 2 }">${html`<b spy at-text="outer + inner" at-on="click: outer++"></b>`}<i user-name></i><u at-if="outer > 1">more</u></div>`,
      '<main at-state="{ outer: 1 }"></main>',
    );
    await click('b');
    expect(texts('b, i, u')).toEqual(['4', 'Kim', 'more']);
    again(null);
    await Q.idle();
    expect(seen).toEqual(['in', 'out']);
  });

  test('a view finds the names of a place that is bound after it', async () => {
    await mount('');
    document.body.innerHTML = '<main at-state="{ late: 1 }"></main>';
    owned(() => render(html`<b at-text="late"></b>`, $('main')));
    await Q.idle();
    expect(texts('b')).toEqual(['1']);
  });

  test('a view that is rendered off the page is bound when it arrives', async () => {
    await mount('<main at-state="{ n: 1 }"></main>');
    const holder = document.createElement('div');
    owned(() => render(html`<b at-text="n"></b>`, holder));
    $('main').append(holder);
    await Q.idle();
    expect(texts('b')).toEqual(['1']);
  });

  test('a node in a hole, and an attribute from a hole, are bound too', async () => {
    const seen = [];
    owned(
      () =>
        new Lifecycle({
          attr: 'spy',
          onConnected: ({ element }) => void seen.push(element.localName),
        }),
    );
    const node = document.createElement('i');
    node.setAttribute('spy', '');
    await show([html`<p>${node}</p>`, html`<b ?spy=${true}></b>`, html`<u ${{ spy: true }}></u>`]);
    await Q.idle();
    expect(seen).toEqual(['i', 'b', 'u']);
  });

  test('.inner() renders in a Lifecycle, is repaired, and ends with it', async () => {
    const count = new Let(1);
    owned(
      () =>
        new Lifecycle({ attr: 'badge', onConnected: ({ html }) => html`<b>${count}</b>`.inner() }),
    );
    await mount('<p badge>old</p>');
    $('p').textContent = 'morphed';
    refresh();
    count.value++;
    await Q.idle();
    expect([texts('p'), texts('b')]).toEqual([['2'], ['2']]);
    $('p').remove();
    await Q.idle();
    expect(hasReaders(count)).toBe(false);
  });

  test('the contexts of directive() and For have html and swap too', async () => {
    const kinds = [];
    const setup = ({ html, swap, row, value }) => {
      kinds.push(typeof swap);
      html`<b>${row?.name ?? value}</b>`.inner();
    };
    directive('bold', setup);
    owned(
      () =>
        new For({
          listInstance: new List([{ name: 'row' }]),
          attr: 'rows',
          childLifeCycleCallback: setup,
        }),
    );
    await mount('<p at-bold="own"></p><ul rows><li></li></ul>');
    expect([texts('b'), kinds]).toEqual([
      ['own', 'row'],
      ['function', 'function'],
    ]);
  });

  test('a portal in a view goes with it', async () => {
    const again = await show(
      html`<template at-portal="aside"><b at-text="1 + 1"></b></template>`,
      '<main></main><aside></aside>',
    );
    expect(texts('aside b')).toEqual(['2']);
    again(null);
    expect(texts('b')).toEqual([]);
  });

  test('at-html takes a view and patches it', async () => {
    owned(() => provide({ badge: (count) => html`<b>${count}</b>` }));
    const names = await mount('<p at-state="{ n: 1 }" at-html="n ? badge(n) : \'none\'"></p>');
    const bold = $('b');
    names.n++;
    await Q.idle();
    expect([$('b') === bold, bold.textContent]).toEqual([true, '2']);
    names.n = 0;
    await Q.idle();
    expect($('p').innerHTML).toBe('none');
  });
});

describe('mistakes', () => {
  test.each([
    ['<!-- ', () => html`<!-- ${1} -->`],
    ['<script>', () => html`<script>${1}</script>`],
    ['<script src=', () => html`<script src=${1}></script>`],
    ['<svg><script>', () => html`<svg><script>${1}</script></svg>`],
    ['<style>', () => html`<style>${1}</style>`],
    ['<', () => html`<${'p'}>`],
    ['<p></', () => html`<p></${'p'}>`],
    ['<p data-', () => html`<p data-${'x'}="1"></p>`],
    ['<template>', () => html`<template>${1}</template>`],
    ['<p at-if="x">', () => html`<p at-if="x">${1}</p>`],
    ['<ul at-for="x in y"><li>', () => html`<ul at-for="x in y"><li>${1}</li></ul>`],
  ])('a hole after %s is refused', (before, make) => {
    expect(make).toThrow(`The hole after "${before}" cannot work`);
  });

  test('a wrong value is reported, and the rest renders', async () => {
    await show(
      html`<p>${{}}</p><a ${'text'}></a><i ref=${'name'}></i><input model=${'name'}><b>${'fine'}</b>`,
    );
    expect(texts('b')).toEqual(['fine']);
    expect(takeMessages()).toEqual([
      expect.stringMatching(/<p>: \[object Object\] cannot be shown as text/),
      expect.stringMatching(/<a .*takes an object/),
      expect.stringMatching(/<i ref.*takes a Let or a function/),
      expect.stringMatching(/<input model.*Write model=/),
    ]);
  });

  test('html is only a tag, and render needs a target', () => {
    expect(() => html('<b>')).toThrow('with no brackets');
    expect(() => html(['<b>'])).toThrow('with no brackets');
    expect(() => render('', null)).toThrow('Check the selector');
  });
});
