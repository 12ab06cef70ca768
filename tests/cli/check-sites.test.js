// @vitest-environment node
// What `attune check` knows of templates, sub-paths, data files and pages that are made from data.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findMistakes } from '../../src/cli/check/check.js';
import { mistakeInJson } from '../../src/cli/check/json.js';
import { OwnDirectives } from '../../src/cli/check/own-directives.js';
import { findFiles } from '../../src/cli/files.js';
import { folderWith, holding, mistakes, page } from './support.js';

const messagesIn = (folder, options) =>
  findMistakes(findFiles([folder]), options, [folder]).map(({ message }) => message);

describe('the values of Blade and Razor', () => {
  test.each([
    ['a.blade.php', `<p at-state="{ items: @js($items) }"><p at-state='@json($user)'>`],
    ['a.blade.php', '<p at-state="{ items: {!! $items !!} }" at-show="@if($a) b @else c @endif">'],
    ['a.blade.php', '<p at-text="@money($price)">'],
    ['a.cshtml', '<p at-state="{ n: @count, b: @(a ? 1 : 2) }" at-include="@part">'],
    ['a.cshtml', `<p at-on="click: $go('@Url.Action("Cart")')">`],
    ['a.html', page('<p at-state="{ n: @Model.Count, all: @Html.Raw(json) }" at-text="n + all">')],
  ])('are left alone in %s: %s', (file, html) => {
    expect(mistakes({ [file]: html })).toEqual([]);
  });

  test('hide no mistake beside them, or in plain HTML', () => {
    expect(mistakes({ 'a.cshtml': '<p at-text="@name" at-show="a +">' })).toHaveLength(1);
    expect(mistakes('<p at-text="@name">')).toHaveLength(1);
    expect(mistakes(`<p at-text="'me@js(x).org' +">`)).toHaveLength(1);
  });
});

describe('a mistake in JSON', () => {
  test.each([
    ['[\n  1,\n]', 3, 1],
    ['{\r\n  "a": 1\r\n  "b": 2\r\n}', 3, 3],
    ['{\n  "a": “tea”\n}', 2, 8],
    ['{\n  // Teas\n}', 2, 3],
    ['{\n  "a": "one\ntwo"\n}', 2, 12],
    ['{ "at position 99": tru }', 1, 24],
    ['[1, 2.5e3, "\\u00e9", null]\n]', 2, 1],
    ['[\n  1', 2, 4],
  ])('is found in %j', (text, line, column) => {
    expect(mistakeInJson(text)).toEqual({ line, column });
  });

  test('gets its line, in a file and in a script', () => {
    const files = {
      'page.html': page(`<p at-derived="a: $fetch('teas.json'); b: $json('#b')"></p>
        <script type="application/json" id="b">\n[\n1,]</script>`),
      'teas.json': '[\n  "Assam",\n]',
    };
    expect(mistakes(files)).toEqual(holding('teas.json:3:1', 'See line 5'));
  });
});

describe('a site under a sub-path', () => {
  const site = (script, include) =>
    folderWith({
      'index.html': `<!doctype html><script src="${script}"></script><p at-include="${include}">`,
      'js/attune.min.js': '',
      'parts/top.html': '<p at-include="/shop/parts/logo.html">',
      'parts/logo.html': 'Tea',
    });
  const url = 'https://example.org/shop';

  test('is known by its script, also in its fragments', () => {
    expect(messagesIn(site('/shop/js/attune.min.js', '/shop/parts/top.html'))).toEqual([]);
    expect(messagesIn(site('/shop/js/attune.min.js', '/shop/tp.html'))).toEqual(holding('no file'));
  });

  test('is known by --url, and then a path that lacks it is a mistake', () => {
    expect(messagesIn(site('js/attune.min.js', '/shop/parts/top.html'), { url })).toEqual([]);
    expect(messagesIn(site('js/attune.min.js', 'parts/top.html'), { url })).toEqual([]);
    expect(messagesIn(site('js/attune.min.js', '/parts/top.html'), { url })).toEqual(
      holding('leads out of'),
    );
  });
});

test('a second check sees what was saved in an include, a script and a data file', () => {
  const folder = folderWith({
    'page.html': page(`<script src="a.js" defer></script><p at-include="top.html;top"></p>
      <p at-text="shop + $fetch('a.json')"></p>`),
    'top.html': '<p at-part="tip">',
    'a.js': 'Attune.provide({ shap: 1 })',
    'a.json': '[1,]',
  });
  const check = () => findMistakes([join(folder, 'page.html')]);
  expect(check()).toHaveLength(3);
  writeFileSync(join(folder, 'top.html'), '<p at-part="top"> ');
  writeFileSync(join(folder, 'a.js'), 'Attune.provide({ shop: 1 });');
  writeFileSync(join(folder, 'a.json'), '[1]');
  expect(check()).toEqual([]);
});

test('at-text may fill JSON-LD, and no other script', () => {
  expect(mistakes('<script type="application/ld+json" at-text="1"></script>')).toEqual([]);
  expect(mistakes('<script at-text="1"></script>')).toEqual(holding('application/ld+json'));
});

test('$slug, $link, $focus, at-trap and the option reset are known', () => {
  const html = `<p at-state="{ q: '', n: 1 }" at-query="q: replace; n: reset" at-trap="q; inert"
    at-bind="id: $slug(q); title: $link({ n: 2 })" at-on="click: $focus('next')">`;
  expect(mistakes(page(html))).toEqual([]);
  expect(mistakes(page('<p at-trap="opn" at-text="$slg(1)">'))).toEqual(holding('"opn"', '$slug?'));
});

describe("a page's own directive or $name", () => {
  test('wins over a built-in one', () => {
    const script = `Attune.directive('trap', () => {}); Attune.builtin('$form', () => ({}))`;
    const html = `<script type="module">${script}</script><p at-trap="not; this +" at-text="$form.mine">`;
    expect(mistakes(page(html))).toEqual([]);
  });

  test('is learnt from code, and not from a comment or prose', () => {
    const own = new OwnDirectives([]);
    own.read(`// directive('old')\ndirective('tip'); provide({ $slug, $mine })`, 'a.js');
    own.read(`<p>directive('said')<script>new Lifecycle({ attr: 'at-map' })</script>`, 'a.html');
    own.read(`directive('typed', (a: A) => a); builtin('$link', b)`, 'a.ts');
    expect(own.under('at-')).toEqual(['tip', 'typed', 'map']);
    expect(own.builtins().sort()).toEqual(['$link', '$slug']);
  });
});

describe('a page for each item', () => {
  const LOOP = `at-state="{ size: 2 }" at-page-for="(tea, n) in [size]" at-key="$slug(tea.name)"`;
  const pageWith = (html, body, content = '<p at-text="tea.name + n">') =>
    `<!doctype html><html ${html}><title at-text="tea.name"></title>
    <script src="attune.min.js"></script><script src="attune.min.js" at-build></script>
    <body ${body}>${content}`;

  test('has its variables everywhere, the head and the root included', () => {
    expect(mistakes(pageWith(`${LOOP} at-bind="lang: tea.lang"`, ''))).toEqual([]);
    expect(mistakes(pageWith('', LOOP))).toEqual([]);
    expect(mistakes(pageWith(LOOP, '', '<p at-text="taa">'))).toEqual(holding('Did you mean tea?'));
  });

  test('has its list and its key checked', () => {
    expect(mistakes(pageWith('at-page-for="(tea, n) in teas" at-key="te.id"', ''))).toEqual(
      holding('"teas" is not defined', '"te" is not defined'),
    );
    expect(mistakes(pageWith('at-page-for="teas"', ''))).toEqual(holding('Write it like'));
  });

  test('is declared on <html> or <body>, and at-build on a script', () => {
    expect(mistakes('<p at-page-for="a in [1]"></p><p at-build>')).toEqual(
      holding('on <html> or <body>', 'on the <script>'),
    );
  });

  test("is not one if the directive is the page's own", () => {
    const html = page('<p at-page-for="print" at-build="2"></p>');
    expect(mistakes(html, { directives: ['page-for,build'] })).toEqual([]);
  });
});

test('the options of at-submit and the members of $form are known', () => {
  const form = (options, click) =>
    mistakes(page(`<form at-submit="${options}" at-on="attune:request: ${click}"></form>`));
  expect(form('follow nested validate', '$form.check() && $form.progress; $form.cancel()')).toEqual(
    [],
  );
  expect(form('folow', '$form.cancle()')).toEqual(holding('folow', 'Did you mean $form.cancel?'));
});
