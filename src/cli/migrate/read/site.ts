import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { entryAt, findFiles, isFile, pathsFor, readText } from '../../files.js';
import { isOwnScript } from '../../own-script.js';
import { attributeOf, type Tag } from '../../tree.js';
import { Page } from './page.js';
import { type Definition, Script } from './script.js';
import { TextFile } from './text-file.js';

const PAGE =
  /\.(x?html?|php|erb|ejs|twig|njk|liquid|hbs|handlebars|mustache|jinja2?|j2|tmpl|gohtml|h?eex)$/i;
/** Files that are converted only if they are named, and that may hold Alpine's markup too. */
const OTHER_MARKUP = /(?<!README)\.(mdx?|astro|cshtml|razor|[jt]sx|templ|haml|slim|pug)$/i;
const SCRIPT = /\.[cm]?[jt]s$/i;
const STYLE = /\.(s?css|less)$/i;
// What a package manager or a framework has written there is not the site's to change.
const FOREIGN_FOLDER = /^(vendor|storage|venv)[\\/]/;
const ALPINE_URL = /(^|\/)(@?alpinejs[@/]|alpine(js)?([.-]v?\d[\d.x]*)?(\.min)?\.js\b)/i;
const ALPINE_PLUGIN =
  /^\(\(\) ?=>.*\.(directive|magic)\("(collapse|trap|persist|intersect|mask)".*window\.Alpine\.plugin\(/s;

/** What a page loads. */
export interface Loaded {
  scripts: Script[];
  styles: TextFile[];
  /** The tags of Alpine and of its own plugins. */
  alpineTags: Tag[];
  attuneTag?: Tag;
  /** The address of a script that seems to build on Alpine, and cannot be read. */
  unreadPlugin?: string;
}

/** The files that were named, and those that they load. */
export class Site {
  /** The folder that holds them all. */
  readonly folder: string;
  readonly pages: Page[];
  /** Scripts and styles that no page names, as a bundler or a server's helper brings them in. */
  readonly loose: Pick<Loaded, 'scripts' | 'styles'>;
  /** The pages of the folder that were not named, and so stay as they are. */
  readonly otherPages: { file: string; text: string }[];
  /** Whether only folders were named, so that no template or page is likely to lie elsewhere. */
  readonly isComplete: boolean;
  readonly #loaded = new Map<Page, Loaded>();
  readonly #companions = new Map<Page, Page[]>();
  readonly #scriptsAround = new Map<Page, Script[]>();
  readonly #scripts = new Map<string, Script>();
  readonly #styles = new Map<string, TextFile>();

  constructor(paths: string[]) {
    const found = findFiles(paths, anyOf(PAGE, SCRIPT, STYLE));
    this.folder = commonFolder(paths);
    this.isComplete = paths.every((path) => entryAt(path)?.isDirectory());
    const pathOf = (file: string): string => relative(this.folder, file);
    const isOwn = (file: string): boolean =>
      paths.includes(file) || !FOREIGN_FOLDER.test(pathOf(file));
    const files = found.filter(isOwn);
    this.pages = files
      .filter((file) => !SCRIPT.test(file) && !STYLE.test(file))
      .map((file) => new Page(file, pathOf(file)));
    for (const page of this.pages) this.#loaded.set(page, this.#readLoaded(page));
    const rest = files.filter(
      (file) => !this.#scripts.has(resolve(file)) && !this.#styles.has(resolve(file)),
    );
    this.loose = {
      scripts: rest
        .filter((file) => SCRIPT.test(file) && isAboutAlpine(file))
        .map((file) => this.#script(file)),
      styles: rest.filter((file) => STYLE.test(file)).map((file) => this.#style(file)),
    };
    const named = new Set(files.map((file) => resolve(file)));
    this.otherPages = findFiles([this.folder], anyOf(PAGE, OTHER_MARKUP))
      .filter((file) => isOwn(file) && !named.has(resolve(file)))
      .map((file) => ({ file, text: readText(file) }));
  }

  /** Every file that may be changed. */
  get files(): TextFile[] {
    const scripts = Array.from(this.#scripts.values(), ({ source }) => source);
    return [...this.pages, ...scripts, ...this.#styles.values()];
  }

  /** Every script, each once. */
  get scripts(): Script[] {
    const loaded = this.pages.flatMap((page) => this.loadedBy(page).scripts);
    return [...new Set([...loaded, ...this.loose.scripts])];
  }

  loadedBy(page: Page): Loaded {
    return this.#loaded.get(page) as Loaded;
  }

  /** Whether one file's markup may end up inside another's. */
  mayInclude(outer: Page, inner: Page): boolean {
    if (outer === inner || inner.isWhole) return false;
    const isByServer = inner.isTemplate && outer.isFilledIn;
    return isByServer || outer.text.includes(basename(inner.file));
  }

  /** The files that may be in the browser together with a page, the page first. */
  companionsOf(page: Page): Page[] {
    const isCompanion = (other: Page): boolean =>
      this.mayInclude(page, other) || this.mayInclude(other, page);
    const companions = this.#companions.get(page) ?? [page, ...this.pages.filter(isCompanion)];
    this.#companions.set(page, companions);
    return companions;
  }

  /** The scripts that may run together with a page's markup, its own first. */
  scriptsAround(page: Page): Script[] {
    const scripts = this.#scriptsAround.get(page) ?? this.#findScriptsAround(page);
    this.#scriptsAround.set(page, scripts);
    return scripts;
  }

  #findScriptsAround(page: Page): Script[] {
    const loaded = this.companionsOf(page).flatMap((other) => this.loadedBy(other).scripts);
    const isKnown = !page.isFilledIn && this.loadedBy(page).alpineTags.length > 0;
    return isKnown ? loaded : [...loaded, ...this.loose.scripts];
  }

  /** The definition that a name has on a page. */
  find(page: Page, kind: Definition['kind'], name: string): Definition | undefined {
    return findDefinition(this.scriptsAround(page), kind, name);
  }

  #readLoaded(page: Page): Loaded {
    const loaded: Loaded = { scripts: [], styles: [], alpineTags: [] };
    const base = page.tags.find(({ tagName }) => tagName === 'base');
    const fileAt = (url: string): string | undefined => {
      const found = pathsFor(url, page.file, attributeOf(base, 'href'))?.find(isFile);
      return found && relative('', found);
    };
    for (const tag of page.tags) {
      const url = attributeOf(tag, tag.tagName === 'link' ? 'href' : 'src');
      const file = url && /^(link|script)$/.test(tag.tagName) ? fileAt(url) : undefined;
      if (file && STYLE.test(file)) loaded.styles.push(this.#style(file));
      loaded.scripts.push(...handlerScripts(page, tag));
      if (tag.tagName !== 'script') continue;
      if (url === undefined) loaded.scripts.push(inlineScript(page, tag));
      else this.#addScript(loaded, tag, page.serverTags.restore(url), file);
    }
    return loaded;
  }

  #addScript(loaded: Loaded, tag: Tag, url: string, file: string | undefined): void {
    if (
      file
        ? isOwnScript(file)
        : /\battune(\.\w+)*\.js/.test(basename(url)) && !url.includes('.attune.')
    )
      loaded.attuneTag = tag;
    else if (ALPINE_URL.test(url) || (file && isAlpine(file))) loaded.alpineTags.push(tag);
    else if (file) loaded.scripts.push(this.#script(file));
    else if (/^(https?:)?\/\/.*alpine/i.test(url)) loaded.unreadPlugin = url;
  }

  #script(file: string): Script {
    const script = this.#scripts.get(resolve(file)) ?? new Script(new TextFile(file));
    this.#scripts.set(resolve(file), script);
    return script;
  }

  #style(file: string): TextFile {
    const style = this.#styles.get(resolve(file)) ?? new TextFile(file);
    this.#styles.set(resolve(file), style);
    return style;
  }
}

/** The first definition of a name in some scripts. */
export function findDefinition(
  scripts: Script[],
  kind: Definition['kind'],
  name: string,
): Definition | undefined {
  for (const script of scripts) {
    const found =
      kind === 'global'
        ? script.global(name)
        : script.definitions.find((each) => each.kind === kind && each.name === name);
    if (found) return found;
  }
  return undefined;
}

/** Whether a script has a copy of Alpine in it, as a bundle has. */
export function holdsAlpine(text: string): boolean {
  return text.includes('alpine:initializing') && text.includes('_x_dataStack');
}

function inlineScript(page: Page, tag: Tag): Script {
  const { startOffset = 0, endOffset = 0 } = tag.childNodes[0]?.sourceCodeLocation ?? {};
  return new Script(page, page.serverTags.masked.slice(startOffset, endOffset), startOffset);
}

/** The attributes such as `onclick` that call Alpine. */
function handlerScripts(page: Page, { attrs, sourceCodeLocation }: Tag): Script[] {
  return attrs.flatMap(({ name, value }) => {
    const place =
      name.startsWith('on') && value.includes('Alpine') && sourceCodeLocation?.attrs?.[name];
    if (!place) return [];
    const written = page.serverTags.masked.slice(place.startOffset, place.endOffset);
    const start = written.search(/["']/) + 1;
    return new Script(page, written.slice(start, -1), place.startOffset + start);
  });
}

function isAlpine(file: string): boolean {
  const text = readText(file);
  return (holdsAlpine(text) && /alpine|cdn/i.test(basename(file))) || ALPINE_PLUGIN.test(text);
}

function isAboutAlpine(file: string): boolean {
  const text = readText(file);
  return /\bAlpine\b/.test(text) && !holdsAlpine(text) && !isOwnScript(file) && !isAlpine(file);
}

function anyOf(...endings: RegExp[]): RegExp {
  return new RegExp(endings.map(({ source }) => source).join('|'), 'i');
}

function commonFolder(paths: string[]): string {
  const folders = paths.map((path) => resolve(entryAt(path)?.isDirectory() ? path : dirname(path)));
  let common = folders[0];
  while (!folders.every((folder) => join(folder, sep).startsWith(join(common, sep)))) {
    if (common === dirname(common)) break;
    common = dirname(common);
  }
  return relative('', common) || '.';
}
