// The shop example, as the site, the tests and the benchmark all get it.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../shell.js';

const SHOP = join(root, 'site/examples/shop');

/** The shop has no address of its own, and a sitemap needs one. */
const SHOP_URL = 'https://example.org/';

/** What an editor's export holds too, and git does not. */
const LIBRARIES = {
  'assets/bootstrap/css/bootstrap.min.css': 'node_modules/bootstrap/dist/css/bootstrap.min.css',
  'assets/js/attune.min.js': 'lib/attune.min.js',
};

/** The bytes of each file of the shop as its designer has it, by its path. */
export function shopFiles() {
  const own = readdirSync(SHOP, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(SHOP, join(parentPath, name)).replaceAll('\\', '/'))
    .filter((path) => !path.startsWith('dist/'));
  return Object.fromEntries([
    ...own.map((path) => [path, readFileSync(join(SHOP, path))]),
    ...Object.entries(LIBRARIES).map(([path, from]) => [path, readFileSync(join(root, from))]),
  ]);
}

/** Runs an `attune` command on a copy of the shop, and gives what it printed. */
export async function runOnShop(command, ...options) {
  const folder = mkdtempSync(join(tmpdir(), 'attune-shop-'));
  try {
    for (const [path, bytes] of Object.entries(shopFiles())) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes);
    }
    const args = [join(root, 'lib/cli.js'), command, folder, '--url', SHOP_URL, ...options];
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args);
    return stdout + stderr;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const buildShop = (out = join(SHOP, 'dist')) => runOnShop('build', '--out', out);
