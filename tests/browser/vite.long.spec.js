// A project that imports Attune by its name, under the real Vite.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, createServer } from 'vite';
import { root } from '../../scripts/shell.js';
import { expect, test as withPage } from './support/index.js';

const PAGE = `<!doctype html><p at-txt="1"></p><x-cups></x-cups><script type="module" src="/main.js"></script>`;

const mainWith = (label) => `import { html, start, WebComponent } from 'attune';
start();
new WebComponent({
  tagName: 'x-cups',
  props: { cups: 1 },
  onConnected: ({ props }) => html\`<b>${label} \${props.cups}</b>\`,
});
import.meta.hot?.accept();`;

const test = withPage.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async project({}, use) {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'attune-vite-')));
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(root, join(folder, 'node_modules/attune'), 'junction');
    writeFileSync(join(folder, 'index.html'), PAGE);
    writeFileSync(join(folder, 'main.js'), mainWith('Cups:'));
    await use({ root: folder, configFile: false, logLevel: 'silent' });
    rmSync(folder, { recursive: true });
  },
});

test('the dev server gets the checks and hot replacement', async ({ page, project, errors }) => {
  const server = await createServer({
    ...project,
    server: { host: '127.0.0.1', port: 0, fs: { allow: [project.root, root] } },
  });
  try {
    await server.listen();
    await page.goto(server.resolvedUrls.local[0]);
    expect(await errors.take(1)).toMatchObject([
      { message: expect.stringContaining('Did you mean at-text?') },
    ]);

    await page.locator('x-cups').evaluate((element) => (element.cups = 'two'));
    expect(await errors.take(1)).toMatchObject([{ message: expect.stringContaining('cups') }]);
    await page.locator('x-cups').evaluate((element) => (element.cups = 2));

    writeFileSync(join(project.root, 'main.js'), mainWith('Mugs:'));
    await expect(page.locator('x-cups b')).toHaveText('Mugs: 2');
  } finally {
    await page.close();
    await server.close();
  }
});

test('a production build gets none of them', async ({ project }) => {
  // Vite's own command sets it so. The test runner may have set it otherwise.
  const before = process.env.NODE_ENV;
  process.env.NODE_ENV = 'production';
  const { output } = await build({ ...project, build: { write: false } }).finally(() => {
    if (before === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = before;
  });
  const { code } = output.find(({ type }) => type === 'chunk');
  expect(code).toContain('attune:error');
  expect(code).not.toContain('is not a directive. ');
});
