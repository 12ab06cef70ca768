import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { readText } from '../files.js';
import { partsToShip, partsUsedBy } from '../fit/choose-parts.js';
import { makeScript } from '../fit/make-script.js';
import { decodePage } from './html/encoding.js';
import type { Settings } from './jobs.js';
import { type Asset, assetIn } from './plan.js';
import { digestsOf } from './script-tags.js';

/** The parts that drawing can add to a page or make needless, with the markup that tells. */
const TOLD_BY_OUTPUT: Record<string, string> = {
  include: 'PREFIXinclude',
  if: 'PREFIXif',
  drawn: 'attune-drawn',
  'drawn-variables': 'attune-awaited',
  'drawn-defaults': 'attune-default',
};

/**
 * Makes the one script for a site whose draft is whole, and puts it in place of its stand-in.
 *
 * @param paths The files that may hold markup or code.
 * @param asked The parts that it is to have in any case.
 * @example
 * const script = await fitDraft(['index.html'], ['persist'], settings);
 */
export async function fitDraft(
  paths: string[],
  asked: string[],
  settings: Settings,
): Promise<Asset> {
  const { root, draft, prefixes, plan } = settings;
  const used = new Set(
    partsUsedBy(
      paths.map((path) => join(root, path)),
      prefixes,
      asked,
    ),
  );
  used.delete('include');
  const marks = Object.entries(TOLD_BY_OUTPUT).map(([part, mark]) => ({
    part,
    pattern: new RegExp(mark.replace('PREFIX', `(?<!\\w)(${prefixes.join('|')})`), 'i'),
  }));
  const pages: string[] = [];
  for (const file of paths.map((path) => join(draft, path))) {
    const text = readText(file);
    for (const { part, pattern } of marks) if (pattern.test(text)) used.add(part);
    if (text.includes(posix.basename(plan.standIn.path))) pages.push(file);
  }

  const text = await makeScript(partsToShip([...used], asked));
  const script = assetIn(posix.dirname(plan.standIn.path), 'js', text);
  const [before, after] = [plan.standIn, script].map(waysToName);
  for (const file of pages) {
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
