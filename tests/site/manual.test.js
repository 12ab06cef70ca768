// @vitest-environment node
import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { findExamples } from '../../scripts/site/doc-examples.js';
import { manualFiles } from '../../scripts/site/manual.js';
import { splitFiles } from '../../site/playground/example-page.js';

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

describe('live examples', () => {
  const pageWith = (...blocks) => manualOf({ a: `# A\n\n${blocks.join('')}` });

  test('the frame follows the last code of its example, and has its files beside it', () => {
    const files = pageWith(
      fence('json file=tea.json', '1'),
      fence('html', '<p>Markup</p>'),
      fence('js', 'theScript'),
    );
    expect(files['a.html']).toMatch(/theScript.*<iframe src="live\/a\/example-1.html"[^>]*"lazy"/s);
    expect(files['live/a/example-1.html']).toMatch(/<p>Markup<\/p>.*theScript/s);
    expect(files['live/a/tea.json']).toBe('1');
  });

  test('the playground gets the files that the example leads to, and no others', () => {
    const top = '<p at-include="inner.html"></p><script></script>';
    const page = pageWith(
      fence('html file=top.html', top),
      fence('html file=inner.html', 'Inner'),
      fence('html file=other.html', 'Other'),
      fence('html', '<p at-include="top.html"></p>'),
    )['a.html'];
    const code = new URLSearchParams(/playground\/#(.*?)"/.exec(page)[1]).get('code');
    expect(splitFiles(code)).toEqual({
      code: '<p at-include="top.html"></p>',
      files: [
        ['top.html', top],
        ['inner.html', 'Inner'],
      ],
    });
  });

  test("an example's own script tag gives way to the site's, and passes on its prefix", () => {
    const tag = '<script src="attune.core.min.js" data-prefix="x-" defer></script>';
    const page = pageWith(fence('html', `${tag}<p x-text="1"></p>`))['live/a/example-1.html'];
    expect(page.match(/<script src=".*attune.*?>/g)).toEqual([
      '<script src="../../../lib/attune.min.js" data-prefix="x-">',
    ]);
  });

  test.each([
    ['<script src="attune.min.js" defer></script>', 'has nothing to show'],
    ['<p></p><script>new WebSocket(url)</script>', 'needs a server'],
    ['<p></p><script src="https://example.com/a.js"></script>', 'from another site'],
  ])('%s says why it does not run', (html, reason) => {
    const page = pageWith(fence('html', html))['a.html'];
    expect(page).toContain(reason);
    expect(page).not.toContain('<iframe');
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
