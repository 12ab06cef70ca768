import { describe, expect, test, vi } from 'vitest';
import { Effect, html, Let, Q, render, tags, WebComponent } from '../../../src/entries/index.js';
import { $, $$, click, mount, owned, takeMessages } from '../../support/page.js';

/** Defines a component with a made-up name, and shows one instance with those attributes. */
async function show(options, attributes = '') {
  const { tagName } = new WebComponent(options);
  await mount(`<${tagName} ${attributes}></${tagName}>`);
  return $(tagName);
}

const shown = (element) => element.shadowRoot.textContent;
const inside = (element, selector) => element.shadowRoot.querySelector(selector);
const counter = {
  props: { count: 0, label: { default: 'Add', reflect: true } },
  onConnected: ({ props }) =>
    html`<button @click=${() => props.count.value++}>${props.label} ${props.count}</button>`,
};

describe('props', () => {
  test('each is a Let, a property and an attribute', async () => {
    const element = await show(counter, 'count="2"');
    await click(inside(element, 'button'));
    expect([shown(element), element.count, element.getAttribute('count')]).toEqual([
      'Add 3',
      3,
      '2',
    ]);
    element.setAttribute('count', '2');
    element.label = 'Plus';
    await Q.idle();
    expect(shown(element)).toBe('Plus 2');
    element.removeAttribute('count');
    expect(element.count).toBe(0);
  });

  test('an attribute is read by the type of the default, by a given type, or by a parser', async () => {
    const element = await show(
      {
        props: {
          userName: '',
          open: false,
          shut: true,
          tags: [],
          size: Number,
          at: { type: Date },
          words: { default: [], parse: (text) => text.split(' ') },
        },
      },
      'user-name="7" open shut="false" tags="[1]" size="2" at="2020-01-02" words="a b"',
    );
    const { userName, open, shut, tags, size, at, words } = element;
    expect([userName, open, shut, tags, size, at, words]).toEqual([
      '7',
      true,
      false,
      [1],
      2,
      new Date('2020-01-02'),
      ['a', 'b'],
    ]);
  });

  test('a default may be a function of the element, and is never shared', async () => {
    const { tagName } = new WebComponent({
      props: { name: (element) => element.id, tree: { leaves: [] } },
    });
    await mount(`<${tagName} id="a"></${tagName}><${tagName} id="b"></${tagName}>`);
    $('#a').tree.leaves.push(1);
    expect([$('#b').name, $('#b').tree]).toEqual(['b', { leaves: [] }]);
  });

  test('a bad attribute or a wrong type is reported', async () => {
    const element = await show({ props: { count: 1, list: [] } }, 'count="many" list="[oops"');
    expect([element.count, element.list]).toEqual([1, []]);
    element.count = '2';
    expect(takeMessages()).toEqual([
      expect.stringMatching(/count="many">: This prop takes a number/),
      expect.stringMatching(/list="\[oops">: .*JSON/),
      expect.stringMatching(/"count" takes a Number, but got a String/),
    ]);
  });

  test('reflection goes both ways, with no loop and no respelling', async () => {
    const onChange = vi.fn();
    const list = [1];
    const element = await show(
      {
        props: {
          size: { default: 0, reflect: true },
          open: { default: true, reflect: true },
          list: { default: [], reflect: true, onChange },
        },
      },
      'size="1.0"',
    );
    const attributes = () => ['size', 'open', 'list'].map((name) => element.getAttribute(name));
    expect(attributes()).toEqual(['1.0', '', '[]']);
    Object.assign(element, { size: 2, open: false, list });
    await Q.idle();
    expect(attributes()).toEqual(['2', null, '[1]']);
    expect(element.list).toBe(list);
    expect(onChange.mock.calls).toEqual([[[1], [], element]]);
  });

  test('an equal value does nothing, unless the prop asks', async () => {
    const changes = [];
    const element = await show({
      props: { calm: 1, eager: { default: 1, always: true } },
      onConnected: ({ onPropChanged }) => onPropChanged((change) => changes.push(change)),
    });
    Object.assign(element, { calm: 1, eager: 1 });
    await Q.idle();
    expect(changes).toEqual([{ name: 'eager', newValue: 1, oldValue: 1 }]);
  });

  test('a property that was set before the definition is kept, over the attribute', async () => {
    await mount('<x-early count="1"></x-early>');
    $('x-early').count = 5;
    new WebComponent({ ...counter, tagName: 'x-early' });
    await Q.idle();
    await click(inside($('x-early'), 'button'));
    expect([shown($('x-early')), $('x-early').count]).toEqual(['Add 6', 6]);
  });

  test('a computed prop is cached and read-only', async () => {
    const double = vi.fn(({ count }) => count.value * 2);
    const element = await show({
      props: { count: 2 },
      computed: { double },
      onConnected: ({ props }) => props.double,
    });
    expect([element.double, element.double, shown(element), double.mock.calls.length]).toEqual([
      4,
      4,
      '4',
      1,
    ]);
    element.count = 3;
    expect(element.double).toBe(6);
    expect(() => (element.double = 1)).toThrow('read-only');
  });

  test('props and state are names inside the root, and props reflect there by attribute', async () => {
    const { tagName } = new WebComponent({
      props: { userName: '' },
      state: { clicks: 0 },
      onConnected: () =>
        html`<b user-name></b><i at-text="userName + clicks" at-on="click: clicks++"></i>`,
    });
    await mount(
      `<${tagName} user-name="a"></${tagName}><${tagName} user-name="b"></${tagName}><p user-name>page</p>`,
    );
    await click(inside($(tagName), 'i'));
    expect([...$$(tagName).map(shown), $('p').textContent, $(tagName).clicks]).toEqual([
      'aa1',
      'bb0',
      'page',
      undefined,
    ]);
  });

  test('a component starts with the props that the page binds, in light DOM too', async () => {
    const first = [];
    const { tagName } = new WebComponent({
      props: { n: 0 },
      shadow: false,
      onConnected({ props }) {
        first.push(props.n.value);
        return html`<b at-text="n"></b>`;
      },
    });
    const names = await mount(
      `<div at-state="{ n: 1 }"><${tagName} at-bind="n: n + 1">old</${tagName}></div>`,
    );
    names.n = 5;
    await Q.idle();
    expect([first, $(tagName).textContent, $(tagName).shadowRoot]).toEqual([[2], '6', null]);
  });
});

describe('updates', () => {
  test('come in a fixed order, once for many writes', async () => {
    const log = [];
    const element = await show({
      props: {
        n: {
          default: 0,
          reflect: true,
          onChange: (now, before) => log.push(`own ${before}>${now}`),
        },
      },
      onConnected({
        props,
        root,
        onPropChanged,
        onAttributeChanged,
        onBeforeUpdate,
        onFirstUpdated,
        onUpdated,
      }) {
        onPropChanged(({ name }) => log.push(`prop ${name}`));
        onAttributeChanged(({ newValue }) => log.push(`attribute ${newValue}`));
        onBeforeUpdate(() => log.push(`before ${root.textContent}`));
        onFirstUpdated(() => log.push('first'));
        onUpdated(() => log.push(`updated ${root.textContent}`));
        return () => {
          log.push('render');
          return html`${props.n.value}${props.n}`;
        };
      },
    });
    expect(log.splice(0)).toEqual(['attribute 0', 'before ', 'render', 'first', 'updated 00']);
    element.n = 1;
    element.n = 2;
    await Q.idle();
    expect(log).toEqual(['own 0>2', 'prop n', 'attribute 2', 'before 00', 'render', 'updated 22']);
  });

  test('a view function runs again for what it read, or on demand, and keeps its nodes', async () => {
    const read = new Let('a');
    let runs = 0;
    let update;
    const element = await show({
      props: { unread: 0 },
      onConnected(context) {
        ({ update } = context);
        return () => html`<p>${read.value}${++runs}</p>`;
      },
    });
    const paragraph = inside(element, 'p');
    for (const [act, text] of [
      [() => element.unread++, 'a1'],
      [() => (read.value = 'b'), 'b2'],
      [update, 'b3'],
    ]) {
      act();
      await Q.idle();
      expect(paragraph.textContent).toBe(text);
    }
  });

  test('a component may be async, and so may its view function', async () => {
    const element = await show({
      props: { n: 1 },
      async onConnected({ props }) {
        await null;
        return async () => html`<b>${props.n.value}</b>`;
      },
    });
    element.n++;
    await Q.idle();
    expect(shown(element)).toBe('2');
  });

  test('a failure names the element, and stops no other hook', async () => {
    const element = await show({
      onConnected({ onBeforeUpdate }) {
        onBeforeUpdate(() => JSON.parse(''));
        return 'shown';
      },
    });
    expect([shown(element), takeMessages()]).toEqual([
      'shown',
      [expect.stringContaining(`<${element.localName}>: `)],
    ]);
  });
});

describe('on and off the page', () => {
  test('a move keeps all, and a return runs it again with its props and state', async () => {
    const outside = new Let('');
    const log = [];
    const element = await show({
      props: { n: 0 },
      state: { visits: 0 },
      onConnected({ props, state, signal, onDisconnected }) {
        state.visits++;
        onDisconnected(() => log.push('out'));
        signal.addEventListener('abort', () => log.push('aborted'));
        return html`<b @click=${() => props.n.value++}>${props.n}/${state.visits}${outside}</b>`;
      },
    });
    const bold = inside(element, 'b');
    document.body.appendChild(document.createElement('div')).append(element);
    await click(bold);
    expect([inside(element, 'b') === bold, shown(element), log]).toEqual([true, '1/1', []]);
    element.remove();
    await Q.idle();
    expect([log.sort(), outside.node.subs]).toEqual([['aborted', 'out'], undefined]);
    document.body.append(element);
    await Q.idle();
    await click(inside(element, 'b'));
    expect(shown(element)).toBe('2/2');
  });

  test('an effect that inserts a component neither owns nor tracks it', async () => {
    const other = new Let(0);
    const component = new WebComponent({
      ...counter,
      props: { ...counter.props, seed: () => other.value },
    });
    const again = new Let(0);
    let runs = 0;
    let element;
    await mount('');
    owned(
      () =>
        new Effect((first) => {
          runs += 1 + 0 * again.value;
          if (!first) return;
          element = document.body.appendChild(component.element());
          element.setAttribute('count', '1');
        }),
    );
    other.value++;
    await Q.idle();
    expect(runs).toBe(1);
    again.value++;
    await click(inside(element, 'button'));
    expect(shown(element)).toBe('Add 2');
  });

  test('a view in light DOM comes back after other code has emptied the element', async () => {
    const element = await show({ ...counter, shadow: false });
    element.replaceChildren();
    await Q.idle();
    await click('button');
    expect(element.textContent).toBe('Add 1');
  });

  test('parent and children follow the page', async () => {
    const tab = new WebComponent({
      onConnected: ({ parent }) => parent('x-tabs').map((tabs) => tabs?.id ?? 'none'),
    });
    new WebComponent({
      tagName: 'x-tabs',
      onConnected: ({ children }) =>
        [children(tab), children(tab, { deep: true })].map((found) =>
          found.map((all) => all.length),
        ),
    });
    await mount(
      `<x-tabs id="a">${tab.string()}<div>${tab.string()}</div></x-tabs><x-tabs id="b"></x-tabs>`,
    );
    const [first, second] = $$(tab.tagName);
    expect([$('#a'), $('#b'), first, second].map(shown)).toEqual(['12', '00', 'a', 'a']);
    $('#b').append(first);
    document.body.append(second);
    await Q.idle();
    expect([$('#a'), $('#b'), first, second].map(shown)).toEqual(['00', '11', 'b', 'none']);
  });

  test('context comes from the nearest provider, across shadow roots, late, and after a move', async () => {
    const user = new WebComponent({
      onConnected: ({ consumeContext }) => consumeContext('theme', 'plain'),
    });
    const frame = new WebComponent({ onConnected: () => user.element() });
    await mount(
      `<x-theme name="outer"><x-theme name="inner">${frame.string()}</x-theme></x-theme>`,
    );
    const seen = async () => {
      await Q.idle();
      return shown(inside($(frame.tagName), user.tagName));
    };
    expect(await seen()).toBe('plain');
    new WebComponent({
      tagName: 'x-theme',
      props: { name: '' },
      onConnected: ({ props, provideContext }) => provideContext('theme', props.name),
    });
    expect(await seen()).toBe('inner');
    $('[name=inner]').name = 'dark';
    expect(await seen()).toBe('dark');
    $('x-theme').append($(frame.tagName));
    expect(await seen()).toBe('outer');
  });
});

describe('ways to define and use', () => {
  test('emit fires out of the root, and passes on the event of a child', async () => {
    let context;
    const element = await show({
      shadow: 'closed',
      onConnected(given) {
        context = given;
        return html`<input @change=${given.emit}><input>`;
      },
    });
    const heard = [];
    for (const type of ['pick', 'change']) {
      document.addEventListener(
        type,
        (event) => {
          heard.push([event.target === element, event.detail]);
          event.preventDefault();
        },
        { once: true },
      );
    }
    expect(context.emit('pick', 7)).toBe(false);
    context.query('input').dispatchEvent(new CustomEvent('change', { bubbles: true, detail: 8 }));
    expect(heard).toEqual([
      [true, 7],
      [true, 8],
    ]);
    expect([element.shadowRoot, context.queryAll('input').length]).toEqual([null, 2]);
  });

  test('a template element is the view', async () => {
    const { tagName } = new WebComponent({ props: { name: '' }, template: '#card' });
    await mount(
      `<template id="card"><b at-text="name"></b></template><${tagName} name="Kim"></${tagName}>`,
    );
    expect(shown($(tagName))).toBe('Kim');
  });

  test('with no view the children show, and in light DOM they see the props', async () => {
    expect((await show({})).shadowRoot.innerHTML).toBe('<slot></slot>');
    const { tagName } = new WebComponent({ props: { name: '' }, shadow: false });
    await mount(`<${tagName} name="Kim"><b at-text="name"></b></${tagName}>`);
    expect($('b').textContent).toBe('Kim');
  });

  test('a base class keeps its members and its callbacks', async () => {
    const log = [];
    class Base extends HTMLElement {
      static get observedAttributes() {
        return ['own'];
      }
      connectedCallback() {
        log.push('connected');
      }
      attributeChangedCallback(name) {
        log.push(name);
      }
    }
    const element = await show(
      { ...counter, base: Base, props: { count: 0, label: '' } },
      'own count="1"',
    );
    expect([element instanceof Base, log, element.count]).toEqual([
      true,
      ['own', 'count', 'connected'],
      1,
    ]);
  });

  test('several are defined at once, from functions or options', async () => {
    const defined = WebComponent.define({
      'x-one': () => html`one`,
      'x-two': { onConnected: ({ html }) => html`two`.inner() },
    });
    await mount(defined['x-one'].string() + defined['x-two'].string());
    expect($$('body > *').map(shown)).toEqual(['one', 'two']);
  });

  test('element() and string() make instances with props and slots', async () => {
    const card = new WebComponent({ props: { userName: '', tags: [], open: true } });
    const name = new Let('Kim');
    const element = owned(() =>
      card.element({
        props: { userName: name },
        slots: { default: 'Hi', top: tags.b('B'), end: 'E' },
      }),
    );
    name.value = 'Jo';
    await Q.idle();
    expect([element.userName, element.innerHTML]).toEqual([
      'Jo',
      'Hi<b slot="top">B</b><span slot="end">E</span>',
    ]);
    const text = card.string({
      props: { userName: '"x', tags: [1], open: false },
      slots: { default: '<b>' },
    });
    expect(text).toBe(
      `<${card.tagName} user-name="&quot;x" tags="[1]" open="false">&lt;b&gt;</${card.tagName}>`,
    );
  });

  test('html and render work alone, in any custom element', async () => {
    customElements.define(
      'x-plain',
      class extends HTMLElement {
        connectedCallback() {
          render(html`<b at-text="1 + 1"></b>${'!'}`, this.attachShadow({ mode: 'open' }));
        }
      },
    );
    await mount('<x-plain></x-plain>');
    expect(shown($('x-plain'))).toBe('2!');
  });

  test('a bad or a taken name is refused', () => {
    customElements.define('x-taken', class extends HTMLElement {});
    expect(() => new WebComponent({ tagName: 'Card' })).toThrow('lower case and a hyphen');
    expect(() => new WebComponent({ tagName: 'x-taken' })).toThrow('defined already');
  });
});

test('defining a tag again updates its elements, and keeps their props and state', async () => {
  const element = await show(
    {
      tagName: 'x-hot',
      props: { n: 0 },
      state: { clicks: 0 },
      onConnected: ({ state }) => html`<b @click=${() => state.clicks++}></b>`,
    },
    'extra="x"',
  );
  element.n = 4;
  await click(inside(element, 'b'));
  new WebComponent({
    tagName: 'x-hot',
    props: { n: 0, extra: '' },
    state: { clicks: 0, more: '!' },
    onConnected: ({ props, state }) => html`${props.n}${props.extra}${state.clicks}${state.more}`,
  });
  await Q.idle();
  expect([shown(element), element.extra]).toEqual(['4x1!', 'x']);
  expect(() => new WebComponent({ tagName: 'x-hot', shadow: false })).toThrow('Reload the page');
});
