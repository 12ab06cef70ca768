import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { migrate } from '../../../src/cli/migrate/command.js';
import { attune, folderWith } from '../support.js';

vi.mock('../../../src/cli/lib.js', async () => {
  const { pathToFileURL } = await import('node:url');
  return { LIB: pathToFileURL(join(import.meta.dirname, '../../../lib/')) };
});

const ALPINE = '<script defer src="https://unpkg.com/alpinejs@3/dist/cdn.min.js"></script>';
const ATTUNE = '<script src="attune.min.js" defer></script>';
const page = (body, head = '') =>
  `<!doctype html><head>${head}${ALPINE}</head>\n<body>${body}</body>`;
const inInit = (code) => `document.addEventListener('alpine:init', () => { ${code} })`;

/** Migrates some files, or the named ones of them. */
function migrated(files, names = ['.'], folder = folderWith(files)) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const status = migrate(
    names.map((name) => join(folder, name)),
    { write: true },
  );
  const said = log.mock.calls.join('\n');
  log.mockRestore();
  const bytes = (name) => readFileSync(join(folder, name));
  return { status, said, folder, bytes, read: (name) => String(bytes(name)) };
}

const bodyOf = (markup) =>
  /<body>(.*)<\/body>/s.exec(migrated({ 'a.html': page(markup) }).read('a.html'))[1];

describe('the command', () => {
  test('shows the changes, makes them with --write, and then has nothing to do', () => {
    const before = page('<p x-data="{ n: 1 }" x-text="n"></p>');
    const folder = folderWith({ 'a.html': before });
    const shown = attune(folder, 'migrate', '.');
    expect(shown.stdout).toContain('+ <body><p at-state="{ n: 1 }" at-text="n"></p>');
    expect(readdirSync(folder)).toEqual(['a.html']);
    expect(readFileSync(join(folder, 'a.html'), 'utf8')).toBe(before);
    expect(attune(folder, 'migrate', '.', '--write').status).toBe(0);
    expect(readdirSync(folder)).toEqual(['a.html', 'attune.min.js']);
    expect(migrated({}, ['.'], folder).said).toBe('There is nothing of Alpine to convert.');
  });

  test('refuses a missing path, and a folder with no page', () => {
    expect(() => migrate([], {})).toThrow('needs a path');
    expect(() => migrate([folderWith({ 'a.txt': '' })], {})).toThrow('There is no page');
  });
});

describe('markup reads as if written for Attune', () => {
  const state = `{ on: false, text: '', list: [], go() {} }`;
  test.each([
    [
      '@click.prevent="go" x-on:keyup.ctrl.k.debounce.300ms="go()"',
      'at-on="click prevent: go; keyup ctrl+k debounce-300: go()"',
    ],
    ['@my-event.camel.window="go" @a-b.dot="go"', 'at-on="myEvent window: go; a.b: go"'],
    [
      `:class="{ 'a md:b': on, c: !on }" :disabled="on" x-bind:title="text"`,
      'at-class="a md:b: on; c: !on" at-bind="disabled: on; title: text"',
    ],
    ['x-show="on" x-transition.opacity.duration.300ms', 'at-show="on" at-transition="fade 300ms"'],
    [
      'x-show="on" x-transition:enter="a" x-transition:leave-end="b"',
      'at-show="on" at-transition="enter: a; leave-to: b"',
    ],
    ['x-model.lazy.trim="text"', 'at-model="text; lazy trim"'],
    [
      `x-init="$watch('on', go); $watch('list', () => go())"`,
      'at-init="$watch(() => on, go); $watch(() => list, () => go(), { deep: true })"',
    ],
    [`:id="$id('a')" x-cloak x-cloak`, `at-bind="id: $id('a')" at-cloak`],
    [`@click='text = "a" + text'`, `at-on='click: text = "a" + text'`],
    [
      '@click="text = on &amp;&amp; &quot;&amp;lt;&quot;"',
      'at-on="click: text = on &amp;&amp; &quot;&amp;lt;&quot;"',
    ],
  ])('%s', (before, after) => {
    expect(bodyOf(`<p x-data="${state}"><input ${before}></p>`)).toBe(
      `<p at-state="${state}"><input ${after}></p>`,
    );
  });

  test('what Alpine never ran is left as it is', () => {
    const idle = '<b @click="vue()"></b><i x-text="idle"></i>';
    expect(bodyOf(`${idle}<p x-data><u x-ignore>${idle}</u></p>`)).toBe(
      `${idle}<p at-state><u at-ignore>${idle}</u></p>`,
    );
  });
});

describe('a component that cannot be converted', () => {
  test.each([
    ['<b x-anchor="a"></b>', 'x-anchor: Attune has no such directive'],
    ['<b @click="$wire.save()"></b>', 'Attune has no $wire'],
    ['<b x-data="unseen()"></b>', 'No script that was read defines unseen'],
    ['<b x-text="a +"></b>', 'not JavaScript'],
    ['<b x-trap.noreturn="a"></b>', 'nothing like .noreturn'],
    ['<b x-effect="a = a + 1"></b>', 'would never end'],
    [`<b x-html="'<i x-text=a></i>'"></b>`, 'markup that needs Alpine'],
    ['<template x-if="a"><b></b><b></b></template>', 'several elements'],
    ['<b {% if a %} @click="a++" {% endif %} @keyup="a--"></b>', 'The server chooses'],
    ['<b @click="{% if a %} a++ {% endif %}"></b>', 'The server writes some of its code'],
  ])('stays whole, with what is around it: %s', (inner, reason) => {
    const kept = `<div x-data="{ a: 1 }" x-cloak>\n${inner}</div>`;
    const files = {
      'a.html': page(`${kept}<p x-data x-cloak></p>`, '<style>[x-cloak] { display: none }</style>'),
    };
    const { status, said, read, folder } = migrated(files);
    const after = read('a.html');
    expect(status).toBe(1);
    expect(said).toMatch(/a\.html:2: <div> stays with Alpine\. Line 3: /);
    expect(said).toContain(reason);
    expect(after).toContain(`${kept}<p at-state at-cloak></p>`);
    expect(after).toContain(`[x-cloak], [at-cloak] { display: none }</style>${ATTUNE}${ALPINE}`);
    expect(migrated({}, ['.'], folder).read('a.html')).toBe(after);
  });

  test('keeps those that share a store with it, on any page', () => {
    const script = '<script src="app.js"></script>';
    const files = {
      'a.html': page('<p x-data x-sort="$store.cart"></p>', script),
      'b.html': page(
        '<p x-data x-text="$store.cart"></p><p x-data x-text="$store.user"></p>',
        script,
      ),
      'app.js': inInit("Alpine.store('cart', 1); Alpine.store('user', 2)"),
    };
    const { said, read } = migrated(files);
    expect(said).toMatch(
      /b\.html:2: <p> stays with Alpine\. It goes with <p> at \S*a\.html:2, through Alpine\.store\('cart'\)/,
    );
    expect(read('b.html')).toContain(
      '<p x-data x-text="$store.cart"></p><p at-state at-text="user">',
    );
    expect(read('app.js')).toBe(inInit("Alpine.store('cart', 1); Attune.provide({ user: 2 })"));
    expect(read('a.html')).toContain(ATTUNE + ALPINE);
  });

  test.each([
    [
      'a page that was not named loads its script',
      inInit("Alpine.data('a', () => ({}))"),
      'Name that page as well',
    ],
    [
      'its script is bundled',
      "import Alpine from 'alpinejs'; Alpine.data('a', () => ({}))",
      'imports Alpine',
    ],
    [
      'a script reaches into it',
      "function a() { return {} }; document.querySelector('[x-data]')",
      "looks for Alpine's",
    ],
  ])('stays if %s', (_title, code, reason) => {
    const html = page('<p x-data="a()"></p>', '<script src="app.js"></script>');
    const { said, read } = migrated({ 'a.html': html, 'b.html': html, 'app.js': code }, ['a.html']);
    expect(said).toContain(reason);
    expect([read('a.html'), read('app.js')]).toEqual([html, code]);
  });
});

describe('templates', () => {
  test('keep their tags, also beside code that moves', () => {
    const markup = `<p x-data="{ n: <?= $n["a"] ?>, s: '{{ t("it's") }}' }" {{ more }} @click="document.title = '{{ title }}'"></p>`;
    const { read } = migrated({ 'a.html': page(markup, '{% include "head" %}') });
    expect(read('a.html')).toContain(
      `<p at-state="{ n: <?= $n["a"] ?>, s: '{{ t("it's") }}' }" {{ more }} at-on="click: aClick('{{ title }}')"></p>`,
    );
    expect(read('a.attune.js')).toContain('document.title = value1');
  });

  const blade = (button) => ({
    'public/index.txt': '',
    'views/app.blade.php': page('@yield("main")'),
    'views/menu.blade.php': `<div x-data="{ open: @js($open) }" @if ($a > 1) id="a" @endif>{{ $slot }}</div>`,
    'views/home.blade.php': `<x-menu :open="$open"><button ${button}></button></x-menu>`,
  });

  test('share variables through a slot, and get their scripts from the layout', () => {
    const { status, read } = migrated(blade('@click="open = !open; window.print()"'));
    expect(status).toBe(0);
    expect(read('views/home.blade.php')).toBe(
      '<x-menu :open="$open"><button at-on="click: homeClick($scope)"></button></x-menu>',
    );
    expect(read('views/menu.blade.php')).toBe(
      `<div at-state="{ open: @js($open) }" @if ($a > 1) id="a" @endif>{{ $slot }}</div>`,
    );
    expect(read('views/app.blade.php')).toContain(
      '<script src="/templates.attune.js" defer></script><script src="/attune.min.js" defer></script></head>',
    );
    expect(read('public/templates.attune.js')).toContain('$scope.open = !$scope.open');
  });

  test('stay together across files', () => {
    const files = blade('x-tooltip @click="open = false"');
    const { status, read } = migrated(files);
    expect(status).toBe(1);
    for (const [name, text] of Object.entries(files)) expect(read(name)).toBe(text);
  });
});

describe('Alpine stays loaded, with nothing changed,', () => {
  const menu = '<div x-data="{ open: false }">';
  test.each([
    [
      'if a header opens what a footer uses',
      {
        'head.php': `<body>${ALPINE}${menu}<p>`,
        'foot.php': '<b x-tip="open"></b></div><?= $end ?>',
      },
    ],
    [
      'if a whole page fills a slot',
      {
        'menu.blade.php': `${menu}{{ $slot }}</div>`,
        'a.blade.php': page('<x-menu><b x-tip="open"></b></x-menu>'),
      },
    ],
    ['if a tag cannot stand where it is', { 'a.html': page('<p x-data></p><tr x-data></tr>') }],
    [
      'if a script holds markup for it',
      { 'a.html': page(`${menu}</div><script type="text/html"><b x-show="open"></b></script>`) },
    ],
    ['if it is Alpine 2', { 'a.html': page('<p x-data></p>').replace('@3', '@2.8.2') }],
  ])('%s', (_title, files) => {
    const { status, read } = migrated(files);
    expect(status).toBe(1);
    for (const [name, text] of Object.entries(files)) expect(read(name)).toBe(text);
  });
});

test('a layout keeps Alpine for a Markdown page that has some', () => {
  const files = {
    '_layouts/a.html': page('<p x-data></p>{{ content }}'),
    'b.md': '<p x-data></p>',
  };
  const { said, read } = migrated(files);
  expect(said).toContain('still loads Alpine');
  expect(read('_layouts/a.html')).toContain(`${ALPINE}</head>\n<body><p at-state>`);
});

describe('files', () => {
  const text = (x) =>
    `<!doctype html>\r\n<meta charset="windows-1252">\r\n${x}\r\n<p>caf\xe9</p>\r\n`;
  const before = text(`${ALPINE}<p x-data="{\r\n  a: 'th\xe9' }"></p>`);
  const after = text(`${ATTUNE}<p at-state="{\r\n  a: 'th\xe9' }"></p>`);

  test.each([
    ['Windows-1252', (html) => Buffer.from(html, 'latin1')],
    ['UTF-8 with a mark', (html) => Buffer.from(`\ufeff${html}`)],
    ['UTF-16', (html) => Buffer.from(`\ufeff${html}`, 'utf16le')],
  ])('keep their line ends and their encoding: %s', (_name, encode) => {
    expect(migrated({ 'a.html': encode(before) }).bytes('a.html')).toEqual(encode(after));
  });

  test('copies of Alpine and of its plugins are known by their content', () => {
    const copy = (name) =>
      readFileSync(join(import.meta.dirname, `../../../node_modules/${name}/dist/cdn.min.js`));
    const tags = '<script defer src="focus.js"></script>\n<script defer src="cdn.js"></script>';
    const files = {
      'focus.js': copy('@alpinejs/focus'),
      'cdn.js': copy('alpinejs'),
      'a.html': `${tags}<p x-data></p>`,
    };
    expect(migrated(files).read('a.html')).toBe(`${ATTUNE}<p at-state></p>`);
  });

  test('one with broken bytes is left alone', () => {
    const broken = Buffer.from(page('<p x-data>\xff</p>', '<meta charset="utf-8">'), 'latin1');
    const { status, bytes } = migrated({ 'a.html': broken });
    expect([status, bytes('a.html')]).toEqual([1, broken]);
  });

  test("the site's own Attune is used, no script is overwritten, and a mode is kept", () => {
    const folder = folderWith({
      'js/attune.min.js': '/*! Attune */',
      'shop/a.html': page(
        '<p x-init="window.print()"></p>',
        '<link rel="stylesheet" href="../a.css">',
      ),
      'shop/a.attune.js': '// Mine',
      'a.css': '[x-cloak] { display: none }',
    });
    chmodSync(join(folder, 'shop/a.html'), 0o750);
    const { read } = migrated({}, ['.'], folder);
    expect(read('shop/a.html')).toContain(
      '<script src="a-2.attune.js" defer></script><script src="../js/attune.min.js" defer></script></head>',
    );
    expect([read('shop/a.attune.js'), read('a.css')]).toEqual([
      '// Mine',
      '[at-cloak] { display: none }',
    ]);
    expect(statSync(join(folder, 'shop/a.html')).mode & 0o777).toBe(0o750);
  });
});

describe('what will differ from Alpine is listed with its line', () => {
  const state = `{ on: false, text: '', form: {}, tea: { isSold: true } }`;
  const said = (markup) =>
    migrated({ 'a.html': page(`<div x-data="${state}">\n${markup}</div>`) }).said;

  test.each([
    ['<p x-show="on" x-transition.delay.50ms></p>', 'loses its delay'],
    ['<p x-show="on" x-transition.scale.80></p>', 'loses its delay'],
    ['<p x-show="on" x-collapse.min.50px></p>', 'no transition'],
    ['<p x-show="on" x-transition class="d-md-block"></p>', 'no transition'],
    ['<input @keydown.escape="on = false">', 'no other key is held'],
    ['<template x-if="on"><input x-model.debounce="text"></template>', 'has gone'],
    ['<p x-trap="on"></p>', 'A trap takes the focus'],
    ['<p style="top: 0" :style="text"></p>', 'does not replace it'],
    ['<input :disabled="form.isBusy">', 'Alpine turns it on'],
    ['<input x-model="text" @input="text = text.trim()">', 'the caret stays'],
  ])('%s', (markup, difference) => {
    expect(said(markup)).toMatch(new RegExp(`a difference: .*${difference}.*\\n  .*a.html:3\\n`));
  });

  test('and nothing is said where the two agree', () => {
    const markup = `<p x-show="on" x-transition.duration.90ms style="top: 0" :style="{ left: 0 }"></p>
      <input x-model.debounce="text" :disabled="tea.isSold" @keydown="on = true">`;
    expect(said(markup)).not.toContain('difference');
  });
});
