import {
  accessSync,
  chmodSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { entryAt } from '../../files.js';

/**
 * Replaces or makes files. All are written under other names first, so that a full disk or a
 * missing permission changes none.
 */
export function saveAll(files: Map<string, Uint8Array | string>): void {
  const drafts = new Map<string, string>();
  try {
    for (const [file, content] of files) {
      const old = entryAt(file);
      const target = old ? realpathSync(file) : file;
      const draft = join(dirname(target), `.${basename(target)}.${process.pid}.draft`);
      if (old) accessSync(target, constants.W_OK);
      drafts.set(draft, target);
      writeFileSync(draft, content);
      if (old) chmodSync(draft, old.mode);
    }
    for (const [draft, target] of drafts) renameSync(draft, target);
  } finally {
    for (const draft of drafts.keys()) rmSync(draft, { force: true });
  }
}
