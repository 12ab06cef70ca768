// Finds the examples in a Markdown page. The tests run them, and the manual shows them
// running, so both take them from here.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { root } from '../shell.js';

/** README.md and every page of docs/, as `{ path, markdown }`. */
export function readDocs() {
  const pages = readdirSync(join(root, 'docs'), { recursive: true }).sort();
  return ['README.md', ...pages.map((name) => `docs/${name.replaceAll('\\', '/')}`)]
    .filter((path) => path.endsWith('.md') && existsSync(join(root, path)))
    .map((path) => ({ path, markdown: readFileSync(join(root, path), 'utf8') }));
}

/** The language of a code block, and the path that it is served at if it has one. */
export function describeBlock({ lang = '' }) {
  return { language: lang.split(/\s/)[0], file: /\bfile=(\S+)/.exec(lang)?.[1] };
}

/**
 * Reads marked's tokens as `{ examples, files }`.
 *
 * An example is `{ heading, html, scripts, styles, lastBlock }`: an `html` block with the `js` blocks
 * that follow it under the same heading, or a `js` block alone. It has all the `css` blocks of its
 * heading, and `lastBlock` is its last token. `files` maps each `file=` path to its text.
 */
export function findExamples(tokens) {
  const examples = [];
  const files = new Map();
  let section = { heading: '', styles: [] };
  let page;

  marked.walkTokens(tokens, (block) => {
    if (block.type === 'heading') {
      section = { heading: block.text, styles: [] };
      page = undefined;
    }
    if (block.type !== 'code') return;
    const { language, file } = describeBlock(block);
    const { text } = block;
    if (file) {
      files.set(file, text);
    } else if (language === 'html') {
      page = { ...section, html: text, scripts: [], lastBlock: block };
      examples.push(page);
    } else if (language === 'js' && !page) {
      examples.push({ ...section, html: '', scripts: [text], lastBlock: block });
    } else if (language === 'js' || language === 'css') {
      (language === 'js' ? page.scripts : section.styles).push(text);
      if (page) page.lastBlock = block;
    }
  });
  return { examples, files };
}

/** An example as the body of one page. */
export function bodyOf({ html, scripts, styles }) {
  return [
    html,
    ...styles.map((css) => `<style>\n${css}\n</style>`),
    ...scripts.map(
      (js) => `<script type="module">\n${js.replaceAll('</script', '<\\/script')}\n</script>`,
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}
