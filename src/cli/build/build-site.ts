import { readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { entryAt } from '../files.js';
import { partsAskedFor } from '../fit/choose-parts.js';
import { gzippedSize } from '../fit/make-script.js';
import { LIB } from '../lib.js';
import { BrokenSite, checkPrefix, Misuse, siteAddress } from '../usage.js';
import { count } from '../wording.js';
import { isOwn, type Task, writeDraft } from './draft.js';
import type { Settings } from './jobs.js';
import type { BuildOptions, BuildSummary } from './options.js';
import { Output } from './output.js';
import type { PageBuilder } from './page-builder.js';
import { Rules } from './rules.js';
import { FALLBACK_PAGE, scriptTagsOf } from './script-tags.js';
import { isWithin, Site } from './site.js';
import { SiteFiles } from './site-files.js';
import { fitDraft } from './site-script.js';
import { SITEMAP, sitemapOf } from './sitemap.js';
import { describeSummary } from './summary.js';
import { placeIn } from './swap.js';
import type { Tally } from './tally.js';

/** The steps of a build, from the folders that are named to its summary. */
export async function buildSite(
  options: BuildOptions,
  builder: PageBuilder,
): Promise<BuildSummary> {
  const [root, out] = checkFolders(options);
  checkPrefix(options.prefix);
  const asked = partsAskedFor({ with: [options.with ?? []].flat() });
  const address = siteAddress(options.url);
  const rules = new Rules(options);
  const files = new SiteFiles(root, rules, out);
  const output = new Output(out, root);
  try {
    const { draft } = output;
    const task = { root, draft, files, rules, address, options, builder };
    const { paths, pages, tally, settings } = await writeDraft(task);
    const warnings = warningsOrStop(tally, remarksOn(task, tally, settings));
    const [sizeBefore, script] = await Promise.all([
      gzippedSize(readFileSync(settings?.plan.oldScript ?? new URL('attune.min.js', LIB))),
      settings && fitDraft(paths.filter(isOwn), pages, asked, settings),
    ]);
    const assets = [
      ...(script ? [script] : []),
      ...(settings && tally.needsStyles ? [settings.plan.styles] : []),
      ...(address && !paths.includes(SITEMAP) && rules.verdictOn(SITEMAP) === 'public'
        ? sitemapOf(new Site(draft, address.pathname), paths.filter(isOwn), tally.reads, address)
        : []),
    ];
    for (const { path, text } of assets) writeFileSync(placeIn(draft, path), text);
    output.commit([...new Set([...paths, ...assets.map(({ path }) => path)])]);

    const summary: BuildSummary = {
      pages: tally.pages.size,
      includes: tally.includes,
      copied: paths.length - tally.pages.size,
      leftOut: files.omissions(),
      script: script && { path: script.path, size: await gzippedSize(script.text), sizeBefore },
      undrawn: tally.undrawn(),
      warnings,
    };
    if (!options.quiet) console.log(describeSummary(summary, options.out));
    return summary;
  } finally {
    output.close();
  }
}

/** The real paths of the source and of the output. */
function checkFolders({ from, out }: Partial<BuildOptions> = {}): [string, string] {
  if (!from || !out || typeof from !== 'string' || typeof out !== 'string') {
    throw new Misuse("Name two folders, as in build({ from: '_site', out: 'dist' }).");
  }
  if (!entryAt(from)?.isDirectory())
    throw new Misuse(`There is no folder ${from}. Check the path.`);
  if (entryAt(out)?.isDirectory() === false) throw new Misuse(`${out} is a file. Name a folder.`);
  const [source, output] = [realPathOf(from), realPathOf(out)];
  if (isWithin(output, source)) {
    throw new Misuse(`The output folder ${out} is or holds the source, ${from}. Name another.`);
  }
  return [source, output];
}

/** Follows links, also in a path whose end is yet to be made. */
function realPathOf(path: string): string {
  if (entryAt(path)) return realpathSync.native(path);
  return join(realPathOf(dirname(resolve(path))), basename(resolve(path)));
}

/** What the author should know of files that the build could do nothing with. */
function remarksOn(
  { root, files, address, options }: Task,
  tally: Tally,
  settings?: Settings,
): string[] {
  const shown = (path: string): string => join(options.from, path);
  const isPlaced = address || settings?.plan.isMountKnown;
  const fallbacks = isPlaced ? [] : [...files.paths].filter((path) => FALLBACK_PAGE.test(path));
  const lacksOnlyPlace = (path: string): boolean =>
    !tally.pages.has(path) && scriptTagsOf(new Site(root, '/', true), path).length > 0;
  return [
    ...[...files.strayLinks].map(
      (link) =>
        `${shown(link)}: This link leads out of the site's folder, or nowhere. It is not copied.`,
    ),
    ...fallbacks
      .filter(lacksOnlyPlace)
      .map(
        (path) =>
          `${shown(path)}: It may be shown at any address, so it keeps its script and is not drawn. Add --url.`,
      ),
  ];
}

/** The lines to print about mistakes. It throws them if one would break a page. */
function warningsOrStop(tally: Tally, remarks: string[]): string[] {
  const findings = tally.findings();
  const warnings = [...findings.map(({ line }) => line), ...remarks];
  const fatal = findings.filter(({ isFatal }) => isFatal).length;
  if (fatal === 0) return warnings;
  const verdict = `${count(fatal, 'mistake')} would break a page, so nothing was written.`;
  throw new BrokenSite([...warnings, verdict].join('\n'));
}
