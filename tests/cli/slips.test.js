// @vitest-environment node
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { attune, folderWith, holding, mistakes, page } from './support.js';

describe('events', () => {
  test.each([
    ['clik: a()', 'click'],
    ['click: a(); sumbit prevent: b()', 'submit'],
    ['sumbit prevent', 'submit'],
    ['chnage: a()', 'change'],
    ['Click: a()', 'click'],
    ['mouseEnter: a()', 'mouseenter'],
    ['doubleclick: a()', 'dblclick'],
    ['enter-veiw: a()', 'enter-view'],
    ['attune:snet: a()', 'attune:sent'],
  ])('%s is taken for %s', (value, meant) => {
    expect(mistakes(`<p at-on="${value}">`)).toEqual(holding(`Did you mean ${meant}?`));
  });

  test.each(
    `saved changed closed loaded clock sl-change shown.bs.modal htmx:afterSwap auxclick drop copy
    cut play pause ended drag input-done fullscreenchange search message storage`.split(/\s+/),
  )('%s is free', (type) => {
    expect(mistakes(`<p at-on="${type}: a()">`)).toEqual([]);
  });

  test('so is any event that the page fires', () => {
    expect(mistakes(`<p at-on="clik: a(); click: $dispatch('clik')">`)).toEqual([]);
  });
});

describe('conditions', () => {
  test.each([
    'at-show="count = 1"',
    `at-if="user.role = 'admin'"`,
    'at-class="active: tab = 2"',
    'at-class="{ active: tab = 2 }"',
    'at-bind="disabled: count = 0"',
    'at-on="click: if (count = 1) go()"',
  ])('%s assigns', (attribute) => {
    expect(mistakes(`<p ${attribute}>`)).toEqual(holding('To compare, write === in place of =.'));
  });

  test.each([
    'at-show="count == 1 || count >= 2"',
    'at-show="(found = find()) && found.ok"',
    'at-on="click: count = 1"',
    'at-init="if (found = find()) go()"',
  ])('%s is meant', (attribute) => {
    expect(mistakes(`<p ${attribute}>`)).toEqual([]);
  });
});

describe('the attributes of Alpine and Vue', () => {
  const TRANSLATIONS = [
    ['x-data="{ n: 1 }"', 'at-state="{ n: 1 }"'],
    ['x-text="n"', 'at-text="n"'],
    ['v-if="n"', 'at-if="n"'],
    ['@click="n++"', 'at-on="click: n++"'],
    ['@submit.prevent', 'at-on="submit prevent"'],
    ['x-on:click.away="n = 0"', 'at-on="click outside: n = 0"'],
    ['@input.debounce.300ms="n++"', 'at-on="input debounce-300: n++"'],
    ['@keydown.ctrl.enter="n++"', 'at-on="keydown ctrl+enter: n++"'],
    [':disabled="n"', 'at-bind="disabled: n"'],
    ['v-bind:class="{ a: n }"', 'at-class="{ a: n }"'],
    ['v-model.trim="n"', 'at-model="n; trim"'],
    ['x-html="n"', 'at-html="unsafeHTML(n)"'],
    ['x-collapse', 'at-transition="collapse"'],
    ['x-transition:enter-start="opacity-0"', 'at-transition="enter-from: opacity-0"'],
    ['x-cloak', 'at-cloak'],
  ];

  test.each(TRANSLATIONS)('%s is written %s, which Attune can read', (theirs, ours) => {
    expect(mistakes(page(`<input ${theirs}>`))).toEqual(holding(`does not load. Write ${ours}.`));
    expect(mistakes(`<input ${ours}>`)).toEqual([]);
  });

  test.each([
    '<script src="https://example.com/bundle.js"></script>',
    '<script src="js/alpine.min.js"></script>',
    `<script type="module">import { createApp } from 'vue'</script>`,
    '<script src="local.js"></script>',
    '{% include scripts %}',
  ])('they are left alone beside %s', (more) => {
    const files = { 'page.html': page(`<p x-text="n" @click="n++">${more}`), 'local.js': 'Alpine' };
    expect(mistakes(files)).toEqual([]);
  });

  test('and in a fragment, and when they only look alike', () => {
    expect(mistakes('<p x-text="n">')).toEqual([]);
    expect(mistakes(page('<p x-webkit-airplay="allow" xml:lang="en" v-align="top">'))).toEqual([]);
  });
});

describe('a script that uses Attune too early', () => {
  const inline = (code) => `<script>${code}</script>`;

  test.each([
    'Attune.provide({ n: 1 })',
    'const { provide } = window.Attune',
    '(function () { new Attune.Let(1) })()',
    'function init() { Attune.refresh() } init()',
  ])('%s runs before a deferred tag', (code) => {
    expect(mistakes(page(inline(code)))).toEqual(
      holding('2:1 This script uses Attune before attune.min.js has run. That tag is deferred.'),
    );
    expect(mistakes(page(inline(code), ''))).toEqual([]);
  });

  test('so does a file with no defer, and any script above a plain tag', () => {
    const files = { 'page.html': page('<script src="app.js"></script>'), 'app.js': 'Attune.a()' };
    expect(mistakes(files)).toEqual(holding('Give this one defer'));
    expect(mistakes(`${inline('Attune.a()')}<script src="attune.min.js"></script>`)).toEqual(
      holding("Move it below Attune's tag."),
    );
  });

  test.each([
    '<script type="module">Attune.a()</script>',
    '<script type="text/plain">Attune.a()</script>',
    `<!-- attune-check-ignore -->${inline('Attune.a()')}`,
    inline("document.addEventListener('attune:init', () => Attune.a())"),
    inline('function later() { Attune.a() }'),
    inline('if (window.Attune) Attune.a(); window.Attune?.a()'),
    inline('(async () => { await ready; Attune.a() })()'),
    inline("// Attune.a()\nconsole.log('Attune.a()')"),
  ])('%s is in time', (script) => {
    expect(mistakes(page(script))).toEqual([]);
  });
});

describe('everyday jobs', () => {
  test.each([
    ['<p at-show="$form.pendng">', 'Did you mean $form.pending?'],
    ['<p at-text="$viewport.innerWidth">', 'It has width, height, scrollX, scrollY.'],
    ['<p at-text="$viewport.scrolly">', 'Did you mean $viewport.scrollY?'],
    ['<p at-text="$location.hsah">', 'Did you mean $location.hash?'],
    ['<form at-submit="/contact">', 'The address goes in action.'],
    ['<nav at-current=".active">', 'Write plain class names'],
    ['<p at-transition="enter: a; entr-from: b">', 'entr-from'],
    ['<p at-on="click: while (a) b()">', 'Expressions do not have that.'],
    ['<p at-text="a" at-html="b">', 'both decide the content'],
    ['<template at-if="a" at-class="b: c">', 'does nothing on a <template>'],
  ])('%s is refused', (markup, text) => {
    expect(mistakes(markup)).toEqual(holding(text));
  });

  test('all of them pass when they are written well', () => {
    const body = `<body at-state="{ open: false, add(name) { if (name) this.open = true } }">
      <nav at-current="active md:font-bold" at-class="small: $viewport.scrollY > 9"></nav>
      <dialog at-model="open" at-transition></dialog>
      <details at-model="open" at-bind="id: $id('more')"></details>
      <div popover at-model="open" at-transition="enter: duration-200; enter-from: sm:scale-95"></div>
      <p at-show="$media('(min-width: 9em)')" at-transition="collapse"></p>
      <button at-on="click: await $copy($location.href); const tea = await $fetch('a'); $go(tea)"></button>
      <form at-submit="json reset" at-on="attune:sent: add($event.detail)"
        at-init="$watch(() => $form.errors, add, { deep: true })"></form>`;
    expect(mistakes(page(body))).toEqual([]);
  });

  test('$form needs a form that is sent by Attune', () => {
    const form = '<form><p at-show="$form.done"></p></form>';
    expect(mistakes(page(form))).toEqual(holding('Add at-submit.'));
    expect(mistakes(form)).toEqual([]);
  });

  test('the core script lacks some of them', () => {
    const body = '<nav at-current at-transition at-part="menu">';
    expect(mistakes(page(body).replace('attune', 'attune.core'))).toEqual(
      holding('at-current is not in the core script.'),
    );
  });

  test("a page's own directive or $name may have the name of one", () => {
    const script = "Attune.directive('submit', f); Attune.builtin('$form', f)";
    const body = `<a at-submit="/save" at-text="$form.id"></a><script>${script}</script>`;
    expect(mistakes(page(body, ''))).toEqual([]);
  });
});

test('a build warns of each of these, and goes on', () => {
  const folder = folderWith({
    'site/attune.min.js': '',
    'site/part.html': '<b at-text="cuont"></b>',
    'site/index.html': page(`<body at-state="{ count: 0 }">
      <p at-on="clik: count = window.scrollY" at-show="count = 1" x-text="count"></p>
      <div at-include="part.html"></div><script>Attune.refresh()</script>`),
  });
  const { status, stdout } = attune(folder, 'build', 'site', '--out', 'dist');
  expect(stdout.split('\n').slice(0, 6)).toEqual(
    holding('"clik"', '"window"', 'an assignment', 'for Alpine', 'before attune', 'by index.html'),
  );
  expect(status).toBe(0);
  expect(readdirSync(join(folder, 'dist'))).toContain('index.html');
});
