import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Try_ } from '../../kernel/queue/try.js';
import { cachedUntilSaved, entryAt, HTML_FILE, isFile, readText } from '../files.js';
import { isOwnScript, isPageScript } from '../own-script.js';
import { type Rules, stepsTo } from './rules.js';
import type { Site } from './site.js';
import { type Mention, urlsInCode, urlsInMarkup, urlsInStyles } from './urls-in.js';

/** Files that a visitor opens, and that the build copies as they are. */
export const SERVER_PAGE = /\.(php|phtml|shtml|aspx?|jsp|cfm)$/i;
/** Files that are loaded by a page, and may load others. */
export const LOADING_FILE = /\.(css|[cm]?js|json|webmanifest|svg)$/i;

const PACKAGE = /^.*node_modules\/(@[^/]+\/[^/]+|[^@/][^/]*)(?=\/|$)/;

/** The pages of a site load the same few. */
const mentionsIn = cachedUntilSaved((file) =>
  (/\.css$/i.test(file) ? urlsInStyles : urlsInCode)(readText(file)).filter(mayBeUrl),
);

/** Follows what pages load, to find the private files and folders that they cannot do without. */
export class Loads {
  /** Those that have been found so far. */
  readonly needed = new Set<string>();
  /** The paths of the site's own scripts that have been followed. */
  readonly scripts = new Set<string>();
  readonly #site: Site;
  readonly #rules: Rules;
  /** Each file that has been followed, with the folder of the page that led to it. */
  readonly #followed = new Set<string>();
  /** The `node_modules` folders that are named as a whole, as in an import map. */
  readonly #packageFolders = new Set<string>();

  constructor(site: Site, rules: Rules) {
    this.#site = site;
    this.#rules = rules;
  }

  /** Follows a page as it is published. */
  fromPage(path: string, html: string): void {
    this.#fromMarkup(path, html, undefined, false);
  }

  /** Notes that a page loads a file, and follows that file. */
  file(path: string, page: URL): void {
    const verdict = this.#rules.verdictOn(path);
    if (verdict === 'barred' || !this.#isFile(path)) return;
    if (verdict === 'private') this.#need(path);
    const key = `${path}\n${new URL('.', page).pathname}`;
    if (this.#followed.has(key) || !this.#site.fileAt(path)) return;
    this.#followed.add(key);
    const file = join(this.#site.root, path);
    if (HTML_FILE.test(path) || SERVER_PAGE.test(path) || /\.svg$/i.test(path)) {
      const isBuilt = HTML_FILE.test(path) && !PACKAGE.test(path);
      this.#fromMarkup(path, readText(file), page, isBuilt);
    } else if (LOADING_FILE.test(path) && !isOwnScript(file)) {
      if (/\.[cm]?js$/i.test(path) && !PACKAGE.test(path)) this.scripts.add(path);
      this.#follow(mentionsIn(file), this.#site.urlOf(path), page);
    }
  }

  /** @param willBeBuilt Whether the build is yet to replace its tag for Attune. */
  #fromMarkup(path: string, html: string, page: URL | undefined, willBeBuilt: boolean): void {
    const { base = '', mentions } = urlsInMarkup(html);
    const own = this.#site.urlOf(path);
    const url = URL.canParse(base, own) ? new URL(base, own) : own;
    const isReplaced = (mention: Mention): boolean => {
      if (!willBeBuilt || mention.kind !== 'script') return false;
      const file = this.#site.fileAt(this.#site.pathFor(mention.url, url));
      return file !== undefined && isPageScript(file);
    };
    this.#follow(
      mentions.filter((mention) => mayBeUrl(mention) && !isReplaced(mention)),
      url,
      page ?? url,
    );
  }

  /** A script's imports start from its own folder, and its requests from the page's. */
  #follow(mentions: Mention[], own: URL, page: URL): void {
    for (const mention of mentions) {
      const { url, kind } = mention;
      const isFromCode = kind === 'code' || kind === 'text';
      for (const base of isFromCode && page !== own ? [own, page] : [own]) {
        const path = this.#site.pathFor(url, base);
        if (path) this.#reach(path, mention, page);
      }
      for (const folder of kind === 'code' ? this.#packageFolders : []) {
        const name = url.replace(/^[^/]*\//, '');
        for (const path of [folder + url, folder + name]) this.#reach(path, mention, page);
      }
    }
  }

  #reach(path: string, { url, kind }: Mention, page: URL): void {
    const verdict = this.#rules.verdictOn(path);
    const isFromCode = kind === 'code' || kind === 'text';
    // A bare name in a text, such as package.json, is more likely to be spoken of than loaded.
    if (verdict === 'barred' || (verdict === 'private' && kind === 'text' && !url.includes('/'))) {
      return;
    }
    // One behind a link that leads out of the folder is needed too, so that the build warns of it.
    const found = this.#isFile(path) ? path : this.#site.find(path);
    if (found) {
      // A public page is followed in its own right.
      const isFollowed = verdict === 'private' || kind === 'include' || !HTML_FILE.test(found);
      if (isFollowed) this.file(found, kind === 'link' ? this.#site.urlOf(found) : page);
    }
    if (verdict === 'public' || !isFromCode || (found && !path.endsWith('/'))) return;
    // The start of a URL that is put together, or a folder in an import map.
    const folder = path.slice(0, Math.max(path.lastIndexOf('/'), 0));
    if (/(^|\/)node_modules$/.test(folder) && path.endsWith('/')) this.#packageFolders.add(path);
    else if (PACKAGE.test(path)) this.#need(path);
    else if (!path.includes('node_modules') && this.#rules.verdictOn(folder) === 'private') {
      this.#need(folder);
    }
  }

  /** A file of a package brings the package, and those that it depends on. */
  #need(path: string): void {
    const whole = PACKAGE.exec(path)?.[0];
    // A file that is private within its package is needed by name.
    if (!whole || this.#rules.verdictOn(path, whole) === 'private') this.#note(path);
    if (!whole || !this.#note(whole)) return;
    for (const name of dependenciesOf(join(this.#site.root, whole))) {
      const places = ['', ...stepsTo(whole)].map((step) => posix.join(step, 'node_modules', name));
      const place = places.findLast((place) => this.#site.fileAt(`${place}/package.json`));
      if (place) this.#need(place);
    }
  }

  #isFile(path: string): boolean {
    return isFile(join(this.#site.root, path));
  }

  /** Gives whether the path is new, and there. */
  #note(path: string): boolean {
    if (this.needed.has(path) || !entryAt(join(this.#site.root, path))) return false;
    this.needed.add(path);
    return true;
  }
}

function mayBeUrl({ url, kind }: Mention): boolean {
  return url.length < 1000 && (kind === 'text' ? /^[^\n]*\w[./]|\/\W?\w/ : /^[^#]/).test(url);
}

function dependenciesOf(folder: string): string[] {
  const [about] = Try_.sync(() => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')));
  const kinds = ['dependencies', 'peerDependencies', 'optionalDependencies'];
  return kinds
    .flatMap((kind) => Object.keys(about?.[kind] ?? {}))
    .filter((name) => /^(@[^/]+\/)?[^./][^/]*$/.test(name));
}
