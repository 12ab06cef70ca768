// @vitest-environment node
// Holds all that the last release let a page or a program use. released.json lists it, and only
// ever grows: `Declarations#paths` and `probeScript` give the entries for a new release.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'acorn';
import { describe, expect, test } from 'vitest';
import { readJson, root } from '../../scripts/shell.js';
import { attune, folderWith } from '../cli/support.js';
import { Declarations } from './declarations.js';
import { openPage, probeScript, workerExports } from './scripts.js';

const released = readJson('tests/surface/released.json');
const lib = join(root, 'lib');

const missing = (wanted, present) => wanted.filter((name) => !present.includes(name));

test('every file of lib/ is there', () => {
  expect(released.files.filter((file) => !existsSync(join(lib, file)))).toEqual([]);
});

test.each(['attune.min.js', 'attune.core.min.js', 'attune.dev.js', 'attune.worker.min.js'])(
  '%s means the same in a page of any encoding',
  (name) => {
    const code = readFileSync(join(lib, name), 'utf8');
    const tokens = [];
    parse(code, { ecmaVersion: 'latest', onToken: tokens });
    const words = tokens.map(({ start, end }) => code.slice(start, end));
    expect(words.filter((word) => /\P{ASCII}/u.test(word))).toEqual([]);
  },
);

test('package.json leads to the same files', () => {
  expect(readJson('package.json')).toMatchObject(released.package);
});

test.each(Object.entries(released.modules))('%s exports all that it did', async (name, names) => {
  const exports = await import(pathToFileURL(join(lib, name)));
  expect(missing(names, Object.keys(exports))).toEqual([]);
});

test('the worker script exports all that it did', () => {
  expect(missing(released.workerScript, workerExports(lib))).toEqual([]);
});

test.each(Object.entries(released.types))('types/%s.d.ts has every member', (name, paths) => {
  const declarations = new Declarations(lib, name);
  expect(paths.filter((path) => !declarations.has(path))).toEqual([]);
  expect(declarations.has(`${paths[0]} neverReleased`)).toBe(false);
});

test('editors are told of every attribute', () => {
  const { globalAttributes } = readJson('lib/html-custom-data.json');
  const offered = globalAttributes.map(({ name }) => name);
  expect(missing(released.attributes, offered)).toEqual([]);
});

describe.each(Object.entries(released.scripts))('%s', (name, { events, ...had }) => {
  test('has its exports, directives, names in expressions and members of contexts', async () => {
    const has = await probeScript(lib, name, { ...had, members: had.directiveContext });
    for (const kind of Object.keys(had)) expect(missing(had[kind], has[kind]), kind).toEqual([]);
  });

  test('takes its prefix from the script tag', async () => {
    const { document } = await openPage(lib, name, '<p x-text="1 + 1">', 'data-prefix="x-"');
    expect(document.querySelector('p').textContent).toBe('2');
  });

  test('sends its events', async () => {
    const heard = [];
    const body = '<p at-text="1 +"></p><p at-if="true"></p><p at-include="part.html"></p>';
    await openPage(lib, name, body, '', (window) => {
      window.fetch = async () =>
        new Response('<b>Part</b>', { headers: { 'content-type': 'text/html' } });
      for (const type of events) {
        window.addEventListener(type, (event) => {
          event.preventDefault();
          heard.push(type);
        });
      }
    });
    expect(missing(events, heard)).toEqual([]);
  });
});

test.each(released.commandLines)('attune %s runs', (line) => {
  const { status, stderr } = attune(folderWith({ 'index.html': '<p>' }), ...line.split(' '));
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});
