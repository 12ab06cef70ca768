// @vitest-environment node
// The build keeps prose from jsdom. That must change nothing in what it writes or says.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build } from '../../lib/build.js';
import { filesIn } from '../support/folders.js';
import { folderWith } from './support.js';

const SOUPS = Number(process.env.SOUPS ?? 25);
/** A page with a marker of Attune's is drawn whole. */
const WHOLE = '<!--attune-->';
const PROSE =
  '<p>One <b>two</b></p>\n<h2 id="h">Three</h2>\n<div class="d"><i>[4]</i></div>\n<p>Five</p>';

const CASES = [
  `${PROSE}<p at-text="$json('.d')">x</p>`,
  `<div id="j" at-cloak>[1,<b>2,</b><b>3,</b><b>4</b>]</div><p at-text="$json('#j')">x</p>`,
  `${PROSE}<template at-portal="#h"><u at-text="1"></u></template>`,
  `${PROSE}<template at-portal="p + p"><u at-text="1"></u></template>`,
  `${PROSE}<template at-portal="div:empty, p:nth-child(2)"><u at-text="1"></u></template>`,
  `<template at-portal="body"><u at-text="1"></u></template>${PROSE} end`,
  `<main at-current="on">${PROSE}<p><a href="">Here</a></p>${PROSE}</main>`,
  `<main at-bind="textContent: 'gone'">${PROSE}</main>`,
  `<main at-if="false">${PROSE}</main><main at-else>${PROSE}</main>`,
  `<p at-if="false">a</p>${PROSE}<p at-else>b</p>`,
  `<main>${PROSE}\r\n${PROSE} <p id="late" at-text="Date.now()">x</p></main>`,
];

const PIECES = [
  ...['<p>a <b>b</b></p>', '<div><p>c</p></div>', '<h2>d</h2>', '<ul><li>e<li>f</ul>', PROSE],
  ...['<p>', '</p>', '<div>', '</div>', '<b>', '</b>', '<a href="">', '</a>', '<li>', '<hr>'],
  ...['<table><tr><td>', '<td>g</td>', '</table>', '<svg><g/><title>h</title></svg>', '<form>'],
  ...['<pre>\ni</pre>', '<noscript><p>j</p></noscript>', '<!-- k -->', '<body class="l">', '\n'],
  ...['<div at-state="{ n: 2 }">', '<nav at-current>', '<i at-show="!n">', '<p at-text="n">'],
  ...['<p at-text="n"></p>', '<p at-if="n > 1">m</p>', '<p at-else>o</p>', '<b at-text="x"></b>'],
  '<template at-for="k in n"><div at-text="k"></div></template>',
  '<template at-portal="div"><u></u></template>',
  '<template at-include="part.html"></template>',
];

async function built(bodies, ending) {
  const pages = bodies.map((body, index) => [
    `${index}.html`,
    `<!doctype html><html at-state="{ n: 1 }"><script src="attune.min.js"></script><body>${body}${ending}`,
  ]);
  const from = folderWith({ ...Object.fromEntries(pages), 'part.html': '<div>Part</div>' });
  const out = join(folderWith(), 'out');
  const { undrawn } = await build({ from, out, quiet: true, with: 'all' });
  const files = filesIn(out);
  return {
    pages: pages.map(([path]) => String(files[path]).replaceAll(WHOLE.slice(4, -3), 'enutta')),
    undrawn: undrawn.map((note) => ({ ...note, place: note.place.replace(from, '') })),
  };
}

test('a page is drawn as if jsdom had been given all of it', async () => {
  const soup = fc.array(fc.constantFrom(...PIECES), { minLength: 6, maxLength: 24, size: 'max' });
  const soups = fc.sample(soup, { seed: 1, numRuns: SOUPS }).map((pieces) => pieces.join(''));
  const bodies = [...CASES, ...soups];
  const [abridged, whole] = [await built(bodies, '<!--enutta-->'), await built(bodies, WHOLE)];
  expect(abridged).toEqual(whole);
  expect(abridged.pages[0]).toContain('>4</p>');
  expect(abridged.pages[1]).toContain('>1,2,3,4</p>');
}, 600_000);
