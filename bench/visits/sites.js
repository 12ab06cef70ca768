// Writes the little site that one contender serves for one page, with the real commands.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/shell.js';
import { CONTENDERS, isAttune } from '../contenders.js';
import { HAND_WRITTEN_SCRIPT, PAGES } from './pages.js';
import { writeShop } from './shop/site.js';

const attune = (...args) => execFileSync(process.execPath, [join(root, 'lib/cli.js'), ...args]);

function writeScript(library, folder, path) {
  const { npm, script } = CONTENDERS[library];
  if (npm) copyFileSync(join(root, 'node_modules', npm, script), path);
  else if (library === 'attune-fitted') attune('fit', folder, '--out', path);
  else if (library === 'attune-core') copyFileSync(join(root, 'lib/attune.core.min.js'), path);
  else if (isAttune(library)) copyFileSync(join(root, 'lib/attune.min.js'), path);
  else writeFileSync(path, HAND_WRITTEN_SCRIPT);
}

/** Fills a new folder. */
export function writeSite(folder, library, pageName) {
  if (pageName === 'shop') return writeShop(folder, library);
  const body = PAGES[pageName](isAttune(library) ? 'attune' : library);
  const script = isAttune(library) ? 'attune.min.js' : 'script.js';
  const page = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Tea</title>
<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
<script src="${script}" defer ${CONTENDERS[library].startedBy ?? ''}></script></head><body>${body}</body></html>`;

  mkdirSync(folder);
  writeFileSync(join(folder, 'index.html'), page);
  writeScript(library, folder, join(folder, script));
}
