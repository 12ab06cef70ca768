// @vitest-environment node
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readJson } from '../../scripts/shell.js';
import { attune, folderWith } from './support.js';

const WRONG = '<p at-txt="a">\n<p at-show="a +">';

describe('attune check', () => {
  test('prints each finding with its place, and exits with 1', () => {
    expect(attune(folderWith({ 'a.html': WRONG }), 'check')).toEqual({
      status: 1,
      stdout: expect.stringMatching(
        /^a.html:1:4: at-txt is not a directive. Did you mean at-text\?\na.html:2:4: at-show: Unexpected end.*\n2 mistakes in 1 file.\n$/,
      ),
      stderr: '',
    });
  });

  test('prints JSON alone when asked', () => {
    const { status, stdout } = attune(folderWith({ 'a.njk': WRONG }), 'check', '--json', 'a.njk');
    const { files, findings } = JSON.parse(stdout);
    expect([status, files, findings.length]).toEqual([1, 1, 2]);
    expect(findings[0]).toEqual({
      file: 'a.njk',
      line: 1,
      column: 4,
      attribute: 'at-txt',
      message: 'at-txt is not a directive. Did you mean at-text?',
    });
  });

  test("reads a folder's own HTML files once each, and exits with 0", () => {
    const folder = folderWith({
      'a.html': '<p at-tooltip>',
      'deep/b.HTM': "<script>directive('tooltip', show)</script>",
      'node_modules/c.html': WRONG,
      '.cache/d.html': WRONG,
      'e.txt': WRONG,
    });
    symlinkSync(folder, join(folder, 'deep/loop'), 'junction');
    expect(attune(folder, 'check', '.', 'a.html')).toMatchObject({
      status: 0,
      stdout: 'No mistakes in 2 files.\n',
    });
  });

  test('takes a prefix and directives', () => {
    const folder = folderWith({ 'a.html': '<p at-txt x-one x-two x-text="a">' });
    const args = ['--prefix=x-', '--directives', 'one', '--directives', 'two'];
    expect(attune(folder, 'check', ...args).status).toBe(0);
  });
});

describe('attune init', () => {
  test('writes a clean page and the script, into a folder that it makes', () => {
    const folder = folderWith();
    expect(attune(folder, 'init', 'my site/a').status).toBe(0);
    expect(readdirSync(join(folder, 'my site/a'))).toEqual(['attune.min.js', 'index.html']);
    expect(attune(folder, 'check').stdout).toBe('No mistakes in 1 file.\n');
  });

  test.each(['index.html', 'attune.min.js'])('keeps %s, and writes the other file', (name) => {
    const folder = folderWith({ [name]: 'mine' });
    expect(attune(folder, 'init')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Kept ${name}`),
    });
    expect(readFileSync(join(folder, name), 'utf8')).toBe('mine');
    expect(readdirSync(folder)).toHaveLength(2);
  });
});

test('--help and --version do nothing else', () => {
  const folder = folderWith();
  expect(attune(folder, 'init', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('attune check [paths]'),
  });
  expect(attune(folder, '--version').stdout).toBe(`${readJson('package.json').version}\n`);
  expect(readdirSync(folder)).toEqual([]);
});

test.each([
  ['', 'A command is missing'],
  ['chekc', 'Use check.'],
  ['check --jsno', 'Use --json.'],
  ['check --json=yes', 'takes no value'],
  ['check --prefix --json', 'needs a value'],
  ['check --prefix A!', 'is not a prefix'],
  ['check gone', 'There is no file or folder gone'],
  ['check', 'There is no HTML file in this folder'],
  ['init a b', 'takes one folder'],
  ['init --json', 'an option of check'],
  ['init a.txt', 'is a file'],
  ['init a.txt/b', 'Check the path'],
])('"attune %s" exits with 2, and says why', (line, cause) => {
  const folder = folderWith({ 'a.txt': '' });
  expect(attune(folder, ...line.split(' ').filter(Boolean))).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
  expect(readdirSync(folder)).toEqual(['a.txt']);
});
