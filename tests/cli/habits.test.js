// @vitest-environment node
// Near misses of attributes, and what people bring along from Alpine.
import { describe, expect, test } from 'vitest';
import { holding, mistakes, page } from './support.js';

describe('a bound attribute', () => {
  const bind = (tag, label, more = '') => mistakes(page(`${more}<${tag} at-bind="${label}: 1">`));

  test.each([
    ['button', 'disbaled', 'disabled'],
    ['input', 'disable', 'disabled'],
    ['input', 'placholdr', 'placeholder'],
    ['a', 'herf', 'href'],
    ['img', 'scr', 'src'],
    ['p', 'tilte', 'title'],
    ['p', 'textContnet', 'textContent'],
    ['p', 'aria-labeledby', 'aria-labelledby'],
    ['x-menu', 'aria-expnaded', 'aria-expanded'],
  ])('is a near miss in <%s %s>', (tag, label, meant) => {
    expect(bind(tag, label)).toEqual(
      holding(`"${label}" is not a standard attribute. Did you mean ${meant}?`),
    );
  });

  test.each([
    ...[
      'readOnly',
      'tabIndex',
      'valueAsNumber',
      'values',
      'value2',
      'valid',
      'state',
      'mask',
      'tile',
    ],
    ...['data-titel', 'aria-label', 'aria-actions', 'hx-valus', 'x-titel', 'xlink:href', 'key'],
  ])('may be %s', (label) => {
    expect(bind('input', label)).toEqual([]);
  });

  test('may be anything on a custom element, in SVG, or where the page reads it', () => {
    expect(bind('x-button', 'disable')).toEqual([]);
    expect(bind('button is="x-button"', 'disable')).toEqual([]);
    expect(bind('text', 'tilte', '<svg>')).toEqual([]);
    expect(bind('p', 'titel', '<style>[titel] { color: red }</style>')).toEqual([]);
    expect(bind('p', 'titel', `<script>p.getAttribute('titel')</script>`)).toEqual([]);
  });
});

describe('attune migrate', () => {
  test.each(['x-data="{}"', '@click="a()"', 'x-mask="99"', 'x-trap="a"'])(
    'is suggested for %s',
    (html) => {
      expect(mistakes(page(`<p ${html}>`))).toEqual(holding('attune migrate'));
    },
  );

  test('is not suggested for Vue, or where the page loads Alpine', () => {
    expect(mistakes(page('<p v-if="a">'))).toEqual([expect.not.stringContaining('migrate')]);
    const alpine = '<script src="https://unpkg.com/alpinejs" defer></script>';
    expect(mistakes(page(`${alpine}<p x-data="{ init() { this.$refs.a } }" x-mask="9">`))).toEqual(
      [],
    );
  });
});

test('a $name is not a member of this, unless the state has it', () => {
  const state = (fields) => mistakes(page(`<p at-state="{ ${fields} }">`));
  expect(state('go() { this.$refs.a.focus() }')).toEqual(holding('Write $refs alone.'));
  expect(state('a: Object.assign({ go() { this.$refs } }, {})')).toEqual([]);
  expect(state('$a: 1, go() { this.$b = this.$a; return this.$b }')).toEqual([]);
});

describe('an init() of the state', () => {
  const STATE = 'at-state="{ n: 0, init() { this.n++ } }"';

  test('is reported where nothing calls it, whatever its neighbour does', () => {
    const html = `<p ${STATE} at-init="init()"></p>\n<p ${STATE}></p>`;
    expect(mistakes(page(html))).toEqual(
      holding('3:4 Nothing calls init(). Add at-init="init()".'),
    );
  });

  test.each([
    `<p ${STATE}><template at-if="n"><b at-on="click: init"></b></template></p>`,
    '<p at-state="{ init() {}, reset() { this.init() } }"></p>',
    '<p at-state="{ init: false }"></p>',
    `<p ${STATE}>{% include "a" %}</p>`,
    `<p ${STATE}><x-start></x-start></p>`,
    `<p ${STATE}></p><script type="module">Attune.scope(p).init()</script>`,
  ])('may be called in %s', (html) => {
    expect(mistakes(page(html))).toEqual([]);
  });
});
