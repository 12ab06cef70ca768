// @vitest-environment node
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { findExamples, readDocs } from '../../scripts/site/doc-examples.js';
import { manualFiles } from '../../scripts/site/manual.js';
import { splitFiles } from '../../site/playground/example-page.js';

const fence = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;
const pageWith = (...blocks) =>
  manualFiles([{ path: 'docs/a.md', markdown: `# A\n\n${blocks.join('')}` }]);

test('the frame follows the last code of its example, and has its files beside it', () => {
  const files = pageWith(
    fence('json file=tea.json', '1'),
    fence('html', '<p>Markup</p> tea.json'),
    fence('css', 'theStyle'),
  );
  expect(files['a.html']).toMatch(/theStyle.*<iframe src="live\/a\/1\/index.html"[^>]*"lazy"/s);
  expect(files['live/a/1/index.html']).toMatch(/<p>Markup<\/p>.*theStyle/s);
  expect(files['live/a/1/tea.json']).toBe('1');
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
  const page = pageWith(fence('html', `${tag}<p x-text="1"></p>`))['live/a/1/index.html'];
  expect(page.match(/<script src=".*attune.*?>/g)).toEqual([
    '<script src="../../../../lib/attune.min.js" data-prefix="x-" defer>',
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

test('a script that is not in the markup is not run', () => {
  const page = pageWith(fence('html', '<p></p>'), fence('js', "import 'attune';"))['a.html'];
  expect(page).toContain('it needs a bundler');
  expect(page).not.toContain('<iframe');
});

test("every script of the manual stands in its tag, but for a bundler's module", () => {
  const bare = readDocs().flatMap(({ path, markdown }) =>
    findExamples(marked.lexer(markdown))
      .examples.filter(({ heading, scripts }) => scripts.length > 0 && !/bundler/.test(heading))
      .map(({ heading }) => `${path}: ${heading}`),
  );
  expect(bare).toEqual([]);
});
