import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Lifecycle, provide, Q, refresh } from '../../../src/entries/index.js';
import { $, mount, owned } from '../../support/page.js';

/** Fragments whose look depends only on the page-wide state, and on the expression in `%`. */
const WIDGETS = [
  '<p probe at-text="%" at-class="odd: n % 2" at-show="on"></p>',
  '<p probe at-state="{ own: 1 }" at-derived="sum: own + %"><b probe at-text="sum" at-class="\'k\' + n"></b></p>',
  '<ul probe at-for="x in xs"><li probe at-text="x + %" at-class="on: x === n"></li><li>sample</li></ul>',
  '<div at-for="x in xs"><p probe at-if="x % 2" at-for="y in x"><b probe at-text="y * %"></b></p><i at-else></i></div>',
  '<div><hr><template at-for="(x, i) in xs"><b probe at-text="i"></b>,<template at-if="on">[<i probe at-text="%"></i>]</template></template><hr></div>',
  '<div><p probe at-if="on" at-bind="title: %"><b at-if="n > 1" probe></b></p><p at-else="n" probe at-text="%"></p></div>',
  '<div><aside id="far-ID"></aside><template at-if="on"><template at-portal="#far-ID"><b probe at-text="%"></b></template></template></div>',
];

const index = fc.nat(20);
const step = fc.oneof(
  fc.tuple(
    fc.constant('set'),
    fc.record(
      { n: fc.nat(3), on: fc.boolean(), xs: fc.shuffledSubarray([1, 2, 3, 4]) },
      { requiredKeys: [] },
    ),
  ),
  ...[
    'insert',
    'insert',
    'move',
    'remove',
    'park',
    'unpark',
    'edit',
    'restore',
    'clone',
    'shuffle',
  ].map((name) => fc.tuple(fc.constant(name), index, index)),
);

/** A tree as text, without comments and the attributes that only serve the engine. */
function picture(node) {
  if (node.nodeType === 3) return node.data;
  if (node.nodeType === 8 || node.localName === 'template') return '';
  const look = [node.localName, [...node.classList].sort(), node.title, node.style.display];
  return `<${look}>${[...node.childNodes].map(picture).join('')}</>`;
}

/** The widgets on the page, each with the markup that a fresh render would start from. */
class Walk {
  widgets = [];
  parked = [];
  made = 0;

  constructor(state) {
    this.state = state;
  }

  markup({ kind, expression }) {
    const source = WIDGETS[kind].replaceAll('ID', ++this.made).replace(/%(?=")/g, expression);
    return `<section>${source}</section>`;
  }

  pick(at) {
    return this.widgets[at % this.widgets.length];
  }

  place(widget, at) {
    this.widgets = this.widgets.filter((other) => other !== widget);
    const position = at % (this.widgets.length + 1);
    $('main').insertBefore(widget.element, this.widgets[position]?.element ?? null);
    this.widgets.splice(position, 0, widget);
  }

  set(patch) {
    Object.assign(this.state, structuredClone(patch));
  }

  insert(kind, at) {
    const widget = { kind: kind % WIDGETS.length, expression: 'n' };
    widget.element = document
      .createRange()
      .createContextualFragment(this.markup(widget)).firstChild;
    this.place(widget, at);
  }

  move(which, at) {
    if (this.pick(which)) this.place(this.pick(which), at);
  }

  remove(which) {
    const widget = this.pick(which);
    widget?.element.remove();
    this.widgets = this.widgets.filter((other) => other !== widget);
  }

  park(which) {
    if (this.pick(which)) this.parked.push(this.pick(which));
    this.remove(which);
  }

  unpark(at) {
    if (this.parked[0]) this.place(this.parked.pop(), at);
  }

  /** Only the first two kinds have their expression outside a pattern, where it can be edited. */
  edit(which, by) {
    const widget = this.pick(which);
    if (!(widget?.kind < 2)) return;
    widget.expression = `n * ${by}`;
    const [name, start] = widget.kind ? ['at-derived', 'sum: own + '] : ['at-text', ''];
    widget.element.firstChild.setAttribute(name, start + widget.expression);
  }

  restore() {
    const snapshot = $('main').innerHTML;
    $('main').innerHTML = snapshot;
    this.widgets.forEach((widget, at) => void (widget.element = $('main').children[at]));
  }

  clone(which) {
    const widget = this.pick(which);
    widget?.element.replaceWith((widget.element = widget.element.cloneNode(true)));
  }

  /** Drags a row to the end of its list, with no change to the data. */
  shuffle(which) {
    const row = this.pick(which)?.element.querySelector('li[data-attune-made]');
    row?.parentNode.append(row);
    if (row) refresh(this.pick(which).element);
  }
}

test('after any mix of state changes and foreign edits, the page equals a fresh render', async () => {
  const live = new Map();
  const state = owned(() => provide({ n: 0, on: true, xs: [] }));
  const onConnected = ({ element }) => {
    expect(live.has(element)).toBe(false);
    live.set(element, true);
    return () => expect(live.delete(element)).toBe(true);
  };
  owned(() => new Lifecycle({ attr: 'probe', onConnected }));

  const turns = fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), {
    minLength: 10,
    maxLength: 20,
  });
  const property = fc.asyncProperty(turns, async (all) => {
    await mount('<main></main><footer></footer>');
    const walk = new Walk(Object.assign(state, { n: 1, on: true, xs: [1, 2] }));
    for (const steps of all) {
      for (const [name, ...args] of steps) walk[name](...args);
      await Q.idle();
      $('footer').innerHTML = walk.widgets.map((widget) => walk.markup(widget)).join('');
      await Q.idle();
      expect([...$('main').children].map(picture)).toEqual([...$('footer').children].map(picture));
      const probes = [...document.querySelectorAll('[probe]')];
      expect([live.size, probes.every((probe) => live.has(probe))]).toEqual([probes.length, true]);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: +(process.env.WALKS ?? 25) });
});
