// Most of a page is prose that no directive can see, and jsdom is slow. So it gets the rest.
import { randomUUID } from 'node:crypto';
import { candidatesFor } from '../../check/selector.js';
import type { Source } from '../../source.js';
import { type Child, contentOf, isTag, type Parent, type Tag } from '../../tree.js';
import type { Edit } from './edits.js';

/** The directives that neither read nor copy what is inside their element. */
const LEAVES_CONTENT_ALONE = [
  ...['state', 'derived', 'persist', 'query', 'page-for', 'key', 'part', 'ref', 'current'],
  ...['bind', 'class', 'style', 'show', 'cloak', 'transition', 'on', 'shortcut', 'init', 'effect'],
];
/** They bear on other elements, with no directive of their own. So does a form. */
const KEPT_WHOLE = /^(head|base|link|script|style|template|input|select|textarea)$/;
/** The parser opens these again after their parent, unless they are closed. */
const FORMATTING = /^(a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)$/;
/** What an earlier build, or a snapshot, leaves of rows and branches. */
const DRAWN_BEFORE = /attune-drawn|<!--\/?attune/;
/** Whether such a selector matches depends on siblings or on content. */
const LOOKS_AROUND = /[+~:]/;

const MARK = randomUUID();
const PLACEHOLDER = new RegExp(`<!--${MARK} (\\d+)-->`, 'g');

/** The stretches of a page's source that drawing has no need of. */
export class Abridgement {
  /** Each puts a comment in place of a stretch. */
  readonly cuts: Edit[] = [];
  readonly #source: Source;
  readonly #prefix: string;
  readonly #selected: Set<Tag>;
  /** The elements that may be cut out or emptied. */
  readonly #inert = new Set<Tag>();
  /** One of those for each distinct start tag. */
  readonly #byStartTag = new Map<string, Tag>();

  /** @param selectors What the page is known to look for. */
  constructor(source: Source, prefix: string, selectors: string[] = []) {
    this.#source = source;
    this.#prefix = prefix;
    this.#selected = new Set(selectors.flatMap((selector) => this.#mayNeed(selector)));
    if (source.root.nodeName === '#document' && !DRAWN_BEFORE.test(source.text)) {
      this.#findInert(source.root, false);
      this.#cutIn(source.root);
    }
  }

  /** Whether a selector may find something else than it would in the whole page. */
  misleads(selector: string): boolean {
    const touchesCut = ({ sourceCodeLocation: tag }: Tag): boolean =>
      this.cuts.some(({ start, end }) => !tag || (start < tag.endOffset && end > tag.startOffset));
    return this.#mayNeed(selector).some(touchesCut);
  }

  /** One empty element for each distinct start tag among the inert ones, which hold all that is cut. */
  inertTags(): Tag[] {
    return Array.from(this.#byStartTag.values(), (tag) => ({ ...tag, childNodes: [] }));
  }

  /** Puts the stretches back. It gives nothing if drawing has copied or removed one. */
  restore(html: string): string | undefined {
    const waiting = new Set(this.cuts);
    const whole = html.replace(PLACEHOLDER, (placeholder, index) => {
      const cut = this.cuts[index];
      return waiting.delete(cut) ? this.#source.text.slice(cut.start, cut.end) : placeholder;
    });
    return waiting.size === 0 && !whole.includes(MARK) ? whole : undefined;
  }

  #mayNeed(selector: string): Tag[] {
    // A portal only adds to the end of the body. The others are Attune's own, and find what is kept.
    const isOwn =
      selector.includes('attune') ||
      (selector.startsWith(`[${this.#prefix}`) && !selector.includes('='));
    if (selector === 'body' || selector === '[href]' || isOwn) return [];
    const { tags } = this.#source;
    return (LOOKS_AROUND.test(selector) ? undefined : candidatesFor(selector, tags)) ?? tags;
  }

  #findInert(parent: Parent, marksLinks: boolean): void {
    for (const tag of parent.childNodes) {
      if (!isTag(tag)) continue;
      const directives = this.#directivesOn(tag);
      const isKeptWhole =
        KEPT_WHOLE.test(tag.tagName) ||
        this.#selected.has(tag) ||
        directives.some((name) => !LEAVES_CONTENT_ALONE.includes(name));
      if (isKeptWhole) continue;
      this.#findInert(tag, marksLinks || directives.includes('current'));
      const isNeeded =
        directives.length > 0 ||
        tag.tagName === 'form' ||
        (marksLinks && /^(a|area)$/.test(tag.tagName));
      if (!isNeeded && this.#standsAlone(tag)) this.#addInert(tag);
    }
  }

  #addInert(tag: Tag): void {
    const { startOffset, endOffset } = tag.sourceCodeLocation?.startTag ?? {};
    this.#inert.add(tag);
    this.#byStartTag.set(this.#source.text.slice(startOffset, endOffset), tag);
  }

  #directivesOn({ attrs }: Tag): string[] {
    return attrs
      .filter(({ name }) => name.startsWith(this.#prefix) || name.includes('attune'))
      .map(({ name }) => name.slice(this.#prefix.length));
  }

  /** Whether an element's source holds only inert nodes of its own, and leaves nothing open. */
  #standsAlone(tag: Tag): boolean {
    const { startTag, endTag, endOffset } = tag.sourceCodeLocation ?? {};
    if (!startTag || (!endTag && FORMATTING.test(tag.tagName))) return false;
    const [start, end] = [startTag.endOffset, endTag?.startOffset ?? endOffset];
    return this.#endOfInertRun(contentOf(tag), start) === end;
  }

  /** Where some nodes end, if they are inert and follow `start` and each other with no gap. */
  #endOfInertRun(nodes: Child[], start: number): number | undefined {
    let end = start;
    for (const node of nodes) {
      const location = node.sourceCodeLocation;
      if (location?.startOffset !== end || !this.#isInert(node)) return undefined;
      end = location.endOffset;
    }
    return end;
  }

  #isInert(node: Child): boolean {
    if (isTag(node)) return this.#inert.has(node);
    if (node.nodeName !== '#text') return node.nodeName === '#comment';
    // A text may reach across a tag that the parser has dropped, or has put elsewhere.
    const { startOffset, endOffset } = node.sourceCodeLocation ?? {};
    return !this.#source.text.slice(startOffset, endOffset).includes('<');
  }

  /** Of each run of inert siblings the first and last element stay, as directives see neighbours. */
  #cutIn(parent: Parent): void {
    let run: Tag[] = [];
    let end: number | undefined;
    for (const node of parent.childNodes) {
      const isInert = this.#isInert(node);
      if (!isInert || node.sourceCodeLocation?.startOffset !== end) {
        this.#cutRun(run);
        run = [];
      }
      end = node.sourceCodeLocation?.endOffset;
      if (!isTag(node)) continue;
      if (!isInert) this.#cutIn(node);
      else if (node.sourceCodeLocation?.endTag) run.push(node);
    }
    this.#cutRun(run);
  }

  #cutRun(run: Tag[]): void {
    const [first, last] = [run[0], run.at(-1)].map((tag) => tag?.sourceCodeLocation);
    if (!first || !last) return;
    this.#cut(first.startTag?.endOffset, first.endTag?.startOffset);
    if (first === last) return;
    this.#cut(first.endOffset, last.startOffset);
    this.#cut(last.startTag?.endOffset, last.endTag?.startOffset);
  }

  #cut(start = 0, end = 0): void {
    if (start < end) this.cuts.push({ start, end, text: `<!--${MARK} ${this.cuts.length}-->` });
  }
}
