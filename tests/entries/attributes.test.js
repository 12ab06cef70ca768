// @vitest-environment node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { editorData } from '../../scripts/editor-data.js';
import { root } from '../../scripts/shell.js';
import { ATTRIBUTES, PARTS } from '../../src/entries/parts.js';
import { allDirectives } from '../support/directives.js';

const entries = ATTRIBUTES.map((part) => [part.name, part]);
const CATALOG = Object.fromEntries(entries);
const attributes = entries.map(([name]) => `at-${name}`);
const read = (path) => readFileSync(join(root, path), 'utf8');

test('all but the marks are the real directives', () => {
  const listed = entries.filter(([, { kind }]) => kind !== 'mark').map(([name]) => name);
  const real = allDirectives().map(({ name }) => name);
  expect(listed.sort()).toEqual(real.sort());
});

test.each(allDirectives().filter(({ parse }) => parse))(
  'at-$name reads its example with no page',
  ({ name, parse }) => {
    expect(() => parse(CATALOG[name].example)).not.toThrow();
  },
);

test('the table in the manual says the same', () => {
  const rows = read('docs/directives.md').matchAll(/^\| \[`(at-.+?)`\]\(.+?\) +\|(.*)\|(.*)\|$/gm);
  expect([...rows].map((row) => row.slice(1).map((cell) => cell.trim()))).toEqual(
    entries.map(([name, { example, summary }]) => [
      `at-${name}`,
      example && `\`${example}\``,
      summary,
    ]),
  );
});

test('editors are offered every attribute, with its summary and example', () => {
  const data = editorData();
  const code = data['html-custom-data.json'].globalAttributes;
  const jetBrains = data['web-types.json'].contributions.html.attributes;
  expect(code.map(({ name }) => name)).toEqual(attributes);
  expect(jetBrains.map(({ name }) => name)).toEqual(attributes);

  const description = `${CATALOG.text.summary}\n\n\`\`\`html\nat-text="user.name"\n\`\`\``;
  expect(code).toContainEqual({
    name: 'at-text',
    description: { kind: 'markdown', value: description },
  });
  expect(jetBrains).toContainEqual({
    name: 'at-text',
    description,
    value: { kind: 'plain', required: true },
  });
  expect(code.find(({ name }) => name === 'at-cloak').valueSet).toBe('v');
});

test('editors are told of values, of steps and of every $name', () => {
  const { globalAttributes } = editorData()['html-custom-data.json'];
  const named = (name) => globalAttributes.find((attribute) => attribute.name === name);
  expect(named('at-transition').values).toContainEqual({ name: 'collapse' });
  expect(named('at-submit').values).toContainEqual({ name: 'json' });

  const { value } = named('at-on').description;
  expect(value).toContain('`await`');
  for (const { name, summary } of PARTS.filter(({ name }) => name.startsWith('$'))) {
    expect(summary, name).toBeTypeOf('string');
    expect(value).toContain(`\`${name}\`: ${summary}`);
  }
});

test.each([
  ['at-else', { kind: 'plain', required: false }],
  ['at-current', { kind: 'plain', required: false }],
  ['at-submit', { kind: 'plain', required: false }],
  ['at-trap', { kind: 'plain', required: true }],
  ['at-page-for', { kind: 'plain', required: true }],
  ['at-build', { kind: 'no-value' }],
])('editors are told whether %s takes a value', (name, value) => {
  const data = editorData();
  const named = (list) => list.find((attribute) => attribute.name === name);
  expect(named(data['web-types.json'].contributions.html.attributes).value).toEqual(value);
  const { valueSet } = named(data['html-custom-data.json'].globalAttributes);
  expect(valueSet === 'v').toBe(value.kind === 'no-value');
});

test('every value that editors offer can be read', () => {
  for (const { name, parse } of allDirectives()) {
    const { values = [], isOptional } = CATALOG[name];
    for (const value of isOptional ? [...values, ''] : values) {
      expect(() => parse?.(value), name).not.toThrow();
    }
  }
});

test('of the builds for browsers, only the dev build holds the catalog, and none holds parse5', () => {
  const builds = ['attune.dev.js', 'attune.min.js', 'attune.core.min.js', 'index.js'];
  const holding = (text) => builds.filter((name) => read(`lib/${name}`).includes(text));
  expect(holding(CATALOG.state.summary)).toEqual(['attune.dev.js']);
  expect(holding('duplicate-attribute')).toEqual([]);
});
