// @vitest-environment node
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { dirname, join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { build } from '../../lib/build.js';
import { filesIn } from '../support/folders.js';
import { command, folderWith } from './support.js';

const OLD = { 'a.html': 'old', 'gone/a.txt': 'old', 'shop/a.html': 'old', turns: 'old' };
const NEW = { 'a.html': 'new', 'new/a.txt': 'new', shop: 'new', 'turns/a.html': 'new' };

const WRITERS = ['renameSync', 'linkSync', 'mkdirSync', 'copyFileSync', 'writeFileSync'];
const real = { ...fs };

/** Puts a function between the build and some of Node's file functions. */
function intercept(names, between) {
  for (const name of names) {
    vi.spyOn(fs, name).mockImplementation((...args) => between(real[name], args));
  }
  syncBuiltinESMExports();
}

function restore() {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
}

afterEach(restore);

const buildTo = (from, out) => build({ from, out, quiet: true });
const stateOf = (folder) => [fs.readdirSync(folder, { recursive: true }).sort(), filesIn(folder)];

async function builtFrom(files) {
  const out = join(folderWith(), 'out');
  await buildTo(folderWith(files), out);
  return out;
}

test("an output inside the source never overwrites the author's file", async () => {
  const site = folderWith({ 'a.txt': '', 'index.html': 'Home', 'docs/index.html': 'Manual' });
  const before = stateOf(site);
  await expect(buildTo(site, join(site, 'docs'))).rejects.toThrow('no build wrote it');
  expect(stateOf(site)).toEqual(before);
});

test('whichever write fails, the output is all old or all new', async () => {
  const [site, out] = [folderWith(NEW), await builtFrom(OLD)];
  const [before, after] = [stateOf(out), stateOf(await builtFrom(NEW))];
  let failures = 0;
  for (let failing = 1; ; failing++) {
    let calls = 0;
    intercept(WRITERS, (write, args) => {
      if (++calls === failing) throw new Error('The disk is full.');
      return write(...args);
    });
    const hasFailed = await buildTo(site, out).then(() => false, Boolean);
    restore();
    expect(stateOf(out), `write ${failing}`).toEqual(hasFailed ? before : after);
    if (calls < failing) break;
    if (hasFailed) failures++;
    else await buildTo(folderWith(OLD), out);
  }
  expect(failures).toBeGreaterThan(20);
});

test('a first build that fails leaves no folder behind', async () => {
  const [site, folder] = [folderWith(NEW), folderWith()];
  intercept(['renameSync'], () => {
    throw new Error('The disk is full.');
  });
  await expect(buildTo(site, join(folder, 'a/b'))).rejects.toThrow('full');
  expect(fs.readdirSync(folder)).toEqual([]);
});

test('the next build undoes one that was killed while it moved files in', async () => {
  const out = await builtFrom(OLD);
  const before = stateOf(out);
  const killer = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    const { renameSync } = fs; let calls = 0;
    fs.renameSync = (...args) => ++calls === 6 ? process.kill(process.pid, 'SIGKILL') : renameSync(...args);
    syncBuiltinESMExports();`;
  const preload = `data:text/javascript,${encodeURIComponent(killer)}`;
  spawnSync(process.execPath, [
    '--import',
    preload,
    command,
    'build',
    folderWith(NEW),
    '--out',
    out,
  ]);
  expect(String(filesIn(out)['a.html'])).toBe('new');
  fs.writeFileSync(join(out, 'mine'), '');
  await expect(buildTo(folderWith({ 'mine/a': '' }), out)).rejects.toThrow('is in the way');
  fs.rmSync(join(out, 'mine'));
  expect(stateOf(out)).toEqual(before);
});

test('two builds do not write one folder at once', async () => {
  const [site, out] = [folderWith(NEW), join(folderWith(), 'out')];
  const [first, second] = await Promise.allSettled([buildTo(site, out), buildTo(site, out)]);
  expect([first.status, second.reason.message]).toEqual([
    'fulfilled',
    expect.stringContaining('Another build'),
  ]);
});

test('nothing is written or deleted through a link or a path that leads out', async () => {
  const out = await builtFrom(OLD);
  const outside = dirname(out);
  fs.writeFileSync(join(outside, 'a.txt'), 'mine');
  for (const [link, target] of [
    ['gone', '..'],
    ['a.html', '../a.txt'],
  ]) {
    fs.rmSync(join(out, link), { recursive: true });
    fs.symlinkSync(target, join(out, link));
  }
  fs.writeFileSync(join(out, '.attune-build.json'), '{"files":["../a.txt","gone/a.txt"]}');
  await expect(buildTo(folderWith({ 'gone/a.txt': '' }), out)).rejects.toThrow('is in the way');
  await buildTo(folderWith({ 'a.html': 'new' }), out);
  expect(fs.readdirSync(outside)).toEqual(['a.txt', 'out']);
  expect(fs.readFileSync(join(outside, 'a.txt'), 'utf8')).toBe('mine');
});

test('on a disk that ignores letter case, a renamed page stays, under its new name', async () => {
  const out = await builtFrom({ 'About.html': 'old', 'Shop/a.html': 'old' });
  const site = folderWith({ 'about.html': 'new', 'shop/a.html': 'new' });
  const onDisk = (path) => {
    if (typeof path !== 'string' || !path.startsWith(out) || path === out) return path;
    const folder = onDisk(dirname(path));
    const name = path.slice(dirname(path).length + 1);
    const names = real.statSync(folder, { throwIfNoEntry: false }) ? real.readdirSync(folder) : [];
    return join(folder, names.find((other) => other.toLowerCase() === name.toLowerCase()) ?? name);
  };
  const all = [...WRITERS, 'lstatSync', 'statSync', 'rmSync', 'rmdirSync', 'readdirSync'];
  intercept(all, (call, args) => call(...args.map(onDisk)));
  await buildTo(site, out);
  restore();
  expect(Object.keys(filesIn(out))).toEqual(['.attune-build.json', 'about.html', 'shop/a.html']);
});
