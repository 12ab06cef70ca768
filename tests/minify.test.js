// @vitest-environment node
import { readFileSync } from 'node:fs';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { INTERNAL_NAMES } from '../scripts/minify.js';
import { readDocs } from '../scripts/site/doc-examples.js';
import { shared } from '../src/entries/index.js';

const mangledAmong = (names) => INTERNAL_NAMES.filter((name) => names.includes(name));

test('no mangled name is one that copies of Attune share', () => {
  expect(mangledAmong([...Object.keys(shared), 'prefix', 'run'])).toEqual([]);
});

test('no mangled name is in the stored format', () => {
  const fixture = ['format-1', 'format-1-deleted']
    .map((name) => readFileSync(`tests/storage/${name}.json`, 'utf8'))
    .concat('tab serial from to')
    .join();
  expect(mangledAmong(fixture.match(/\w+/g))).toEqual([]);
});

test('no mangled name is a member or an option that the manual teaches', () => {
  const members = [];
  for (const { markdown } of readDocs()) {
    marked.walkTokens(marked.lexer(markdown), ({ type, text }) => {
      if (type.startsWith('code'))
        members.push(...(text.match(/(?<=\.)\w+|\w+(?=[:(])|^\w+$/g) ?? []));
    });
  }
  expect(members).toContain('onConnected');
  expect(mangledAmong(members)).toEqual([]);
});
