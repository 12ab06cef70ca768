import { readFileSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Mistake } from '../../entries/dev/messages.js';
import { Try_ } from '../../kernel/queue/try.js';
import { decodePage } from '../build/html/encoding.js';
import type { BuiltPage, Settings } from '../build/jobs.js';
import { Loads } from '../build/loads.js';
import { PageBuilder } from '../build/page-builder.js';
import { mountOf, type Plan, stylesFor } from '../build/plan.js';
import { Rules, stepsTo } from '../build/rules.js';
import { scriptTagsOf } from '../build/script-tags.js';
import { isWithin, Site } from '../build/site.js';
import { pageAt } from '../build/workers.js';
import { OwnDirectives } from '../check/own-directives.js';
import { entryAt, isFile, readText } from '../files.js';
import { LIB } from '../lib.js';
import { type Options, siteAddress } from '../usage.js';
import { mistakesOf } from './mistakes.js';

/** The folder, at the top of the site, in which the server has files of its own. */
export const OWN_FOLDER = '__attune/';

/** A page as `attune build` would write it, but for its script. */
export interface ShownPage {
  bytes: Uint8Array;
  mistakes: Mistake[];
  /** The paths of its source, and of the files that it was drawn from. */
  sources: string[];
}

/** The site as `attune build` would publish it, one file at a time. It never lists the folder. */
export class Preview {
  readonly site: Site;
  readonly plan: Plan;
  /** The folder as the user spelt it. */
  readonly shownRoot: string;
  readonly #rules: Rules;
  readonly #listedDirectives: string[];
  readonly #builder = new PageBuilder();
  readonly #settings: Settings;
  /** The private files and folders that each page loaded when it was last shown. */
  readonly #needs = new Map<string, Set<string>>();
  /** Those that the last page defined. The next is likely to have the same. */
  #ownDirectives: string[] = [];
  readonly #prefixes: Set<string>;

  constructor(root: string, shownRoot: string, options: Options) {
    const { prefix = 'at-', directives = [] } = options;
    this.site = siteAt(root, siteAddress(options.url));
    this.shownRoot = shownRoot;
    this.#rules = new Rules(options);
    this.#listedDirectives = directives;
    this.#prefixes = new Set(['at-', prefix]);
    const script = readFileSync(new URL('attune.dev.js', LIB), 'utf8');
    this.plan = {
      mount: this.site.mount,
      isMountKnown: this.site.isMountKnown,
      standIn: { path: `${OWN_FOLDER}attune.dev.js`, text: script },
      styles: { path: `${OWN_FOLDER}attune.css`, text: '' },
    };
    const { plan } = this;
    this.#settings = {
      root,
      draft: '',
      plan,
      prefix,
      prefixes: [prefix],
      ownDirectives: {},
    };
  }

  /** The build's style sheet, for the prefixes that pages have had so far. */
  get styles(): string {
    return stylesFor([...this.#prefixes]);
  }

  /** Starts the thread that draws, while the author is still on the way to the browser. */
  warmUp(): void {
    this.#draw('index.html').catch(() => {});
  }

  /** Whether the build would leave out what is at a path, or what would be there. */
  leavesOut(path: string): boolean {
    const { root } = this.site;
    const there = stepsTo(path).findLast((step) => entryAt(join(root, step)));
    const real = there ? realpathSync.native(join(root, there)) : root;
    if (!isWithin(root, real) || this.#rules.hidesSecret(path, relative(root, real))) return true;
    const verdict = this.#rules.verdictOn(path);
    return verdict === 'barred' || (verdict === 'private' && !this.#isLoaded(path));
  }

  /** The published file at a path. As on most hosts, letter case counts, whatever the disk says. */
  fileAt(path: string): string | undefined {
    const file = join(this.site.root, path);
    if (!isFile(file) || this.leavesOut(path)) return undefined;
    const isSpeltRight = realpathSync.native(file).normalize() === realpathSync(file).normalize();
    return isSpeltRight ? file : undefined;
  }

  async pageAt(path: string): Promise<ShownPage | undefined> {
    const isThere = entryAt(join(this.site.root, path));
    if (isThere ? !this.fileAt(path) : this.leavesOut(path)) return undefined;
    const assumed = this.#ownDirectives;
    let page = await this.#draw(path, assumed);
    if (!page || this.leavesOut(page.source)) return undefined;
    const own = this.#learnFrom(page);
    if (String(own) !== String(assumed)) page = (await this.#draw(path, own)) ?? page;
    const sources = [page.source, ...page.reads];
    return { bytes: page.bytes, sources, mistakes: mistakesOf(page, this.site, this.shownRoot) };
  }

  /** Notes what a page that a back end has made loads. */
  noteLoads(path: string, html: string): Loads {
    const loads = new Loads(this.site, this.#rules);
    loads.fromPage(path, html);
    if (loads.needed.size > 0 || this.#needs.has(path)) this.#needs.set(path, loads.needed);
    return loads;
  }

  #draw(path: string, own?: string[]): Promise<BuiltPage | undefined> {
    return pageAt(path, own, this.#builder, this.#settings);
  }

  /** Follows what a page loads, and gives the directives that its scripts define. */
  #learnFrom({ path, bytes, reads, loadsAttune }: BuiltPage): string[] {
    const html = decodePage(bytes).text;
    const loads = this.noteLoads(path, html);
    for (const read of reads) loads.file(read, this.site.urlOf(path));
    if (loads.needed.size > 0) this.#needs.set(path, loads.needed);
    // What is included is run with the directives of the page around it.
    if (!loadsAttune) return this.#ownDirectives;

    const own = new OwnDirectives(this.#listedDirectives);
    own.read(html, path);
    for (const script of loads.scripts) own.read(readText(join(this.site.root, script)), script);
    const prefix = /\sdata-prefix=["']?([a-z][a-z\d-]*)/.exec(html)?.[1];
    if (prefix) this.#prefixes.add(prefix);
    this.#ownDirectives = [...this.#prefixes].flatMap((prefix) => own.under(prefix));
    return this.#ownDirectives;
  }

  #isLoaded(path: string): boolean {
    const home = !this.#needs.has('index.html') && this.site.fileAt('index.html');
    if (home) this.#needs.set('index.html', this.noteLoads('index.html', readText(home)).needed);
    // A link to a folder, or to a page with no ending, is asked for under that name.
    const names = [...stepsTo(path), this.site.find(path) ?? path];
    return [...this.#needs.values()].some((needed) =>
      names.some((name) => needed.has(name) && this.#rules.verdictOn(path, name) === 'public'),
    );
  }
}

/** With no address, the home page's script tag tells where the site is served, as in a build. */
function siteAt(root: string, address: URL | undefined): Site {
  if (address) return new Site(root, address.pathname, true);
  const [[tag] = []] = Try_.sync(() => scriptTagsOf(new Site(root), 'index.html'));
  // The site is surely where this server puts it.
  return new Site(root, tag ? mountOf(tag, root) : '/', true);
}
