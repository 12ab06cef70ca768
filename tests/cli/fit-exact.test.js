// @vitest-environment node
// `attune fit` takes what the parsers find, and nothing else.
import { describe, expect, test } from 'vitest';
import { findFiles } from '../../src/cli/files.js';
import { choosePartsFor } from '../../src/cli/fit/choose-parts.js';
import { usesInPage } from '../../src/cli/fit/uses.js';
import { Source } from '../../src/cli/source.js';
import { folderWith } from './support.js';

const partsFor = (files, choice = {}) =>
  choosePartsFor(findFiles([folderWith(files)], /./), choice)
    .map(({ name }) => name)
    .sort();
const words = (text) => text.split(' ').filter(Boolean).sort();

describe('the parts of markup', () => {
  test.each([
    ['<p at-on="click: { delete cart.a }">', 'on steps'],
    [`<p at-text="'if you await $fetch // or a keydown enter'">`, 'text'],
    ['<p at-text="a.$fetch + { if: 1, setTimeout: 2 }.if">', 'text'],
    ['<p at-text="a +\n  b">', 'text'],
    ['<p at-on="keydown: outside = debounce">', 'on'],
    ['<p at-on="keydown enter: a(); click outside: b()">', 'on keys modifiers'],
    ['<p at-on="exit-view: a()">', 'on modifiers'],
    ['<p at-on="click: a(">', 'on steps keys modifiers'],
    ['<p at-bind="title: { style: a }.style">', 'bind'],
    ['<p at-bind="style: a">', 'bind bind-style'],
    ['<select at-bind="disabled: a"></select>', 'bind'],
    ['<select at-bind="value: a"></select>', 'bind bind-fields'],
    ['<input at-model="lazy.date" name="checkbox">', 'model'],
    ['<input at-model="a" at-state="{ a: new Date() }">', 'model state model-date'],
    ['<p popover at-model="a">', 'model model-open'],
    ['<p at-persist="indexed; b: local indexed">', 'persist'],
    ['<p at-persist="a: indexed `a-${$id()}`">', 'persist indexed $id'],
    ['<form at-submit="reset" at-show="$form.done">', 'submit show $form'],
    ['<form at-submit="validate">', 'submit validate'],
    ['<p at-on="click: $form.check()">', 'on $form validate'],
    ['<p at-tags="a" at-swap>', ''],
    ['<p at-tip="if (a) $copy(b)">', 'steps $copy'],
    ['<!-- <p at-persist="a"> --><pre>&lt;p at-query="a"&gt; Attune.Model</pre>', ''],
    ['<p at-if="a" class="turbo-kettle" title="htmx: a morph">', 'if'],
    ['<p at-if="a" hx-get="b">', 'if htmx morphs'],
    [`<p at-html="unsafeHTML('<b\\nat-show=a>')">`, 'html unsafeHTML show'],
    [`<p data-card='{ "html": "<b\\nat-show=a>" }'>`, 'show'],
    ['<script type="text/template"><b at-show="a"></b></script>', 'show'],
  ])('%s', (html, parts) => {
    expect(partsFor({ 'a.html': html })).toEqual(words(parts));
  });

  test('are the same from a page that is parsed already', () => {
    const html = '<select><option><b at-show="a"></b></select><tr at-text="$json(a)">';
    expect(usesInPage(new Source('a.html', html), ['at-']).sort()).toEqual(
      words('show text $json'),
    );
  });
});

describe('the parts of a script', () => {
  test.each([
    [`// App settings\nAttune.provide({ html: 'Model', List: [] }); list.render()`, 'provide'],
    ['if (window.Attune && typeof Attune !== "undefined") Attune?.["Ping"]; a.Model', 'Ping'],
    ['const { Let: make } = window.Attune, { List } = other', 'Let'],
    ['const A = Attune, B = A; B.Ping; $(a).html(); other.Model', 'Ping'],
    ['const { Attune: lib } = window; lib.Ping; other.Model', 'Ping'],
    ['const lib = window["Attune"]; lib.Ping; other.Model', 'Ping'],
    ['Object.assign(window, Attune); new Ping()', 'Ping'],
    ['export const lib = Attune; renamed.Ping', 'Ping'],
    ['((lib) => lib.Ping)(Attune)', 'Ping'],
    ['for (const name of ["Ping"]) Attune[name]', 'Ping'],
    ['const { ...all } = Attune; all.Ping', 'Ping'],
    ['Attune.directive("a", ({ element }) => $(element).html("a"))', 'directive'],
    ['Attune.directive("a", ({ html }) => html`a`)', 'directive views'],
    [
      '/* <p at-persist="a"> */ a.innerHTML = `<p class=${b} at-text="c">`; d.matches("[at-for]")',
      'text',
    ],
    ['a.innerHTML = `<p at-text="${b}">`; c = "$json(d)"; setTimeout(e)', 'text steps $json'],
    ['context.evaluate(`$fetch(${url})`); setTimeout(a)', '$fetch'],
    ['a.setAttribute("at-on", b)', 'on steps keys modifiers'],
  ])('%s', (code, parts) => {
    expect(partsFor({ 'a.js': code })).toEqual(words(parts));
  });
});

test.each([
  ['sitemap.xml', '<url><loc>https://example.org/turbo-kettle/index.html</loc></url>', ''],
  ['README.md', 'Made with Attune. The App keeps its List with at-persist and $fetch.', ''],
  ['notes.txt', 'Made with Attune. The App keeps its List with at-persist and $fetch.', ''],
  ['teas.json', '[{ "name": "Turbo App", "note": "see at-query, html and $go" }]', ''],
  ['card.json', JSON.stringify({ html: '<p\nat-text="6 * 7">' }), 'text'],
  ['a.php', '<?php if ($a) { ?>If you await<p at-show="a" id="<?= $b ?>"><?php }', 'show'],
  ['a.njk', '{# <p at-persist="a"> #}<p {% if a %}at-show="a"{% endif %}>', 'show'],
  ['a.html', '{{ title }}<!-- <p at-persist="a"> -->', ''],
  ['a.blade.php', '<p at-state="@js($a)">', 'state steps'],
  ['a.ts', '// The App\nconst a: Ping = new Attune.Ping();', 'Ping'],
  ['a.pug', 'p(at-cloak at-show="a")', 'cloak show steps'],
])('the parts of %s', (file, text, parts) => {
  const main = { 'main.js': 'Attune.provide({})' };
  expect(partsFor({ ...main, [file]: text })).toEqual(words(`provide ${parts}`));
});

test('--with html means the directive, and takes the names of parts that have been folded in', () => {
  expect(partsFor({}, { with: ['html'] })).toEqual(['html']);
  expect(partsFor({}, { with: ['new,escapes,outside,snapshots'] })).toEqual(['htmx', 'modifiers']);
});
