import { beforeEach, describe, expect, test, vi } from 'vitest';
import { DefinePageTemplate, Lifecycle, Q, scope } from '../../../src/entries/index.js';
import { pages } from '../../../src/services/includes/pages.js';
import { directiveNamed } from '../../support/directives.js';
import { $, $$, click, mount, owned, takeMessages, texts } from '../../support/page.js';

/** The pages by path: their HTML, or a promise of it. */
let site;
let fetched;

beforeEach(() => {
  pages.clear();
  fetched = [];
  site = {
    '/a.html': '<p at-part="one">A</p>',
    '/b.html': '<h2>B</h2><h3>b</h3>',
    '/layout.html': `<!doctype html><title>T</title><meta name="x">
      <nav at-part="nav"><b>menu</b></nav><div at-part="footer">named</div><footer>tag</footer>
      <template at-part="hidden"><i>kept</i></template>`,
  };
  vi.stubGlobal('fetch', async ({ pathname }) => {
    fetched.push(pathname);
    const html = await site[pathname];
    return new Response(html, {
      status: html ? 200 : 404,
      headers: { 'content-type': 'text/html' },
    });
  });
});

const text = () => document.body.textContent.replace(/\s+/g, '');

describe('parts', () => {
  test.each([
    ['layout.html;nav', 'div > b', 'menu'],
    ['layout.html ; nav ; outer', 'body > nav > b', 'menu'],
    ['layout.html;footer', 'div', 'named'],
    ['layout.html;div ~ footer', 'div', 'tag'],
    ['layout.html;head', 'div > title', 'T'],
    ['layout.html;hidden', 'div > i', 'kept'],
    ['layout.html;hidden;outer', 'body > i', 'kept'],
    ['b.html;;outer', 'body > h2', 'B'],
    ['b', 'div > h2', 'B'],
  ])('%s', async (value, selector, shown) => {
    await mount(`<div at-include="${value}">own</div>`);
    expect(texts(selector)).toEqual([shown]);
    expect(text()).not.toContain('own');
  });

  test('a page is fetched once, however many parts are taken', async () => {
    await mount('<p at-include="layout.html;nav"></p><p at-include="/layout.html#x;footer"></p>');
    expect([text(), fetched]).toEqual(['menunamed', ['/layout.html']]);
  });

  test('scripts are dropped, but data is kept for $json', async () => {
    site['/d.html'] = `<script>run()</script><script id="d" type="application/json">7</script>
      <b at-text="$json('#d')"></b>`;
    await mount('<div at-include="d.html"></div>');
    expect(texts('script, b')).toEqual(['7', '7']);
  });

  test('a template always gives way to the part', async () => {
    await mount('<template at-include="a.html"></template>');
    expect(texts('body > p')).toEqual(['A']);
  });

  test('URLs are rebased, also in templates and against a base element', async () => {
    site['/p/x.html'] = `<a href="../to.html#h"></a><a href="#h"></a><a href="?q=1"></a>
      <a href="mailto:x"></a><form action="send"><input name="attributes"></form>
      <img srcset="a,1.png 1x,b.png 2x, data:image/png;base64,AA 3x" style="background: url('c d.png')">
      <template><img src="t.png"></template><div at-include="y.html;i"></div>`;
    site['/p/y.html'] = '<!doctype html><base href="/cdn/"><i><img id="y" src="y.png"></i>';
    await mount('<div at-include="p/x.html"></div>');
    const read = (element, name) => element.getAttribute(name).replaceAll(location.origin, '');
    expect($$('a').map((a) => read(a, 'href'))).toEqual(['/to.html#h', '#h', '?q=1', 'mailto:x']);
    expect(read($('form'), 'action')).toBe('/p/send');
    expect(read($('img'), 'srcset')).toBe('/p/a,1.png 1x,/p/b.png 2x, data:image/png;base64,AA 3x');
    expect(read($('img'), 'style')).toBe("background: url('/p/c%20d.png')");
    expect(read($('template').content.firstChild, 'src')).toBe('/p/t.png');
    expect(read($('#y'), 'src')).toBe('/cdn/y.png');
  });
});

describe.each(['inner', 'outer'])('in %s mode', (mode) => {
  const dynamic = `at-bind="at-include: path && path + ';;${mode}'"`;

  test('the content sees the caller’s names, and ends with it', async () => {
    site['/n.html'] = '<button at-on="click: n++" at-text="n"></button>';
    await mount(`<main><div at-state="{ n: 1 }" at-include="n.html;;${mode}"></div></main>`);
    await click('button');
    const [button, state] = [$('button'), scope($('button'))];
    expect([text(), state.n]).toEqual(['2', 2]);
    $('main').remove();
    await Q.idle();
    await click(button);
    expect(button.textContent).toBe('2');
  });

  test('a bound path changes the content, a failure keeps it, and none brings back its own', async () => {
    const state = await mount(
      `<main at-state="{ path: 'a.html' }"><div ${dynamic}>own</div></main>`,
    );
    const shown = [text()];
    for (const path of ['b.html', 'gone.html', '', 'a.html', null, 'b.html']) {
      state.path = path;
      await Q.idle();
      shown.push(text());
    }
    expect(shown).toEqual(['A', 'Bb', 'Bb', 'own', 'A', 'own', 'Bb']);
    expect(takeMessages()).toEqual([expect.stringMatching(/gone.html;;.*answered 404/)]);
  });

  test('the newest wins, and aria-busy marks the wait', async () => {
    let answer;
    site['/slow.html'] = new Promise((resolve) => (answer = resolve));
    const state = await mount(`<main at-state="{ path: 'a.html' }"><div ${dynamic}></div></main>`);
    state.path = 'slow.html';
    await vi.waitFor(() => expect(texts('[aria-busy=true]')).toEqual(['A']));
    state.path = 'b.html';
    await Q.idle();
    answer('slow');
    await pages.get(`${location.origin}/slow.html`);
    await Q.idle();
    expect([text(), $$('[aria-busy]')]).toEqual(['Bb', []]);
  });

  test.each([`at-include="row.html;;${mode}"`, dynamic])(
    'rows with %s move and go',
    async (caller) => {
      site['/row.html'] = '<b at-text="x"></b><i>,</i>';
      const state = await mount(
        `<div at-state="{ xs: [1, 2, 3], path: 'row.html' }" at-for="x in xs"><p ${caller}></p></div>`,
      );
      expect(text()).toBe('1,2,3,');
      state.xs = [3, 4, 1];
      await Q.idle();
      expect(text()).toBe('3,4,1,');
      state.xs.reverse().pop();
      await Q.idle();
      expect(text()).toBe('1,4,');
    },
  );

  test('a branch shows it each time, once', async () => {
    const state = await mount(`<main at-state="{ on: true, path: 'b.html' }">
      <div at-if="on" ${dynamic}></div><p at-else>off</p></main>`);
    const shown = [text()];
    for (const change of [{ on: false }, { on: true }, { path: 'a.html' }, { on: false }]) {
      Object.assign(state, change);
      await Q.idle();
      shown.push(text());
    }
    expect(shown).toEqual(['Bb', 'off', 'Bb', 'A', 'off']);
  });

  test('a loop is stopped, with its chain', async () => {
    site['/x.html'] = `x<div at-include="y.html;;${mode}"></div>`;
    site['/y.html'] = `y<div at-include="x.html;;${mode}">!</div>`;
    await mount(`<div at-include="x.html;;${mode}"></div>`);
    expect(text()).toBe('xy!');
    expect(takeMessages()).toEqual([
      expect.stringMatching(/loop: .*x.html.* → .*y.html.* → .*x.html/),
    ]);
  });
});

test.each([
  ['at-show="false"', 'outer', 'at-show cannot work, as the include replaces this element'],
  ['at-class="on: true"', 'outer', 'at-class cannot work'],
  ['at-text="1"', 'inner', 'at-text cannot work, as the include replaces the content'],
])('%s beside an %s include is reported, and the part comes', async (other, mode, message) => {
  await mount(`<div at-include="a.html;;${mode}" ${other}></div>`);
  expect([text(), takeMessages()]).toEqual(['A', [expect.stringContaining(message)]]);
});

test('the mode can change', async () => {
  const state = await mount(`<main at-state="{ mode: 'inner' }">
    <div at-bind="at-include: 'a.html;one;' + mode"></div></main>`);
  for (const [mode, tag] of [
    ['outer', 'p'],
    ['inner', 'div'],
  ]) {
    state.mode = mode;
    await Q.idle();
    expect($$('main *').map((element) => element.localName + element.textContent)).toEqual([
      `${tag}A`,
    ]);
  }
});

test.each([
  [16, []],
  [500, [expect.stringContaining('nest more than 16 deep')]],
])('a chain of %i includes', async (length, messages) => {
  for (let n = 1; n <= length; n++)
    site[`/${n}.html`] = n < length ? `.<div at-include="${n + 1}.html"></div>` : '.';
  await mount('<div at-include="1.html"></div>');
  expect([text().length, takeMessages()]).toEqual([16, messages]);
});

test('a missing part and a wrong mode are reported, and the content stays', async () => {
  await mount('<p at-include="a.html;no such!">1</p><p at-include="a.html;;outter">2</p>');
  expect(text()).toBe('12');
  expect(takeMessages()).toEqual([
    expect.stringContaining('"outter" is not a mode'),
    expect.stringContaining('has no part "no such!"'),
  ]);
  expect(() => directiveNamed('include').parse('a.html;;outter')).toThrow('not a mode');
});

test.each(['div', 'template'])('a component that a <%s> includes is defined', async (tag) => {
  site['/kit.html'] = `<template at-component="kit-${tag}"><b>made</b></template>`;
  await mount(`<kit-${tag}></kit-${tag}><${tag} at-include="kit.html"></${tag}>`);
  expect($(`kit-${tag}`).shadowRoot.textContent).toBe('made');
});

test.each(['inner', 'outer'])('a Lifecycle swaps its element in %s mode, twice', async (mode) => {
  let swap;
  owned(() => new Lifecycle({ attr: 'panel', onConnected: (context) => ({ swap } = context) }));
  await mount('<div panel>own</div>');
  await swap({ path: 'a.html', mode });
  expect(text()).toBe('A');
  await swap({ path: 'layout.html', templateName: 'nav', mode });
  expect([text(), $$('[panel]').length]).toEqual(['menu', mode === 'inner' ? 1 : 0]);
});

describe('DefinePageTemplate', () => {
  const define = () =>
    owned(
      () =>
        new DefinePageTemplate({
          callerAttribute: 'use-part',
          targetAttribute: 'is-part',
          targetPathRule: (name) => `/parts/${name}.html`,
        }),
    );

  test('works under the author’s names, also in what it includes', async () => {
    site['/parts/x.html'] = '<p is-part="top">x<b use-part="y"></b></p><p>not this</p>';
    site['/parts/y.html'] = 'y';
    define();
    await mount('<div use-part="x;top"></div>');
    expect(text()).toBe('xy');
  });

  test.each(['inner', 'outer'])('swaps in %s mode, retries, and drops the cache', async (mode) => {
    const templates = define();
    await mount('<div>own</div>');
    const element = $('div');
    const shown = [];
    async function swap(html) {
      site['/parts/x.html'] = html;
      await templates.swap({ element, path: 'x', mode });
      shown.push(text());
    }
    await swap(undefined);
    await swap('1');
    await swap('2');
    templates.clearCache();
    await swap('3');
    expect(shown).toEqual(['own', '1', '1', '3']);
    expect(takeMessages()).toEqual([expect.stringContaining('answered 404')]);
  });

  test('refuses a swap with no element', async () => {
    await expect(define().swap({ element: null, path: 'x' })).rejects.toThrow('needs a path, and');
  });
});
