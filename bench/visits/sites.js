// Writes the little site that one contender serves for one page, with the real commands.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/shell.js';
import { CONTENDERS, isAttune } from '../contenders.js';
import { HAND_WRITTEN_SCRIPT, PAGES } from './pages.js';

const attune = (...args) => execFileSync(process.execPath, [join(root, 'lib/cli.js'), ...args]);

function writeScript(library, folder, path) {
  const { npm, script } = CONTENDERS[library];
  if (npm) copyFileSync(join(root, 'node_modules', npm, script), path);
  else if (library === 'attune-fitted') attune('fit', folder, '--out', path);
  else if (library === 'attune-core') copyFileSync(join(root, 'lib/attune.core.min.js'), path);
  else if (isAttune(library)) copyFileSync(join(root, 'lib/attune.min.js'), path);
  else writeFileSync(path, HAND_WRITTEN_SCRIPT);
}

/** Fills a new folder below `parent`, and gives the one to serve. */
export function writeSite(parent, library, pageName) {
  const folder = join(parent, `${library}-${pageName}`);
  const { body, files = {} } = PAGES[pageName](isAttune(library) ? 'attune' : library);
  const script = isAttune(library) ? 'attune.min.js' : 'script.js';
  const page = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Tea</title>
<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
<script src="${script}" defer ${CONTENDERS[library].startedBy ?? ''}></script></head><body>${body}</body></html>`;

  mkdirSync(folder);
  for (const [name, text] of Object.entries({ ...files, 'index.html': page })) {
    writeFileSync(join(folder, name), text);
  }
  writeScript(library, folder, join(folder, script));
  if (library !== 'attune-built') return folder;
  attune('build', folder, '--out', `${folder}-out`);
  return `${folder}-out`;
}
