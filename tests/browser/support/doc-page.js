import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { root } from '../../../scripts/shell.js';
import { bodyOf, findExamples } from '../../../scripts/site/doc-examples.js';
import { NEIGHBOURS } from '../../../site/playground/example-page.js';
import { test } from './index.js';

const SCRIPT_TAG = '<script src="/lib/attune.min.js" defer></script>';
/** It stands in for a bundler. */
const IMPORT_MAP = '<script type="importmap">{ "imports": { "attune": "/lib/index.js" } }</script>';

/** What a reader's page has before the example is pasted in. */
function setUpFor({ html, scripts }) {
  if (scripts.some((script) => script.includes("from 'attune'"))) return IMPORT_MAP;
  return /<script src="attune\.\w+\.js"/.test(html) ? '' : SCRIPT_TAG;
}

/**
 * Serves an example of the docs at '/', with the `file=` blocks of its page, the scripts of lib/
 * and NEIGHBOURS beside it.
 */
export function serveExample(server, example, files = new Map()) {
  const fromDisk = (name, path) => server.route(`/${name}`, () => readFileSync(join(root, path)));
  for (const name of readdirSync(join(root, 'lib'))) {
    if (name.startsWith('attune.')) fromDisk(name, `lib/${name}`);
  }
  for (const [name, path] of Object.entries(NEIGHBOURS)) fromDisk(name, `node_modules/${path}`);
  for (const [path, text] of files) server.route(new URL(server.url(path)).pathname, text);
  const head = `<meta charset="utf-8"><title>Example</title>${setUpFor(example)}`;
  const page = `<!doctype html><html lang="en"><head>${head}</head><body>${bodyOf(example)}</body></html>`;
  server.route('/', page);
}

/** The first example under a heading of a page in docs/, and that page's `file=` blocks. */
export function exampleOf(name, heading) {
  const markdown = readFileSync(join(root, `docs/${name}.md`), 'utf8');
  const { examples, files } = findExamples(marked.lexer(markdown));
  const example = examples.find((candidate) => candidate.heading === heading);
  if (!example) throw new Error(`docs/${name}.md has no example under "${heading}".`);
  return { example, files };
}

/** Opens an example just as its page prints it. */
async function openExample({ page, server, idle }, name, heading) {
  const { example, files } = exampleOf(name, heading);
  serveExample(server, example, files);
  await page.goto(server.url('/'));
  await idle();
}

/** A `test` whose fixture `example(heading)` opens an example of that page of docs/. */
export const testOfDoc = (name) =>
  test.extend({
    example: ({ page, server, idle }, use) =>
      use((heading) => openExample({ page, server, idle }, name, heading)),
  });
