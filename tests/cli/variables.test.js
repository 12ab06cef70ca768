// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { attune, folderWith, holding, mistakes, page } from './support.js';

const SLIP = '<p at-state="{ count: 0 }" at-text="cuont"></p>';
const CART = '<p at-text="cart"></p>';

test('a finding has the place, the name and the nearest spelling', () => {
  expect(mistakes(page(SLIP))).toEqual(['2:28 "cuont" is not defined. Did you mean count?']);
});

test.each([
  'at-on="click: count++; keyup enter: cuont--"',
  'at-on="click: count = 1; cuont = 2"',
  'at-shortcut="mod+k: cuont++"',
  'at-effect="console.log(cuont)"',
  'at-derived="twice: cuont * cuont"',
  'at-persist="count; cuont"',
  'at-persist="count: local `n-${cuont}`"',
  'at-query="count: replace; cuont"',
])('it looks in %s', (attribute) => {
  expect(mistakes(page(`<p at-state="{ count: 0 }" ${attribute}>`))).toEqual(
    holding('"cuont" is not defined. Did you mean count?'),
  );
});

test('it follows another prefix', () => {
  const body = '<p data-at-state="{ count: 0 }" data-at-text="count + cuont" at-text="other">';
  expect(mistakes(page(body, 'data-prefix="data-at-"'))).toEqual(holding('"cuont"'));
});

describe('a file that is not a whole page', () => {
  test.each([
    ['a fragment', SLIP],
    ['a footer that loads Attune', `${SLIP}<script src="attune.min.js"></script></body></html>`],
    ['a part', page(`<nav at-part="menu">${SLIP}</nav>`)],
    ['a component', page(`<template at-component="a-b">${SLIP}</template>`)],
    ['a Liquid layout', page(`${SLIP}{% include scripts.html %}`)],
    ['a PHP page', page(`${SLIP}<?php footer(); ?>`)],
    ['a page with front matter', `---\nlayout: base\n---\n${page(SLIP)}`],
    ['state from a server', page(`<div at-state="{{ data }}">${SLIP}</div>`)],
    [
      'JSON from a server',
      page(
        `<script id="a" type="application/json">{{ data }}</script><div at-state="$json('#a')">${SLIP}`,
      ),
    ],
    ['JSON from elsewhere', page(`<div at-state="$json('#a')">${SLIP}`)],
  ])('%s may get its variables from elsewhere', (_name, text) => {
    expect(mistakes(text)).toEqual([]);
  });

  test('one that loads Attune is a page, with no doctype too', () => {
    expect(mistakes(`<script src="attune.min.js"></script>${CART}`)).toEqual(holding('"cart"'));
  });

  test('in a page with no script, only a plain slip counts', () => {
    const others = '<p at-for="tea in teas"><b at-text="teas.length + cart + event.title">';
    expect(mistakes(`<!doctype html>${SLIP}${others}`)).toEqual(holding('"cuont"'));
  });
});

describe('includes', () => {
  const PARTS =
    '<!doctype html>\n<nav at-part="menu" at-state="{ open: 0 }"><b at-text="count + open"></b></nav>';

  test('a part sees the variables around its caller', () => {
    const caller = page('<p at-state="{ count: 0 }" at-include="parts.html;menu;outer">');
    expect(mistakes({ 'page.html': caller, 'parts.html': PARTS })).toEqual([]);
  });

  test("only a part's content comes, unless it replaces the caller", () => {
    const caller = page('<p at-state="{ count: 0 }" at-include="parts.html;menu">');
    expect(mistakes({ 'page.html': caller, 'parts.html': PARTS })).toEqual(holding('2:47 "open"'));
  });

  test('includes that form a loop come to an end', () => {
    const files = {
      'page.html': page('<p at-include="a/b.html">'),
      'a/b.html': `<p at-include="b.html"></p><p at-include="b.html"></p>${SLIP}`,
    };
    expect(mistakes(files)).toEqual(holding('"cuont"'));
  });

  test('a mistake in a part is told once, with the first page that lacks the variable', () => {
    const include = '<p at-include="parts.html;menu;outer">';
    const folder = folderWith({
      'a.html': page(`<body at-state="{ count: 0 }">${include}`),
      'b.html': page(include),
      'c.html': page(include),
      'parts.html': PARTS,
    });
    expect(attune(folder, 'check').stdout).toMatch(
      /^parts.html:2:47: at-text: "count" is not defined\..* \(included by b.html\)\n1 mistake in 4/,
    );
    expect(JSON.parse(attune(folder, 'check', '--json').stdout).findings).toMatchObject([
      { file: 'parts.html', includedBy: 'b.html' },
    ]);
  });
});

describe('scripts', () => {
  const withScript = (code, more = {}) => ({
    'page.html': page(`${CART}${SLIP}<script type="module" src="js/app.js?v=2"></script>`),
    'js/app.js': code,
    ...more,
  });

  test.each([
    'Attune.provide({ cart: [] })',
    "import { provide } from 'attune'; const cart = []; provide({ cart })",
    "addEventListener('load', () => window.Attune.provide({ get 'cart'() {} }))",
    "new Attune.Let([], 'cart')",
    "Attune.builtin('cart', () => [])",
    "import './shop/cart.js'",
  ])('%s gives its name, and no other', (code) => {
    const files = withScript(code, { 'js/shop/cart.js': 'Attune.provide({ cart: [] })' });
    expect(mistakes(files)).toEqual(holding('"cuont"'));
  });

  test.each([
    'Attune.provide(store)',
    'Attune.provide({ ...store })',
    'Attune.provide({ [name]: 1 })',
    "import { provide as give } from 'attune'; give({ cart: [] })",
    'stores.forEach(Attune.provide)',
    'new Attune.Let(0, name)',
    "document.body.setAttribute('at-state', Attune.text)",
    "import 'some-package'",
    'import(name)',
    "const tag = document.createElement('script'); tag.src = 'more.js'",
    'Attune.provide<Store>({ a: 1 } as Store)',
  ])('%s may give any name', (code) => {
    expect(mistakes(withScript(code))).toEqual([]);
  });

  test.each([
    '<script src="https://example.com/app.js"></script>',
    '<script src="made-later.js"></script>',
    '<script type="text/babel">give(<p />)</script>',
  ])('%s cannot be read', (tag) => {
    expect(mistakes(page(SLIP + tag))).toEqual([]);
  });

  test('a library that has nothing to do with Attune hides nothing', () => {
    expect(mistakes(withScript('window.slider = () => {}'))).toEqual(holding('"cart"', '"cuont"'));
  });

  test("a script's own variable is to be passed in", () => {
    expect(mistakes(page(`${CART}<script>const cart = []</script>`))).toEqual(
      holding('pass it in: Attune.provide({ cart }).'),
    );
  });

  test("Attune's script is known under another name, unless more code is joined to it", () => {
    const script = '/*! Attune 1.0.0 */\n"use strict";(()=>{})();';
    const html = `<!doctype html><script src="all.js"></script>${CART}`;
    expect(mistakes({ 'page.html': html, 'all.js': script })).toEqual(holding('"cart"'));
    const joined = `${script}Attune.provide({ cart: [] })`;
    expect(mistakes({ 'page.html': html, 'all.js': joined })).toEqual([]);
  });

  test("the page's own directive may give variables to its content", () => {
    const body = `<ul at-repeat="3">${CART}</ul>${SLIP}`;
    expect(mistakes(page(body), { directives: ['repeat'] })).toEqual(holding('"cuont"'));
  });
});

describe('globals', () => {
  test.each([
    ['window.innerWidth > 600', '$viewport.width'],
    ['window.scrollY', '$viewport.scrollX or $viewport.scrollY'],
    ["matchMedia('print').matches", '$media(query)'],
    ["window.location.href = '/'", '$go(url)'],
    ['location.hash', '$location'],
    ["localStorage.getItem('a')", 'at-persist'],
    ["navigator.clipboard.writeText('a')", '$copy(text)'],
    ["fetch('a.json')", '$fetch(url)'],
    ["document.getElementById('a').focus()", 'at-ref and $refs'],
    ['event.target', '$event'],
    ["alert('a')", '<dialog at-model>'],
    ['document.title', 'provide()'],
    ['Promise.all([])', 'provide()'],
  ])('%s points to %s', (code, instead) => {
    const found = mistakes(page(`<p at-on="click: ${code}">`));
    expect(found).toEqual(holding('is out of reach for expressions.'));
    expect(found).toEqual(holding(instead));
  });

  test('in a fragment, only what no variable can be counts', () => {
    expect(mistakes('<p at-text="document.title + window.start + location.name">')).toEqual([]);
    expect(mistakes('<p at-text="window.innerWidth">')).toEqual(holding('$viewport'));
  });

  test('one that a script passes in is a variable', () => {
    const script = '<script>Attune.provide({ alert: (text) => alert(text) })</script>';
    expect(mistakes(page(`<p at-on="click: alert(1)">${script}`, ''))).toEqual([]);
  });
});

describe('$json', () => {
  const reading = (selector, json) =>
    page(
      `<p at-state="$json('${selector}')"></p><script id="teas1" type="application/json">${json}</script>`,
    );

  test.each(['{ "a": 1, }', "{ 'a': 1 }", '{ “a”: 1 }'])('%s is not JSON', (json) => {
    expect(mistakes(reading('#teas1', json))).toEqual(holding('#teas1 does not hold JSON.'));
  });

  test.each(['#taes1', 'teas1'])('%s is a slip', (selector) => {
    expect(mistakes(reading(selector, '{}'))).toEqual(holding('Did you mean #teas1?'));
  });

  test.each([
    ['#teas2', '{}'],
    ['#from-an-include', '{}'],
    ['#teas1', ''],
    ['#teas1', '{{ teas | json }}'],
  ])('%s with %j may come right', (selector, json) => {
    expect(mistakes(reading(selector, json))).toEqual([]);
  });
});

describe('$refs', () => {
  const reading = (name) => `<input at-ref="search"><p at-init="$refs.${name}.focus()">`;

  test('a near miss of a ref is a slip', () => {
    expect(mistakes(page(reading('serach')))).toEqual(holding('Did you mean $refs.search?'));
  });

  test('any other may come later, or from a caller', () => {
    expect(mistakes(page(reading('search') + reading('email') + reading('search2')))).toEqual([]);
    expect(mistakes(reading('serach'))).toEqual([]);
  });
});
