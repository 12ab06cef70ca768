import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { readText } from '../files.js';
import { partsToShip, partsUsedBy } from '../fit/choose-parts.js';
import { makeScript } from '../fit/make-script.js';
import { decodePage } from './html/encoding.js';
import type { Settings } from './jobs.js';
import { type Asset, assetIn } from './plan.js';
import { digestsOf } from './script-tags.js';

/**
 * Makes the one script for a site whose draft is whole, and puts it in place of its stand-in.
 *
 * @param paths The files that may hold markup or code.
 * @param asked The parts that it is to have in any case.
 */
export async function fitDraft(
  paths: string[],
  asked: string[],
  settings: Settings,
): Promise<Asset> {
  const { draft, prefixes, plan } = settings;
  // Not the source: drawing adds some parts, and makes others needless.
  const files = paths.map((path) => join(draft, path));
  const text = await makeScript(partsToShip(partsUsedBy(files, prefixes, asked), asked));
  const script = assetIn(posix.dirname(plan.standIn.path), 'js', text);
  const [before, after] = [plan.standIn, script].map(waysToName);
  for (const file of files) {
    if (!readText(file).includes(before[0])) continue;
    const page = decodePage(readFileSync(file));
    const html = before.reduce(
      (html, name, index) => html.replaceAll(name, after[index]),
      page.text,
    );
    writeFileSync(file, page.encode(html));
  }
  return script;
}

function waysToName({ path, text }: Asset): string[] {
  return [posix.basename(path), ...digestsOf(text)];
}
