import { readFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { entryAt, findFiles } from '../../files.js';
import { LIB } from '../../lib.js';
import { attributeOf, type Tag } from '../../tree.js';
import type { Conversion } from '../convert/conversion.js';
import type { Plan } from '../plan.js';
import type { Page } from '../read/page.js';
import { scriptWith } from './helpers.js';

const ATTUNE = 'attune.min.js';
const INCLUDES = /include|yield|slot|block|partial|render|require|content/;

/** Gives pages the scripts that they now need, and takes Alpine's away where nothing needs it. */
export class ScriptTags {
  /** The files to make, by their paths. */
  readonly newFiles: Map<string, string> = new Map();
  readonly notes: string[] = [];
  readonly #plan: Plan;
  /** The folder that is served at `/`. */
  readonly #root: string;
  readonly #ownScripts = new Map<Page, string>();
  #attune?: string;

  constructor(plan: Plan) {
    const { site, conversions } = plan;
    const served = ['public', 'static']
      .map((name) => join(site.folder, name))
      .find((path) => entryAt(path)?.isDirectory());
    const templates = site.pages.filter(({ isTemplate }) => isTemplate);
    this.#plan = plan;
    this.#root = (templates.length > 0 && served) || site.folder;
    // A template has no address of its own, so all of them share one script at the root.
    this.#addScript(templates, join(this.#root, 'templates'));
    for (const page of site.pages) {
      if (!page.isTemplate) this.#addScript([page], page.file.replace(/\.\w+$/, ''));
    }
    for (const page of site.pages.filter((each) => this.#takesTags(each))) this.#update(page);
    const isLoaded = (page: Page): boolean =>
      site.companionsOf(page).some((each) => this.#takesTags(each));
    const orphan = conversions
      .map(({ component }) => component.page)
      .find((page) => !isLoaded(page));
    if (orphan)
      this.notes.push(
        `Add this to the layout around ${orphan.file}: ${this.#newTags(orphan, ' defer').join(' ')}`,
      );
    if (conversions.some(({ component }) => component.page.isTemplate)) {
      this.notes.push(
        `The templates load their scripts from /. See that ${this.#root} is served there, or change those tags.`,
      );
    }
  }

  /** Whether a page, or something on it, still needs Alpine. */
  needsAlpine(page: Page): boolean {
    const { site, kept, alpineScripts } = this.#plan;
    const companions = site.companionsOf(page);
    const isUnseen = ({ file, text }: { file: string; text: string }): boolean =>
      /\s(x-data|x-init|@click)/.test(text) &&
      (page.text.includes(basename(file)) || this.#includesOthers(page));
    return (
      kept.some((component) => companions.includes(component.page)) ||
      site.scriptsAround(page).some((script) => alpineScripts.has(script)) ||
      !!site.loadedBy(page).unreadPlugin ||
      site.otherPages.some(isUnseen) ||
      (!site.isComplete && this.#includesOthers(page))
    );
  }

  #includesOthers({ serverTags }: Page): boolean {
    return serverTags.within(serverTags.masked).some((tag) => INCLUDES.test(tag));
  }

  #takesTags(page: Page): boolean {
    const { site } = this.#plan;
    if (page.isWhole || site.loadedBy(page).alpineTags.length > 0) return true;
    return !page.isTemplate && !site.pages.some((other) => site.mayInclude(other, page));
  }

  #addScript(pages: Page[], stem: string): void {
    const conversions = this.#plan.conversions.filter(({ component }) =>
      pages.includes(component.page),
    );
    const helpers = new Set(conversions.flatMap((each) => [...each.helpers]));
    const provided = new Set(conversions.flatMap((each) => [...each.provided]));
    const hasScriptCode = ({ provided, component }: Conversion): boolean =>
      provided.size > 0 || component.ties.size > 0;
    if (conversions.some((each) => each.clearsTimers && hasScriptCode(each)))
      helpers.add('clearTimeout');
    if (helpers.size + provided.size === 0) return;
    let file = `${stem}.attune.js`;
    for (let number = 2; entryAt(file) || this.newFiles.has(file); number++)
      file = `${stem}-${number}.attune.js`;
    this.newFiles.set(
      file,
      scriptWith(helpers, provided).replaceAll('\n', conversions[0].component.page.lineEnd),
    );
    for (const { component } of conversions) this.#ownScripts.set(component.page, file);
  }

  #update(page: Page): void {
    const { site, conversions, changedScripts } = this.#plan;
    const { alpineTags, attuneTag } = site.loadedBy(page);
    const companions = site.companionsOf(page);
    const isConverted =
      conversions.some(({ component }) => companions.includes(component.page)) ||
      site.scriptsAround(page).some((script) => changedScripts.has(script));
    if (!isConverted || !page.isRewritable) return;
    const stays = this.needsAlpine(page);
    // Alpine itself runs after its plugins.
    const alpine = alpineTags.findLast(isDeferred) ?? alpineTags.at(-1);
    const nonce = attributeOf(attuneTag ?? alpine, 'nonce');
    const attributes = `${nonce ? ` nonce="${page.serverTags.restore(nonce)}"` : ''}${!alpine || isDeferred(alpine) ? ' defer' : ''}`;
    const tags = this.#newTags(page, attributes);
    const anchor = attuneTag ?? alpine;
    if (!stays)
      for (const tag of alpineTags) if (tag !== anchor || tags.length === 0) removeTag(page, tag);
    if (stays && alpine && !this.#plan.kept.some((component) => component.page === page)) {
      this.notes.push(`${page.file} still loads Alpine, as a script or another file may need it.`);
    }
    if (tags.length === 0) return;
    if (anchor) insertBefore(page, anchor, tags, anchor === alpine && !stays);
    else insertAtEnd(page, tags);
  }

  #newTags(page: Page, attributes: string): string[] {
    const { site } = this.#plan;
    const inside = [page, ...site.pages.filter((other) => site.mayInclude(page, other))];
    const files = [...new Set(inside.flatMap((each) => this.#ownScripts.get(each) ?? []))];
    if (!site.loadedBy(page).attuneTag) files.push(this.#attuneFile());
    return files.map((file) => {
      const path = relative(page.isTemplate ? this.#root : dirname(page.file), file);
      const url = (page.isTemplate ? '/' : '') + path.split(sep).map(encodeURIComponent).join('/');
      return `<script src="${url}"${attributes}></script>`;
    });
  }

  #attuneFile(): string {
    this.#attune ??= findFiles([this.#root], /[\\/]attune\.min\.js$|^attune\.min\.js$/)[0];
    if (this.#attune) return this.#attune;
    this.#attune = join(this.#root, ATTUNE);
    // The source map stays behind, so the script must not point to it.
    this.newFiles.set(
      this.#attune,
      readFileSync(new URL(ATTUNE, LIB), 'utf8').replace(/^\/\/# sourceMap.*\n?/m, ''),
    );
    return this.#attune;
  }
}

function isDeferred(tag: Tag): boolean {
  return attributeOf(tag, 'defer') !== undefined || attributeOf(tag, 'type') === 'module';
}

function spanOf({ sourceCodeLocation }: Tag): [start: number, end: number] {
  return [sourceCodeLocation?.startOffset ?? 0, sourceCodeLocation?.endOffset ?? 0];
}

/** Takes its line too, if it has one to itself. */
function removeTag(page: Page, tag: Tag): void {
  const [start, end] = spanOf(tag);
  const indent = page.indentAt(start);
  const hasLine = indent !== undefined && page.text.startsWith(page.lineEnd, end);
  page.changes.remove(
    hasLine ? start - indent.length : start,
    hasLine ? end + page.lineEnd.length : end,
  );
}

function insertBefore(page: Page, anchor: Tag, tags: string[], replaces: boolean): void {
  const [start, end] = spanOf(anchor);
  const indent = page.indentAt(start);
  const between = indent === undefined ? '' : page.lineEnd + indent;
  if (replaces) page.changes.update(start, end, tags.join(between));
  else page.changes.prependRight(start, tags.join(between) + between);
}

/** After every other script, as any of them may listen for `attune:init`. */
function insertAtEnd(page: Page, tags: string[]): void {
  const { lineEnd, text } = page;
  const closing = page.serverTags.masked.toLowerCase().lastIndexOf('</body');
  const indent = closing < 0 ? undefined : page.indentAt(closing);
  if (closing < 0)
    page.changes.append((/[\r\n]$/.test(text) ? '' : lineEnd) + tags.join(lineEnd) + lineEnd);
  else
    page.changes.appendLeft(
      closing,
      tags.map((tag) => (indent === undefined ? tag : `  ${tag}${lineEnd}${indent}`)).join(''),
    );
}
