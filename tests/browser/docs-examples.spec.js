// Runs every example of README.md and docs/. scripts/site/doc-examples.js has the rules.
// For one page: npx playwright test docs-examples -g docs/lists.md
import { marked } from 'marked';
import { findExamples, readDocs } from '../../scripts/site/doc-examples.js';
import { serveExample } from './support/doc-page.js';
import { expect, test } from './support/index.js';

/** Runs an example to its end, and gives the faults that the `errors` fixture does not hear. */
async function run({ page, server, idle }, example, files) {
  const faults = [];
  const isOutside = (url) => url.origin !== server.origin;
  await page.route(isOutside, (route) => {
    faults.push(`Asks another site for ${route.request().url()}`);
    return route.abort();
  });
  page.on('response', (response) => {
    const isCode = ['script', 'stylesheet'].includes(response.request().resourceType());
    if (isCode && !response.ok()) faults.push(`Misses ${new URL(response.url()).pathname}`);
  });
  // A module whose import cannot be resolved throws nothing, and only fires this event.
  await page.exposeFunction('recordFault', (fault) => faults.push(fault));
  await page.addInitScript(() => {
    const onError = ({ target }) =>
      target.type === 'module' && window.recordFault('A module did not load');
    addEventListener('error', onError, true);
  });

  serveExample(server, example, files);
  await page.goto(server.url('/'));
  await idle();
  return faults;
}

const examplesOf = (markdown) => findExamples(marked.lexer(markdown));
const fence = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n`;

for (const { path, markdown } of readDocs()) {
  const { examples, files } = examplesOf(markdown);
  for (const [index, example] of examples.entries()) {
    test(`${path}, example ${index + 1}: ${example.heading}`, async ({ page, server, idle }) => {
      expect(await run({ page, server, idle }, example, files)).toEqual([]);
    });
  }
}

test.describe('the runner', () => {
  test('joins markup, script and served files', async ({ page, server, idle }) => {
    const { examples, files } = examplesOf(
      fence('html', `<p at-derived="user: $fetch('user.json')" at-text="hello + user?.name"></p>`) +
        fence('js', "Attune.provide({ hello: 'Hello, ' });") +
        fence('json file=user.json', '{ "name": "you" }'),
    );
    expect(examples).toHaveLength(1);
    expect(await run({ page, server, idle }, examples[0], files)).toEqual([]);
    await expect(page.locator('p')).toHaveText('Hello, you');
  });

  test('notices an unknown name and a missing script', async ({ page, server, idle, errors }) => {
    const { examples } = examplesOf(
      fence('html', '<p at-text="nobody"></p><script src="gone.js"></script>'),
    );
    expect(await run({ page, server, idle }, examples[0])).toEqual(['Misses /gone.js']);
    expect(await errors.take()).toMatchObject([{ source: 'nobody' }]);
  });

  test('notices an import that does not exist', async ({ page, server, idle, errors }) => {
    const { examples } = examplesOf(fence('js', "import { Lett } from 'attune';"));
    await run({ page, server, idle }, examples[0]);
    expect(await errors.takeUncaught()).toEqual([expect.stringContaining('Lett')]);
  });
});
