import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { OwnDirectives } from '../check/own-directives.js';
import { HTML_FILE, readText } from '../files.js';
import { mayUseAttune, prefixesOf } from '../fit/choose-parts.js';
import type { Settings } from './jobs.js';
import { LOADING_FILE, Loads, SERVER_PAGE } from './loads.js';
import type { BuildOptions } from './options.js';
import type { PageBuilder } from './page-builder.js';
import { planBuild } from './plan.js';
import { showProgress } from './progress.js';
import type { Rules } from './rules.js';
import { Site } from './site.js';
import type { SiteFiles } from './site-files.js';
import type { WrittenPages } from './site-script.js';
import { placeIn } from './swap.js';
import { Tally } from './tally.js';
import { buildPages } from './workers.js';

/** What a draft is made from, and where. */
export interface Task {
  root: string;
  /** The folder to write. */
  draft: string;
  files: SiteFiles;
  rules: Rules;
  address?: URL;
  options: BuildOptions;
  builder: PageBuilder;
}

/** A site with its pages drawn and its other files copied. It has no script yet. */
export interface Draft {
  paths: string[];
  pages: WrittenPages;
  tally: Tally;
  /** There are none for a site in which no page loads Attune. */
  settings?: Settings;
}

/** Writes all that is to be published. Only the drawn pages tell which private files that takes. */
export async function writeDraft(task: Task): Promise<Draft> {
  const { root, draft, files, options } = task;
  const texts = ownTexts(root, [...files.paths]);
  const settings = settingsFor(task, texts);
  const sources = new Set(texts.filter((path) => HTML_FILE.test(path)));
  const tally = new Tally(root, options.from);
  const pages: string[] = [];
  const uses = new Set<string>();
  if (settings) {
    await buildPages([...sources], settings, task.builder, (page, done) => {
      writeFileSync(placeIn(draft, page.path), page.bytes);
      pages.push(page.path);
      for (const use of page.uses) uses.add(use);
      tally.add(page);
      if (!options.quiet) showProgress(done, sources.size);
    });
  } else {
    for (const path of sources) {
      writeFileSync(placeIn(draft, path), readFileSync(join(root, path)));
      pages.push(path);
    }
  }

  const site = new Site(root, settings?.plan.mount ?? task.address?.pathname);
  const listed = files.paths.size;
  for (const path of privateLoads(task, site, pages, tally)) files.add(path);
  // Such a file may be a page to draw, or define a directive.
  if (ownTexts(root, [...files.paths].slice(listed)).length > 0) return writeDraft(task);

  const others = [...files.paths].filter((path) => !sources.has(path));
  for (const path of others) copyFileSync(join(root, path), placeIn(draft, path));
  const paths = [...new Set([...pages, ...others])].sort();
  return { paths, pages: { paths: new Set(pages), uses }, tally, settings };
}

/** A package is copied if a page loads it, but its own pages and code are not the site's. */
export function isOwn(path: string): boolean {
  return !path.split('/').includes('node_modules');
}

/** The site's own files that may hold markup or code. */
export function ownTexts(folder: string, paths: string[]): string[] {
  return paths.filter(
    (path) => isOwn(path) && (HTML_FILE.test(path) || mayUseAttune(join(folder, path))),
  );
}

function settingsFor(
  { root, draft, address, options }: Task,
  paths: string[],
): Settings | undefined {
  const files = paths.map((path) => join(root, path));
  const prefixes = prefixesOf(files, options);
  const plan = planBuild(root, paths, prefixes, address);
  const own = new OwnDirectives([options.directives ?? []].flat());
  for (const file of files) own.read(readText(file), file);
  const ownDirectives = Object.fromEntries(
    prefixes.map((prefix) => [prefix, [...own.under(prefix), ...own.builtins()]]),
  );
  return plan && { root, draft, plan, prefix: options.prefix ?? 'at-', prefixes, ownDirectives };
}

/** The private files and folders that the site loads. */
function privateLoads(task: Task, site: Site, pages: string[], tally: Tally): Set<string> {
  const loads = new Loads(site, task.rules);
  const mayLoad = leadTest(task);
  if (!mayLoad) return loads.needed;
  for (const path of pages) {
    const html = readText(join(task.draft, path));
    if (mayLoad(html)) loads.fromPage(path, html);
  }
  // Which style sheets a server's page loads cannot always be read.
  const others = [...task.files.paths].filter(
    (path) => isOwn(path) && (SERVER_PAGE.test(path) || /\.css$/i.test(path)),
  );
  for (const path of [...others, ...tally.reads]) loads.file(path, site.urlOf(path));
  return loads.needed;
}

/**
 * Tells whether a text names something private, or a file that does. Few do, so few pages need
 * another parse. There is no test if nothing is private.
 */
function leadTest({ root, files, rules }: Task): ((text: string) => boolean) | undefined {
  const names: string[] = [];
  const lookFor = (path: string): void => {
    const name = posix.basename(path);
    names.push(...new Set([name, encodeURIComponent(name)]));
  };
  for (const path of files.leftOut) if (rules.verdictOn(path) === 'private') lookFor(path);
  if (names.length === 0) return undefined;

  const test = (text: string): boolean => names.some((name) => text.includes(name));
  const unread = new Set([...files.paths].filter((path) => isOwn(path) && LOADING_FILE.test(path)));
  for (let known = 0; known < names.length; ) {
    known = names.length;
    for (const path of unread) {
      if (!test(readText(join(root, path)))) continue;
      unread.delete(path);
      lookFor(path);
    }
  }
  return test;
}
