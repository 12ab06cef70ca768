// @vitest-environment node
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM, VirtualConsole } from 'jsdom';
import { describe, expect, test, vi } from 'vitest';
import { scriptOf } from '../../scripts/bundles.js';
import { partsNamed } from '../../scripts/parts.js';
import { gzipped } from '../../scripts/sizes.js';
import { findFiles } from '../../src/cli/files.js';
import { choosePartsFor } from '../../src/cli/fit/choose-parts.js';
import { PARTS } from '../../src/entries/parts.js';
import { attune, folderWith } from './support.js';

const MENU = `<nav at-state="{ open: false }" at-class="open: open">
  <button at-on="click: open = !open" at-bind="aria-expanded: open" at-text="open ? 'Close' : 'Menu'"></button>
  <ul at-show="open"></ul>
</nav>`;

const partsFor = (files, choice = {}) =>
  choosePartsFor(findFiles([folderWith(files)], /./), choice).map(({ name }) => name);

describe('the parts that files use', () => {
  test.each([
    ['upper case', { 'a.html': '<P AT-PERSIST=a>' }, 'persist'],
    ['a template element', { 'a.html': '<template><p at-query="a"></template>' }, 'query'],
    ['a character reference', { 'a.html': '<p at-text="&#36;json(1)">' }, '$json'],
    ['a directive of your own', { 'a.html': '<p at-tip="$fetch(a)">' }, '$fetch'],
    [
      'a server’s template',
      { 'a.html': '<p {% if a %}at-on="{{ t "b" }}$refs.c"{% end %}>' },
      '$refs',
    ],
    ['a method', { 'a.html': '<p at-state="{ add() { n++ } }">' }, 'steps'],
    ['a line break between steps', { 'a.html': '<p at-on="click: a()\n  b()">' }, 'steps'],
    ['a comment', { 'a.html': '<p at-text="a /* b */">' }, 'steps'],
    ['a block by itself', { 'a.html': '<p at-on="click: { a++; b++ }">' }, 'steps'],
    ['a held key', { 'a.html': '<p at-on="click shift: a()">' }, 'keys'],
    ['any other text', { 'a.py': 'page = "<p at-init=\\"setTimeout(a)\\">"' }, 'timers'],
    ['a script’s string', { 'a.js': String.raw`'<p at-init="a\nsetTimeout(b)">'` }, 'timers'],
    [
      'a built page’s pattern',
      {
        'a.html': String.raw`<p attune-drawn='{"before":[["attune:%3Cp at-if=\"&amp;#36;json()\"%3E"]]}'>`,
      },
      '$json',
    ],
    [
      'a built page that looks like a template',
      {
        'a.html': String.raw`<p attune-drawn='{"before":[["attune:%3Cp at-if=\"&amp;#36;json()\"%3E"]]}'>{{`,
      },
      '$json',
    ],
    ['a type in upper case', { 'a.html': '<input at-model="a" type="RADIO">' }, 'model-choices'],
    ['a template in upper case', { 'a.njk': '<DIALOG at-model="a">' }, 'model-open'],
    ['a longer type', { 'a.html': '<input at-model="a" type="datetime-local">' }, 'model-date'],
    [
      'a type from data',
      { 'a.html': '<input at-model="a" at-bind="type: b">', 'b.json': '{ "b": "radio" }' },
      'model-choices',
    ],
    [
      'an element that a script binds',
      { 'a.html': '<details>', 'b.js': 'a.setAttribute("at-model", "b")' },
      'model-open',
    ],
    [
      'a morph of your own',
      { 'a.html': '<p at-if="a">', 'b.js': 'for (const c of d.attributes) e(c)' },
      'morphs',
    ],
    ['a select', { 'a.html': '<SELECT at-model="a">' }, 'model-choices'],
    ...[
      { 'a.html': '<input at-model="a" at-bind="type: b">' },
      { 'a.html': `<input at-model="a" at-bind="'TYPE' : b">` },
      { 'a.html': '<input type="{{ field.kind }}" at-model="a">' },
      { 'a.html': '{% render_field form.size at-model="a" %}' },
      { 'a.erb': '<%= f.check_box :gift, "at-model": "a" %>' },
      { 'a.js': `'<input type="' + kind + '" at-model="a">'` },
    ].flatMap((files) =>
      ['model-choices', 'model-date'].map((part) => [
        `${Object.values(files)}: ${part}`,
        files,
        part,
      ]),
    ),
    [
      'a field that a server makes',
      { 'a.html': '{% field a at-bind="value: b" %}' },
      'bind-fields',
    ],
    ['a stray row', { 'a.html': '<p></p><tr at-show="a"><td>' }, 'show'],
    ...[
      ['a value', '{% set h = "if (a) b()" %}<p at-on="click: {{ h }}">', 'steps'],
      ['a name', '{% set v = "$json(a)" %}<p at-show="a" {{ name }}="{{ v }}">', '$json'],
      ['a tag', '<{{ tag }} at-model="a">', 'model-custom'],
      ['a part of a tag', '<p{{ suffix }} at-model="a">', 'model-custom'],
      ['a choice', '<p {% if a %}at-text{% else %}at-html{% endif %}="$json(a)">', '$json'],
      ['a comment', '{% if a %}<!--{% endif %}<p at-text="$json(a)">-->', '$json'],
      ['a library', '{% htmx_script %}<p at-if="a">', 'morphs'],
      ['a script', '<script>{% if a %}new Attune.Model({{ b }}){% endif %}</script>', 'Model'],
      ['a row', '<p>{{ a }}</p><tr hx-get="a"></tr><p at-if="a">', 'morphs'],
      ['an open tag', '<p at-on="click: {{ if (a) b()">', 'steps'],
    ].map(([what, html, part]) => [`a template that makes ${what}`, { 'a.html': html }, part]),
    ['an option’s markup', { 'a.html': '<select><option><b at-show="a"></b></select>' }, 'show'],
    ['an option that waits', { 'a.html': '<input at-model="a; debounce-300">' }, 'model-lazy'],
    ['a custom field', { 'a.html': '<X-STARS class="a\nb" AT-MODEL="a">' }, 'model-custom'],
    ['a field of any template', { 'a.pug': 'sl-input(at-model="a")' }, 'model-custom'],
    [
      'a custom field that a script binds',
      { 'a.html': '<x-stars>', 'b.js': 'a.setAttribute("at-model", "b")' },
      'model-custom',
    ],
    ['UTF-16', { 'a.html': Buffer.from('\ufeff<p at-ref="a">', 'utf16le') }, 'ref'],
    [
      'a prefix from another file',
      { 'a.html': '<p x-if=a>', 'z.html': '<script data-prefix=x->' },
      'if',
    ],
    ['an inline script', { 'a.html': '<script>const { Model } = Attune</script>' }, 'Model'],
    ['an inline handler', { 'a.html': '<p onclick="Attune.refresh()">' }, 'refresh'],
    [
      'another name for Attune',
      { 'a.js': 'var A = window.Attune', 'b.js': 'new A.CRUD()' },
      'CRUD',
    ],
    [
      'a context handed on',
      { 'a.js': 'Attune.directive("a", b)', 'b.js': 'b = (c) => c.swap()' },
      'swap',
    ],
  ])('are found in %s', (_place, files, part) => {
    expect(partsFor(files)).toContain(part);
  });

  test('are not found in prose, other libraries, binary files or Attune itself', () => {
    expect(
      partsFor({
        'a.html': `${MENU}<a href="profile"></a><p>Made with Attune, if you await a new Model: $fetch at-for, that-if</p>`,
        'vendor.js': 'const $ = (h, _) => setTimeout(render(h.html))',
        'photo.png': Buffer.from('\0 at-for'),
        'renamed.js': readFileSync('lib/attune.min.js'),
      }),
    ).toEqual(partsFor({ 'a.html': MENU }));
  });

  test('are not found in class names, plain elements or a comparison with a constant', () => {
    const bound = '<ul at-for="a in b"><li><input at-model="a.c" at-bind="disabled: d === 0">';
    const plain = `<meta name="description" content="A refresh each week"><i class="icon-refresh user-select-none"></i>
      <form novalidate><input type="file"><select></select></form><details></details><time></time>
      <a href="profile.html" style="list-style: none" at-bind="title: update()"></a>
      <script>root.setAttribute('data-theme', 'dark')</script>`;
    expect(partsFor({ 'a.html': plain + bound }).sort()).toEqual(['bind', 'for', 'model']);
  });

  test.each(['a.html', 'a.njk', 'a.erb'])(
    'are not found in the prose or the engine of %s',
    (file) => {
      const template = `{% for order in orders %}<% if (order) { %>A new order: let us know, {{ name }}.<% } %>
      <a href="https://example.com/{{ order.id }}" at-text="open">See</a>{% endfor %}${MENU}`;
      expect(partsFor({ [file]: template })).toEqual(partsFor({ 'a.html': MENU }));
    },
  );

  test('do not include what only other elements, options or values need', () => {
    const html = `<x-card class="a"><input at-model="a; trim" at-class="md:flex b: c ? d : e" at-bind="id: a">
      <img loading="lazy"><input type="checkbox"></x-card>`;
    expect(partsFor({ 'a.html': html }).sort()).toEqual(['bind', 'class', 'model']);
  });

  test('do not include steps for an object over several lines, or a list’s part with no list', () => {
    const parts = partsFor({
      'a.html': '<p at-state="{\n  a: 1,\n  b: [2]\n}" at-show="a === 1">',
    });
    expect(parts.sort()).toEqual(['show', 'state']);
  });

  test('--with adds them by directive, $name or export', () => {
    const asked = { with: ['at-persist,Derived', 'fetch', 'setInterval'] };
    expect(partsFor({}, asked)).toEqual(
      expect.arrayContaining(['persist', 'Let', '$fetch', 'timers']),
    );
    expect(partsFor({}, { with: ['all'] })).toHaveLength(PARTS.length);
  });
});

const formWith = (fields) => `<script src="attune.min.js" defer></script>${MENU}
  <form at-state="{ name: 'Tea', teas: ['Assam'] }" at-on="submit prevent: teas.push(name)">
    <input at-model="name"> ${fields}
    <p at-if="teas.length">Your teas</p> <ul at-for="tea in teas"><li at-text="tea"></li></ul>
  </form>`;

const CHOICES = `<input type="checkbox" at-model="isGift"> <select at-model="size"></select>
  <p at-if="isGift"></p> <p at-else></p> <p at-for="n in 2" at-key="n"><b></b></p>`;

test.each([
  ['fit', 'a menu', 20_500, MENU],
  ['build', 'a menu', 20_500, `<script src="attune.min.js" defer></script>${MENU}`],
  ['fit', 'a form with choices, branches and lists', 32_200, formWith(CHOICES)],
  ['build', 'a form, a branch and a list', 35_400, formWith('')],
])('"attune %s" keeps the script for %s within %d bytes', (command, _site, limit, html) => {
  const folder = folderWith({ 'site/index.html': html });
  const out = command === 'fit' ? 'out/attune.js' : 'out';
  expect(attune(folder, command, 'site', '--out', out).status).toBe(0);
  const [script] = findFiles([join(folder, 'out')], /\.js$/);
  expect(gzipped(readFileSync(script))).toBeLessThanOrEqual(limit);
});

test('the script is as small as a shipped one, works, and names a part that it lacks', async () => {
  const folder = folderWith({ 'site/index.html': MENU });
  const { status, stdout } = attune(folder, 'fit', 'site', '--out', 'site/js/attune.js');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^\d+ parts in 1 file: state, text, .*\nWrote site.js.attune.js, \d+\.\d kB/,
  );
  const script = readFileSync(join(folder, 'site/js/attune.js'), 'utf8');
  const shipped = await scriptOf(partsNamed(partsFor({ 'a.html': MENU })));
  expect(gzipped(script) - gzipped(shipped)).toBeLessThan(500);

  expect(script.split('\n', 2)[1]).toBe('//# allFunctionsCalledOnLoad');

  const errors = [];
  const virtualConsole = new VirtualConsole().on('error', (message) => errors.push(message));
  const page = `${MENU}<p at-persist="a"></p><p at-text="$json('#a')"></p>
    <p at-on="click: if (a) b()"></p><p at-on="keydown enter: a()"></p>`;
  const { window } = new JSDOM(page, { runScripts: 'outside-only', virtualConsole });
  window.eval(script);
  const button = window.document.querySelector('button');
  await vi.waitFor(() => expect(button.textContent).toBe('Menu'));
  button.click();
  await vi.waitFor(() => expect(button.textContent).toBe('Close'));
  expect(errors).toEqual([
    expect.stringContaining('lacks the part "persist". Add --with persist'),
    expect.stringContaining('lacks the part "$json". Add --with $json'),
    expect.stringContaining('lacks the part "steps"'),
    expect.stringContaining('lacks the part "keys"'),
  ]);
});

test.each([
  ['fit --out a.js', 'The files are missing'],
  ['fit a.html', '--out is missing'],
  ['fit gone --out a.js', 'There is no file or folder gone'],
  ['fit a.html --out .', 'is a folder'],
  ['fit . --out a.html', 'so it is kept'],
  ['fit . --out a.js --with presist', 'Did you mean persist?'],
  ['fit . --out a.js --json', 'an option of check'],
])('"attune %s" exits with 2, and says why', (line, cause) => {
  const folder = folderWith({ 'a.html': MENU });
  expect(attune(folder, ...line.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(existsSync(join(folder, 'a.js'))).toBe(false);
  expect(readFileSync(join(folder, 'a.html'), 'utf8')).toBe(MENU);
});
