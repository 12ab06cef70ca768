import { describe, expect, test } from 'vitest';
import { parseHTML } from '../../../src/kernel/dom/markup.js';
import { replaceURLsInCSS } from '../../../src/services/includes/css-urls.js';
import { absoluteURL, rebase } from '../../../src/services/includes/rebase.js';

describe('in CSS', () => {
  const inFolder = (css, folder = 'p/') => replaceURLsInCSS(css, (url) => folder + url);

  test.each([
    ['a { background: url(a.png) }', 'a { background: url(p/a.png) }'],
    ['background: URL( a.png )', 'background: URL(p/a.png)'],
    [
      `background: url( "a).png" ), url('b.png')`,
      `background: url( "p/a\\).png" ), url('p/b.png')`,
    ],
    [
      '@import "a.css" screen; @IMPORT/* x */\'b.css\';',
      '@import "p/a.css" screen; @IMPORT/* x */\'p/b.css\';',
    ],
    ['@import url(a.css) supports(content: "x");', '@import url(p/a.css) supports(content: "x");'],
    [
      'image-set("a.avif" type("image/avif") 1x, url(b.png) 2x, "c.png" 3x)',
      'image-set("p/a.avif" type("image/avif") 1x, url(p/b.png) 2x, "p/c.png" 3x)',
    ],
    ['-webkit-image-set("a.png" 1x)', '-webkit-image-set("p/a.png" 1x)'],
    ['image("a.png", red), src("b.png")', 'image("p/a.png", red), src("p/b.png")'],
    [
      'src: local("Tea"), url(a.woff2) format("woff2")',
      'src: local("Tea"), url(p/a.woff2) format("woff2")',
    ],
    ['url(a\\ b\\28 1\\).png)', 'url(p/a\\ b\\(1\\).png)'],
    ['url(a/*b.png); x: url(c.png)', 'url(p/a/*b.png); x: url(p/c.png)'],
    ['/* it\'s */ url("a\\\nb.png")', '/* it\'s */ url("p/ab.png")'],
    ['@namespace s url(ns); a { b: url(c) }', '@namespace s url(ns); a { b: url(p/c) }'],
  ])('%j has its URLs replaced', (css, result) => {
    expect(inFolder(css)).toBe(result);
  });

  test.each([
    'content: "url(a.png)"',
    'content: \'@import "a.css"\'',
    '/* url(a.png) @import "a.css"; */',
    'a[href="a.html"] { font-family: "Tea" }',
    '@charset "utf-8"; @namespace "ns";',
    'my-url(a.png) url()',
    `url(${'\\a'.repeat(200)}"`,
  ])('%j stays', (css) => {
    expect(inFolder(css)).toBe(css);
  });

  test('what would end the URL early is escaped', () => {
    expect(inFolder(`url(a) url('a')`, "it's(2)/")).toBe(
      `url(it\\'s\\(2\\)/a) url('it\\'s\\(2\\)/a')`,
    );
  });
});

describe('in HTML', () => {
  const FOLDER = 'https://example.com/parts/';

  function rebased(html) {
    const holder = document.createElement('div');
    holder.append(parseHTML(html));
    rebase(holder, (url) => absoluteURL(url, new URL('menu.html', FOLDER)), ['at-include']);
    return holder.innerHTML;
  }

  // Each `~` stands where a relative URL starts.
  test.each([
    '<a href="~a" ping="~b ~c"></a><area href="~a">',
    '<link href="~a" imagesrcset="~a 1x, ~b 2x">',
    '<video src="~a" poster="~b"><source src="~a" srcset="~b 2x"><track src="~a"></video>',
    '<iframe src="~a"></iframe><embed src="~a"><object data="~a"></object>',
    '<form action="~a"><button formaction="~b"></button><input src="~c" formaction="~d"></form>',
    '<blockquote cite="~a"><q cite="~b"></q><del cite="~c"></del></blockquote>',
    '<table background="~a"></table>',
    '<svg><use href="~a#i"></use><image xlink:href="~b"></image><path fill="url(~c#g)" mask="url(#m)"></path></svg>',
    '<meta http-equiv="Refresh" content="5; url=~a"><meta name="x" content="5; url=a">',
    '<turbo-frame src="~a"></turbo-frame><x-link href="~a" poster="~b"></x-link>',
    '<x-tool data="1,2" action="save" cite="Ada" formaction="go" fill="url(a)"></x-tool>',
    '<b data="textContent" src="title" href="x" action="y" poster="z" my-srcset="a 1x"></b>',
    '<p hx-get="~a" data-hx-post="~b" hx-target="c" data-srcset="~d 1x" at-include="~e;f"></p>',
  ])('%s', (html) => {
    expect(rebased(html.replaceAll('~', ''))).toBe(html.replaceAll('~', FOLDER));
  });
});
