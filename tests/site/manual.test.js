// @vitest-environment node
import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { findExamples } from '../../scripts/site/doc-examples.js';
import { manualFiles } from '../../scripts/site/manual.js';

const fence = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;
const examplesOf = (...parts) => findExamples(marked.lexer(parts.join('')));
const manualOf = (pages) =>
  manualFiles(
    Object.entries(pages).map(([name, markdown]) => ({ path: `docs/${name}.md`, markdown })),
  );

describe('examples', () => {
  test('a script joins the markup before it, but only under the same heading', () => {
    const { examples, files } = examplesOf(
      '## One\n\n',
      fence('html', '<p>'),
      fence('js file=worker.js', 'served'),
      fence('js', 'first'),
      fence('css', 'p {}'),
      fence('ts', 'not run'),
      '## Two\n\n',
      fence('js', 'second'),
    );
    expect(examples).toMatchObject([
      { heading: 'One', html: '<p>', scripts: ['first'], styles: ['p {}'] },
      { heading: 'Two', html: '', scripts: ['second'], styles: [] },
    ]);
    expect([...files]).toEqual([['worker.js', 'served']]);
  });
});

describe('the manual', () => {
  test("gathers each topic's errors, and nothing else, on the page of errors", () => {
    const table = (cell) => `| Message |\n|---|\n| ${cell} |\n\n`;
    const files = manualOf({
      errors: '# Error messages\n\nIntro.\n',
      lists: `# Lists\n\n## Options\n\n${table('An option')}## Errors\n\n${table('No [key](#options)')}`,
      forms: '# Forms\n',
    });
    expect(files['errors.html']).toContain('<td>No <a href="lists.html#options">key</a></td>');
    expect(files['errors.html']).not.toMatch(/An option|id="forms"/);
    const found = JSON.parse(files['search.json']).filter(({ text }) => text.includes('No key'));
    expect(found).toMatchObject([{ href: 'lists.html#errors' }]);
  });

  test('turns links between files into links between pages', () => {
    const links = '[a](lists.md#rows) [b](../site/examples/shop/) [c](../src/index.ts)';
    expect(manualOf({ unlisted: `# Title\n\n${links}` })['unlisted.html']).toContain(
      '<a href="lists.html#rows">a</a> <a href="../examples/shop/">b</a> c',
    );
  });

  test('names headings as GitHub does', () => {
    const page = manualOf({ a: '# A\n\n## `$refs`, and more\n\n## Again\n\n## Again' })['a.html'];
    const ids = [...page.matchAll(/<h2 id="(.*?)"/g)].map(([, id]) => id);
    expect(ids).toEqual(['refs-and-more', 'again', 'again-1']);
  });

  test('refuses a page with no title', () => {
    expect(() => manualOf({ a: 'Text' })).toThrow('docs/a.md has no title');
  });
});
