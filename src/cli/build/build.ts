import { copyFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { OwnDirectives } from '../check/own-directives.js';
import { entryAt, HTML_FILE, readText } from '../files.js';
import { mayUseAttune, partsAskedFor, prefixesOf } from '../fit/choose-parts.js';
import { gzippedSize } from '../fit/make-script.js';
import { checkPrefix, Misuse } from '../usage.js';
import { count } from '../wording.js';
import type { Settings } from './jobs.js';
import type { BuildOptions, BuildSummary } from './options.js';
import { Output, placeIn } from './output.js';
import { planBuild } from './plan.js';
import { showProgress } from './progress.js';
import { isWithin } from './site.js';
import { listSite } from './site-files.js';
import { fitDraft } from './site-script.js';
import { describeSummary } from './summary.js';
import { Tally } from './tally.js';
import { buildPages } from './workers.js';

/** A build that has stopped for mistakes in the site. Its message lists them. */
export class BrokenSite extends Error {}

/**
 * Copies a finished static site. Each page that loads Attune gets its includes put in place, its
 * first state drawn, and a script with only what the site uses. It prints what `attune build` does.
 * If a mistake would break a page, it rejects and writes nothing.
 *
 * @example
 * import { build } from 'attune/build';
 *
 * await build({ from: '_site', out: 'dist' });
 */
export async function build(options: BuildOptions): Promise<BuildSummary> {
  const [root, out] = checkFolders(options);
  checkPrefix(options.prefix);
  const asked = partsAskedFor({ with: [options.with ?? []].flat() });
  const { paths, strayLinks } = listSite(root, out);
  // Packages are copied, since a page may load them, but their own pages are not the site's.
  const ownPaths = paths.filter((path) => !path.split('/').includes('node_modules'));
  const texts = ownPaths.filter((path) => HTML_FILE.test(path) || mayUseAttune(join(root, path)));
  const tally = new Tally(root, options.from);
  const output = new Output(out);
  try {
    const settings = settingsFor(root, output.draft, texts, options);
    const pages = new Set(settings ? texts.filter((path) => HTML_FILE.test(path)) : []);
    if (settings)
      await buildPages([...pages], settings, (report, done) => {
        writeFileSync(placeIn(output.draft, report.path), report.bytes);
        tally.add(report);
        if (!options.quiet) showProgress(done, pages.size);
      });
    const warnings = warningsOrStop(
      tally,
      strayLinks.map((path) => join(options.from, path)),
    );
    for (const path of paths) {
      if (!pages.has(path)) copyFileSync(join(root, path), placeIn(output.draft, path));
    }

    const script = settings && (await fitDraft(texts, asked, settings));
    const assets = [script, tally.needsStyles ? settings?.plan.styles : undefined].filter(
      (asset) => asset !== undefined,
    );
    for (const { path, text } of assets) writeFileSync(placeIn(output.draft, path), text);
    output.commit([...new Set([...paths, ...assets.map(({ path }) => path)])]);

    const summary: BuildSummary = {
      pages: tally.pages,
      includes: tally.includes,
      copied: paths.length - tally.pages,
      script: script && {
        path: script.path,
        size: gzippedSize(script.text),
        sizeBefore: settings.plan.sizeBefore,
      },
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

/** There are none for a site in which no page loads Attune. */
function settingsFor(
  root: string,
  draft: string,
  paths: string[],
  options: BuildOptions,
): Settings | undefined {
  const files = paths.map((path) => join(root, path));
  const prefixes = prefixesOf(files, options);
  const plan = planBuild(root, paths, prefixes);
  const own = new OwnDirectives([options.directives ?? []].flat());
  for (const file of files) own.read(readText(file));
  const ownDirectives = Object.fromEntries(prefixes.map((prefix) => [prefix, own.under(prefix)]));
  return plan && { root, draft, plan, prefix: options.prefix ?? 'at-', prefixes, ownDirectives };
}

/** The lines to print about mistakes. It throws them if one would break a page. */
function warningsOrStop(tally: Tally, strayLinks: string[]): string[] {
  const findings = tally.findings();
  const warnings = [
    ...findings.map(({ line }) => line),
    ...strayLinks.map(
      (link) => `${link}: This link leads out of the site's folder, or nowhere. It is not copied.`,
    ),
  ];
  const fatal = findings.filter(({ isFatal }) => isFatal).length;
  if (fatal === 0) return warnings;
  const verdict = `${count(fatal, 'mistake')} would break a page, so nothing was written.`;
  throw new BrokenSite([...warnings, verdict].join('\n'));
}
