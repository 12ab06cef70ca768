import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { writeOutIncludes } from '../../src/cli/build/draw/includes.js';
import { Q } from '../../src/entries/index.js';
import { pages } from '../../src/services/includes/pages.js';
import { $, click, mount, texts } from '../support/page.js';

let site;
let fetched;

beforeEach(() => {
  pages.clear();
  fetched = [];
  site = {
    '/a.html': '<b>A</b>',
    '/count.html': '<button at-on="click: n++" at-text="n"></button><i>!</i>',
    '/row.html': '<b at-text="x"></b><i>,</i>',
  };
  vi.stubGlobal('fetch', async ({ pathname }) => {
    fetched.push(pathname);
    const init = { status: pathname in site ? 200 : 404, headers: { 'content-type': 'text/html' } };
    return new Response(site[pathname], init);
  });
});

afterEach(() => history.replaceState(null, '', '/'));

/** Off the page, where the running Attune does not see it. */
async function build(source, prefix) {
  const root = document.createElement('div');
  root.innerHTML = source;
  const outcomes = await writeOutIncludes(root, prefix);
  pages.clear();
  fetched = [];
  const html = root.innerHTML;
  return { html, outcomes, unmarked: html.replace(/ data-attune-included="[^"]*"/g, '') };
}

const text = () => document.body.textContent.replace(/\s+/g, '');

test.each([
  ['<p at-include="a.html">own</p>', '<p><b>A</b></p>'],
  ['<p at-include="a;;outer" at-cloak>own</p>', '<b>A</b>'],
  ['<template at-include="a.html"></template>', '<b>A</b>'],
  ['<template><p at-include="a.html"></p></template>', '<template><p><b>A</b></p></template>'],
  ['<div at-include="a.html"><p at-include="gone.html"></p></div>', '<div><b>A</b></div>'],
])('%s becomes plain markup, and building again changes nothing', async (source, result) => {
  const { html, unmarked } = await build(source);
  expect(unmarked).toBe(result);
  expect(await build(html)).toMatchObject({ html, outcomes: [] });
});

test('scripts go, data stays, and a prefix counts', async () => {
  site['/s.html'] =
    '<p x-part="it"><script>run()</script><script type="application/json">1</script></p>';
  const { unmarked } = await build('<div x-include="s.html;it"></div>', 'x-');
  expect(unmarked).toBe('<div><script type="application/json">1</script></div>');
});

describe('a built page does what the plain one does, with no fetch', () => {
  test.each([
    '<div at-state="{ n: 1 }" at-include="count.html"></div>',
    '<div at-state="{ n: 1 }" at-include="count.html;;outer"></div>',
    '<div at-state="{ n: 1 }"><p at-if="n > 1" at-include="a.html;;outer"></p><p at-else at-include="count.html;;outer"></p></div>',
    '<div at-state="{ n: 1 }"><p at-if="n > 1" at-include="a.html"></p><p at-include="count.html"></p></div>',
    '<div at-state="{ n: 1 }"><p at-for="x in n"><a at-include="row.html;;outer"></a></p><p at-include="count.html"></p></div>',
    '<div at-state="{ n: 1 }"><template at-for="x in n"><a at-include="row.html;;outer"></a></template><p at-include="count.html"></p></div>',
    '<div at-state="{ n: 1 }" at-include="nest.html;;outer"></div>',
    '<div at-state="{ n: 1 }"><p at-include="ignored.html;;outer"></p><p at-include="count.html"></p></div>',
  ])('%s', async (source) => {
    site['/nest.html'] = '<p at-include="count.html;;outer"></p><p at-include="a.html"></p>';
    site['/ignored.html'] = '<b at-ignore>A</b>';
    async function visit(html) {
      const events = [];
      const note = ({ detail }) => events.push(detail.path.replace(/.*\//, '') + detail.part);
      document.addEventListener('attune:included', note);
      await mount(html);
      const before = text();
      await click('button');
      document.removeEventListener('attune:included', note);
      return [before, text(), events.sort()];
    }
    const plain = await visit(source);
    expect(plain[0]).not.toBe(plain[1]);
    document.body.replaceChildren();
    await Q.idle();
    const { html } = await build(source);
    expect(await visit(html)).toEqual(plain);
    expect(fetched).toEqual([]);
  });
});

describe.each([
  '(<span at-include="part.html"></span>)',
  '(<span at-include="part.html;;outer"></span>)',
  '(<template at-if="true"> <span at-include="part.html;;outer"></span> </template>)',
  '(<template at-for="n in 2"> <span at-include="part.html;;outer"></span> </template>)',
  '(<span at-if="true" at-include="part.html;;outer"></span>)',
])('in %s', (source) => {
  test.each([
    '<b>A</b>\n',
    ' <!-- note --> <b>A</b> ',
    ' <b>A</b> <i>B</i> ',
    ' A <i></i>\n',
    ' <span at-include="count.html;;outer"></span> ',
  ])('the part %j has the white space that it has on the plain page', async (part) => {
    site['/part.html'] = part;
    const textOf = async (html) => {
      await mount(`<p at-state="{ n: 1 }">${html}</p>`);
      const { textContent } = document.body;
      document.body.replaceChildren();
      await Q.idle();
      return textContent;
    };
    const plain = await textOf(source);
    const { html, outcomes } = await build(source);
    expect(outcomes[0].status).toBe('placed');
    expect(await textOf(html)).toBe(plain);
  });
});

test.each([
  ['/', 'parts/top.html', 'logo.svg', 'parts/logo.svg'],
  ['/blog/tea/', '../../parts/top.html', 'logo.svg?v=1#a', '../../parts/logo.svg?v=1#a'],
  ['/blog/tea.html', '../parts/top.html', '../blog/', './'],
  ['/blog/tea.html', '../parts/top.html', '../blog', '../blog'],
  ['/', 'parts/top.html', '../a:b.html', './a:b.html'],
  ['/', 'parts/top.html', '../../shop/', '../shop/'],
  ['/', 'parts/top.html', 'thé vert.png', 'parts/th%C3%A9%20vert.png'],
  ['/404.html', '/parts/top.html', 'logo.svg', '/parts/logo.svg'],
  ['/blog/', '../parts/top.html', '/about', '/about'],
  ['/blog/', '../parts/top.html', '//example.com/a', '//example.com/a'],
  ['/blog/', '../parts/top.html', '#top', '#top'],
])('at %s, %s has its %s written as %s', async (page, path, url, written) => {
  history.replaceState(null, '', page);
  site['/parts/top.html'] = `<a href="${url}"></a>`;
  const { unmarked } = await build(`<p at-include="${path}"></p>`);
  expect(unmarked).toBe(`<p><a href="${written}"></a></p>`);
});

test('a part’s own includes start from its folder', async () => {
  site['/parts/top.html'] = '<p at-include="deep/logo.html"></p>';
  site['/parts/deep/logo.html'] = '<i style="background: url(a.png)"></i>';
  const { unmarked } = await build('<div at-include="parts/top.html"></div>');
  expect(unmarked).toBe('<div><p><i style="background: url(parts/deep/a.png)"></i></p></div>');
});

test.each([
  ['<p at-include="a.html" at-bind="at-include: path"></p>', 'bound'],
  ['<p at-include="https://example.com/a.html"></p>', 'another origin'],
  ['<p at-include="a.html"><script src="app.js"></script></p>', 'script'],
  ['<p at-include="a.html;;outer" at-init="ready()"></p>', 'at-init'],
  ['<p at-include="a.html;;outer" at-part="named"></p>', 'at-part'],
  ['<p><b at-include="block.html"></b></p>', 'HTML cannot hold'],
  ['<form><div at-include="form.html"></div></form>', 'HTML cannot hold'],
  ['<div at-include="cells.html"></div>', 'HTML cannot hold'],
  ['<template><p at-include="text.html;;outer"></p></template>', 'no element'],
  ['<div at-include="shadow.html"></div>', 'HTML cannot hold'],
  ['<div at-include="notes.html;.note"></div>', 'letter case'],
  ['<div at-include="notes.html;p#first"></div>', 'letter case'],
  ['<div at-include="notes.html;[class~=note]"></div>', 'letter case'],
])('%s stays as it is', async (source, reason) => {
  Object.assign(site, {
    '/block.html': '<div></div>',
    '/form.html': '<form></form>',
    '/shadow.html':
      '<template at-if="a"><p><template shadowrootmode="open"></template></p></template>',
    '/text.html': 'Tea',
    '/notes.html': '<p id="First" class="big Note"></p><p class="note"></p>',
    '/cells.html': '<tr><td></td></tr>',
  });
  expect(await build(source)).toMatchObject({
    html: source,
    outcomes: [{ status: 'dynamic', reason: expect.stringContaining(reason) }],
  });
});

test('rows go in a table, and nothing under at-ignore is touched', async () => {
  site['/cells.html'] = '<tr><td>1</td></tr>';
  const { html } = await build(`<table><tbody at-include="cells.html"></tbody></table>
    <div at-ignore><p at-include="a.html"></p></div>`);
  await mount(html);
  expect([texts('td'), $('p').outerHTML]).toEqual([['1'], '<p at-include="a.html"></p>']);
});

test.each([
  ['gone.html', 'answered 404'],
  ['a.html;nav', 'has no part "nav"'],
  ['a.html;;outter', 'not a mode'],
  ['loop.html', 'form a loop'],
])('%s fails, and the rest is written', async (value, reason) => {
  site['/loop.html'] = '<div at-include="loop.html"></div>';
  const { outcomes } = await build(`<div at-include="${value}"></div><p at-include="a.html"></p>`);
  expect(outcomes.slice(-2)).toMatchObject([
    { status: 'failed', value, reason: expect.stringContaining(reason) },
    { status: 'placed' },
  ]);
});
