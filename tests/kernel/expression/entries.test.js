// @vitest-environment node
import { expect, test } from 'vitest';
import { parseEntries } from '../../../src/kernel/expression/entries.js';

test.each([
  ['a: 1; b: 2;', { a: '1', b: '2' }],
  ['shown.bs.modal once: f()', { 'shown.bs.modal once': 'f()' }],
  ['htmx:afterSwap: n++', { 'htmx:afterSwap': 'n++' }],
  ['md:flex: wide', { 'md:flex': 'wide' }],
  ['click:n++', { click: 'n++' }],
  ["click:x = a ? 'b: c' : d", { click: "x = a ? 'b: c' : d" }],
  ["'w-[calc(1px)]': on", { 'w-[calc(1px)]': 'on' }],
  ["a: ';'; b: f(`;${';'}`, [';'])", { a: "';'", b: "f(`;${';'}`, [';'])" }],
  ["a: 'it\\'s; fine'", { a: "'it\\'s; fine'" }],
  ['a ? b : c', { '': 'a ? b : c' }],
  ['\n  a:\u00a0x;\r\n  b:\n y', { a: 'x', b: 'y' }],
])('%s', (text, entries) => {
  expect(parseEntries(text).map(({ label, expression }) => [label, expression])).toEqual(
    Object.entries(entries),
  );
});
