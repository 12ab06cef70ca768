import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { mayUseAttune, partsFor } from '../fit/choose-parts.js';
import { makeScript } from '../fit/make-script.js';
import { usesInFile } from '../fit/uses.js';
import type { Settings } from './jobs.js';
import { type Asset, assetIn } from './plan.js';
import { digestsOf } from './script-tags.js';

/** The pages that the workers have written, and what those use. */
export interface WrittenPages {
  paths: Set<string>;
  uses: Set<string>;
}

/**
 * Makes the one script for a site whose draft is whole, and puts it in place of its stand-in.
 *
 * @param paths The site's own files.
 * @param asked The parts that it is to have in any case.
 */
export async function fitDraft(
  paths: string[],
  pages: WrittenPages,
  asked: string[],
  { draft, prefixes, plan }: Settings,
): Promise<Asset> {
  const others = paths.filter((path) => !pages.paths.has(path)).map((path) => join(draft, path));
  const otherUses = others.filter(mayUseAttune).flatMap((file) => usesInFile(file, prefixes));
  const text = await makeScript(partsFor([...pages.uses, ...otherUses], asked));
  const script = assetIn(posix.dirname(plan.standIn.path), 'js', text);
  const [before, after] = [plan.standIn, script].map(waysToName);
  for (const path of pages.paths) replaceIn(join(draft, path), before, after);
  return script;
}

/** Each name is as long for one script as for another. All are ASCII, or else UTF-16. */
function waysToName({ path, text }: Asset): Buffer[] {
  return [posix.basename(path), ...digestsOf(text)].flatMap((name) => [
    Buffer.from(name),
    // Without the last zero, which leaves what both byte orders have in common.
    Buffer.from(name, 'utf16le').subarray(0, -1),
  ]);
}

function replaceIn(file: string, before: Buffer[], after: Buffer[]): void {
  const bytes = readFileSync(file);
  for (const [index, name] of before.entries()) {
    for (let at = bytes.indexOf(name); at >= 0; at = bytes.indexOf(name, at + 1)) {
      after[index].copy(bytes, at);
    }
  }
  writeFileSync(file, bytes, { flag: 'r+' });
}
