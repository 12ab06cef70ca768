// @vitest-environment node
import { join } from 'node:path';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { root } from '../../scripts/shell.js';
import { bodyOf, findExamples, readDocs } from '../../scripts/site/doc-examples.js';
import { findMistakes } from '../../src/cli/check/check.js';
import { attune, folderWith, page } from './support.js';

const docs = readDocs().map(({ path, markdown }) => ({
  path,
  ...findExamples(marked.lexer(markdown)),
}));

test('there is nothing wrong in the site and its examples', () => {
  expect(attune(root, 'check', 'site').stdout).toMatch(/^No mistakes in \d+ files?\.\n$/);
});

test.each(docs.filter(({ examples }) => examples[0]))(
  'there is nothing wrong in the examples of $path',
  ({ examples, files }) => {
    // As whole pages, since the variables of a fragment are not judged.
    const pages = examples.map((example, at) => [
      `example-${at + 1}.html`,
      page(bodyOf(example), ''),
    ]);
    const all = Object.fromEntries([...files, ...pages]);
    const folder = folderWith(all);
    const paths = Object.keys(all).filter((path) => path.endsWith('.html'));
    expect(findMistakes(paths.map((path) => join(folder, path)))).toEqual([]);
  },
);
