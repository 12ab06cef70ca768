// Installs the package as users do, into empty folders outside the checkout, and uses it there.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { readJson, root } from '../../scripts/shell.js';
import { runDev } from '../support/dev-server.js';
import { filesIn } from '../support/folders.js';
import { expect, test as withPage } from './support/index.js';

const QUIETLY = ['--prefer-offline', '--no-audit', '--no-fund', '--no-update-notifier'];

const CONSUMER = `import { Derived, Let, start } from 'attune';
import type { BuildOptions } from 'attune/build';
import { WorkerThread } from 'attune/worker';

const count = new Let(20, 'count');
export const double: number = new Derived(() => count.value * 2).value;
export const inWorker = () => new WorkerThread({ onMessage: () => 1 });
export const options: BuildOptions = { from: 'site', out: 'dist' };
// @ts-expect-error A signal keeps its type.
export const misuse = () => (count.value = 'text');
start();
`;

const test = withPage.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async scratch({}, use) {
    const folder = mkdtempSync(join(tmpdir(), 'attune-package-'));
    await use(folder);
    await rm(folder, { recursive: true });
  },
});

// With an empty cache, npm must download all that the build needs.
test.describe.configure({ timeout: 600_000 });

/** Resolves to what a command printed, or rejects with that and its exit `code`. */
async function run(cwd, command, ...args) {
  const shell = process.platform === 'win32' && command === 'npm';
  // A git hook that runs the tests would point git at the checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^GIT_/.test(name)),
  );
  try {
    return (await promisify(execFile)(command, args, { cwd, env, shell })).stdout;
  } catch (error) {
    error.message += error.stdout;
    throw error;
  }
}

/** What a clone would hold once all edits are committed. Building there leaves our lib/ alone. */
async function copySource(scratch) {
  const source = join(scratch, 'source');
  const listing = await run(root, 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const path of listing.split('\0')) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(source, path));
  }
  return source;
}

async function install(scratch, specifier) {
  const project = join(scratch, 'project');
  mkdirSync(project);
  await run(project, 'npm', 'install', '--prefix', project, ...QUIETLY, specifier);
  return project;
}

async function useInNode(project) {
  const code = `import { Derived, Let } from 'attune';
    const n = new Let(21);
    console.log(String(new Derived(() => n.value * 2).value));`;
  expect(await run(project, process.execPath, '--input-type=module', '-e', code)).toBe('42\n');
}

async function compile(project) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const options = '--noEmit --strict --module nodenext --target es2022 --skipDefaultLibCheck';
  expect(await run(project, process.execPath, tsc, ...options.split(' '), 'app.mts')).toBe('');
}

async function useCommand(project) {
  const attune = (...args) => run(project, 'npm', 'exec', '--no', '--', 'attune', ...args);
  await attune('init', 'site');
  await writeFile(join(project, 'site/wrong.html'), '<p at-txt="a">');
  await expect(attune('check', 'site')).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/wrong.html:1:4: .* at-text\?\n1 mistake in 2 files/),
  });
  expect(await attune('fit', 'site', '--out', 'fitted.js')).toMatch(/parts in 3 files: state, /);
  expect(await attune('build', 'site', '--out', 'built')).toContain('1 page built');
  const hook =
    "import { build } from 'attune/build'; await build({ from: 'site', out: 'hooked' });";
  await run(project, process.execPath, '--input-type=module', '-e', hook);
  expect(filesIn(join(project, 'hooked'))).toEqual(filesIn(join(project, 'built')));
}

async function openStarter(project, page, folder) {
  await page.goto(pathToFileURL(join(project, folder, 'index.html')).href);
  await page.getByLabel('New task').fill('Ship it');
  await page.keyboard.press('Enter');
  await page.getByLabel('Edit index.html').check();
  await expect(page.locator('li')).toHaveText(['Edit index.html', 'Ship it']);
  await expect(page.locator('h1')).toHaveText('To do: 1');
}

/** The route from `attune init` to `attune build`, with a mistake made and mended on the way. */
async function writeWithDev(project, page) {
  const attune = (...args) => run(project, 'npm', 'exec', '--no', '--', 'attune', ...args);
  expect(await attune('init', 'route')).toMatch(/npx attune dev route\n$/);
  const file = join(project, 'route/index.html');
  const starter = readFileSync(file, 'utf8');
  const dev = await runDev(project, ['route'], join(project, 'node_modules/attune/lib/cli.js'));
  // Without the fixture's listeners, which take every report for a failure.
  const tab = await page.context().browser().newPage();
  try {
    await tab.goto(dev.url);
    await writeFile(file, starter.replace('todo.title', 'todo.titel'));
    await expect(tab.locator('attune-panel li')).toHaveText(/index.html:\d+.*Did you mean title/);
    await writeFile(file, starter.replace('To do:', 'Left:'));
    await expect(tab.locator('h1')).toHaveText('Left: 1');
    await expect(tab.locator('attune-panel li')).toHaveCount(0);
    await tab.getByRole('button', { name: 'Inspect' }).click();
    await tab.getByRole('dialog').getByLabel('draft').fill('Ship it');
    await expect(tab.getByLabel('New task')).toHaveValue('Ship it');
  } finally {
    await tab.close();
    await dev.stop();
  }
  await attune('build', 'route', '--out', 'routed');
  expect(readFileSync(join(project, 'routed/index.html'), 'utf8')).toContain('Left:');
}

async function openBundle(project, page) {
  await build({
    absWorkingDir: project,
    entryPoints: ['app.mts'],
    bundle: true,
    outfile: 'app.js',
  });
  const html = '<p count></p><p at-text="count + 1"></p><script src="app.js"></script>';
  await writeFile(join(project, 'app.html'), html);
  await page.goto(pathToFileURL(join(project, 'app.html')).href);
  await expect(page.locator('p')).toHaveText(['20', '21']);
}

function readEditorData(project) {
  const read = (path) => JSON.parse(readFileSync(join(project, 'node_modules/attune', path)));
  const offered = expect.objectContaining({ name: 'at-text' });
  expect(read('lib/html-custom-data.json').globalAttributes).toContainEqual(offered);
  const webTypes = read(read('package.json')['web-types']);
  expect(webTypes.contributions.html.attributes).toContainEqual(offered);
}

async function useEveryWay(project, page) {
  await writeFile(join(project, 'app.mts'), CONSUMER);
  await Promise.all([useInNode(project), compile(project), useCommand(project)]);
  for (const folder of ['site', 'built']) await openStarter(project, page, folder);
  await writeWithDev(project, page);
  await openBundle(project, page);
  readEditorData(project);
}

test('the tarball is clean under publint, installs and works', async ({ scratch, page }) => {
  const source = await copySource(scratch);
  await symlink(join(root, 'node_modules'), join(source, 'node_modules'), 'junction');
  await run(source, 'npm', 'pack', '--pack-destination', scratch, ...QUIETLY);
  const tarball = join(scratch, `attune-${readJson('package.json').version}.tgz`);

  const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
  const { messages, pkg } = await publint({ pack, strict: true });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);

  const project = await install(scratch, tarball);
  const shipped = readdirSync(join(project, 'node_modules/attune'));
  expect(shipped.filter((name) => !/^(README.md|LICENSE)$/.test(name))).toEqual([
    'lib',
    'package.json',
  ]);
  await useEveryWay(project, page);
});

test('a git URL builds itself, installs and works', async ({ scratch, page }) => {
  const source = await copySource(scratch);
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  const git = (...args) => run(source, 'git', ...settings.flatMap((it) => ['-c', it]), ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--quiet', '--no-verify', '--message', 'Snapshot');
  await useEveryWay(await install(scratch, `git+${pathToFileURL(source)}`), page);
});
