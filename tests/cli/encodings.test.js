// @vitest-environment node
import { expect, test } from 'vitest';
import { mistakes } from './support.js';

const PAGE = '<p>é</p><p at-show="größe" at-text="’a’">';
const FOUND = [expect.stringMatching(/^1:28 Unexpected "’".*curly quotes/)];

const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1');

test.each([
  ['UTF-8', Buffer.from(PAGE)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${PAGE}`)],
  ['UTF-16LE', utf16(`\ufeff${PAGE}`)],
  ['UTF-16BE', utf16(`\ufeff${PAGE}`).swap16()],
  ['Windows-1252 that is not declared', windows1252(PAGE)],
  ['Windows-1252 that is called ISO-8859-1', windows1252(`${PAGE}<meta charset=iso-8859-1>`)],
  ['a mark that belies the meta tag', Buffer.from(`\ufeff${PAGE}<meta charset=koi8-r>`)],
])('%s gives the same finding at the same place', (_name, bytes) => {
  expect(mistakes(bytes)).toEqual(FOUND);
});

test.each([
  ['shift_jis', '\x95\x5c', '表'],
  ['windows-1251', '\xe4\xe0', 'да'],
  ['iso-8859-16', '\xba', 'ș'],
])('a meta tag may name %s', (label, bytes, text) => {
  const meta = `<meta http-equiv="Content-Type" content="text/html; charset=${label}">`;
  expect(mistakes(Buffer.from(`${meta}<p at-text="a ${bytes}">`, 'latin1'))).toEqual([
    expect.stringContaining(`Unexpected "${text}"`),
  ]);
});

test.each([
  ['LE', utf16(PAGE)],
  ['BE', utf16(PAGE).swap16()],
])('UTF-16%s with no mark is not passed as clean', (_order, bytes) => {
  expect(mistakes(bytes)).toEqual([expect.stringContaining('Save it as UTF-8.')]);
});
