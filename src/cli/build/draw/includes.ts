// For `attune build`: turns includes into ordinary markup. No browser bundle holds this file.
import {
  closest,
  contains,
  elementsIn,
  isElement,
  native,
  withAttribute,
} from '../../../kernel/dom/nodes.js';
import { onlyElementIn } from '../../../page/regions/pattern.js';
import { checkChain } from '../../../services/includes/chain.js';
import { checkOptions, parseInclude, replacesElement } from '../../../services/includes/options.js';
import { copyOfPart } from '../../../services/includes/parts.js';
import { rebase } from '../../../services/includes/rebase.js';
import { INCLUDED } from '../../../services/includes/written-out.js';
import { actorsIn, cannotWait, isListenedTo, loadsSomething } from './acting.js';
import type { Skips } from './failures.js';
import { keptPageAt, partSurvivesParsing } from './kept-pages.js';
import { hingesOnCase } from './letter-case.js';
import { relativeURL } from './relative-urls.js';

/** What became of one include. */
export interface IncludeOutcome {
  /** A `dynamic` one is left for the browser, and works there. A `failed` one would fail there too. */
  status: 'placed' | 'dynamic' | 'failed';
  /** Why it is not in place. */
  reason?: string;
  /** The value of its attribute, with the path as seen from this page. */
  value: string;
  /** The element that had the attribute. */
  element: Element;
  /** The elements of its part that must not act before the script has come. */
  toHoldBack?: Element[];
  /** The includes that have brought it, as `url;part`, the outermost first. */
  around: string[];
}

/** The directives that do the same on a template around a part as on the element that it replaces. */
const AROUND_PART = ['if', 'else', 'state', 'derived', 'persist', 'query', 'transition'];
/** The directives that decide an element's content, as an include does. */
const OF_CONTENT = ['for', 'text', 'html', 'portal', 'component'];

/**
 * Replaces each include below `root` with its part, as if the author had written that there. The
 * part's scripts are gone, its URLs are relative, and the attribute is removed, so neither the
 * browser nor a second build has anything to fetch. That holds in templates too, and so for rows
 * and for branches that are off.
 *
 * Call it, and wait for it, **before** Attune starts on the page: directives then find the parts
 * as ordinary markup. Draw without the part `include`, so that the dynamic ones stay as written.
 * It reads pages with the window's `fetch` and `TextDecoder`, and never rejects.
 */
export function writeOutIncludes(
  root: Node,
  prefix = 'at-',
  skips: Skips = [],
): Promise<IncludeOutcome[]> {
  return new IncludeWriter(prefix, skips).writeAll([root], []);
}

class IncludeWriter {
  readonly #prefix: string;
  readonly #attribute: string;
  readonly #skipped: Set<string>;

  constructor(prefix: string, skips: Skips) {
    this.#skipped = new Set(skips.map(([directive]) => directive));
    this.#prefix = prefix;
    this.#attribute = `${prefix}include`;
  }

  /** One after another, so that equal input gives equal output. */
  async writeAll(roots: Node[], around: string[]): Promise<IncludeOutcome[]> {
    const outcomes: IncludeOutcome[] = [];
    for (const element of roots.flatMap((root) => this.#includesIn(root))) {
      const value = element.getAttribute(this.#attribute) ?? '';
      const outcome: IncludeOutcome = { status: 'placed', value, element, around };
      try {
        outcomes.push(...(await this.#write(outcome)));
      } catch (error) {
        outcomes.push({ ...outcome, status: 'failed', reason: (error as Error).message });
      }
    }
    return outcomes;
  }

  /** What lies inside an include is only shown until the part has come, so it is passed over. */
  #includesIn(root: Node): Element[] {
    const includes: Element[] = [];
    let last: Element | undefined;
    for (const element of elementsIn(root, `template,${withAttribute(this.#attribute)}`)) {
      if (this.#ignores(element)) continue;
      if (last && contains(last, element)) continue;
      if (element.hasAttribute(this.#attribute)) {
        last = element;
        includes.push(element);
      } else if (element instanceof HTMLTemplateElement) {
        includes.push(...this.#includesIn(element.content));
      }
    }
    return includes;
  }

  #mayGo(element: Element): boolean {
    const selector = ['if', 'else', 'for'].map((name) => `[${this.#prefix}${name}]`).join();
    return closest(element, selector) !== null;
  }

  #ignores(element: Element): boolean {
    return closest(element, `[at-ignore],[${this.#prefix}ignore]`) !== null;
  }

  async #write(outcome: IncludeOutcome): Promise<IncludeOutcome[]> {
    const { element, value, around } = outcome;
    const leave = (reason: string): IncludeOutcome[] => [{ ...outcome, status: 'dynamic', reason }];
    const options = checkOptions(parseInclude(value));
    const { path } = options;
    const isOuter = replacesElement(element, options);
    const reason = this.#reasonToStayDynamic(element, path, isOuter);
    if (reason) return leave(reason);

    const page = await keptPageAt(path);
    const part = options.templateName || 'body';
    const source = `${page.url};${part}`;
    checkChain(around, source);
    if (hingesOnCase(part, page.document)) return leave('its part is spelt in another letter case');
    const content = copyOfPart(page, part, isOuter, `${this.#prefix}part`);
    rebase(content, (url) => relativeURL(url, page.base, path), [this.#attribute]);
    const parent = isOuter ? (element.parentNode ?? element) : element;
    if (!partSurvivesParsing(page, `${part};${isOuter}`, content, parent)) {
      return leave('HTML cannot hold its part in this place');
    }

    // On the plain page, the part comes only if its place stays, and comes with its handlers.
    const isInBranch = closest(element, `[${this.#prefix}if],[${this.#prefix}else]`) !== null;
    const mayPartGo = this.#mayGo(element);
    const toHoldBack = actorsIn(content).filter(
      (actor) => mayPartGo || this.#mayGo(actor) || isListenedTo(actor, 'load|error|toggle'),
    );
    const eager = toHoldBack.find(
      (actor) => cannotWait(actor) || (isInBranch && loadsSomething(actor)),
    );
    if (eager) return leave(`its <${eager.localName}> would act too soon`);

    const target = isOuter ? this.#announcerOf(content, element) : element;
    if (!isElement(target)) return leave('its part has no element to fire attune:included');

    trimAsPattern(content);
    // The template around it may hold several nodes from now on.
    if (parent instanceof DocumentFragment) trimAsPattern(parent);
    const nodes = [...content.childNodes];
    markIncluded(target, [{ path, part, title: page.document.title }]);
    element.removeAttribute(this.#attribute);
    if (isOuter) this.#replace(element, content);
    else native(element, 'replaceChildren').call(element, content);
    return [{ ...outcome, toHoldBack }, ...(await this.writeAll(nodes, [...around, source]))];
  }

  #reasonToStayDynamic(element: Element, path: string, isOuter: boolean): string | undefined {
    const isBound = element.getAttribute(`${this.#prefix}bind`)?.includes(this.#attribute);
    if (isBound || path === '') return 'its path is bound';
    if (new URL(path, document.baseURI).origin !== location.origin)
      return 'it is on another origin';
    if (elementsIn(element, 'script').length > 0) return 'it holds a script of its own';
    if (this.#skipped.has(`${this.#attribute}=${element.getAttribute(this.#attribute)}`)) {
      return 'the page needs what is written inside it';
    }
    const obstacle = this.#otherDirectivesOn(element).find((name) =>
      isOuter ? !AROUND_PART.includes(name) : OF_CONTENT.includes(name),
    );
    return obstacle && `it has ${this.#prefix}${obstacle} too`;
  }

  /**
   * The element that fires the event of a part that replaces `element`. A branch comes and goes, and
   * what is ignored does nothing.
   */
  #announcerOf(content: DocumentFragment, element: Element): Node | null {
    const isBranch = (child: Element): boolean =>
      this.#otherDirectivesOn(child).some((name) => name === 'if' || name === 'else');
    const steady = [...content.children].find((child) => !isBranch(child) && !this.#ignores(child));
    const parent = isBranch(element) ? null : element.parentElement;
    return steady ?? parent ?? content.firstElementChild ?? element.parentNode;
  }

  /** A template keeps the part's nodes together, where they are a branch or a row, or have variables. */
  #replace(element: Element, content: DocumentFragment): void {
    const directives = this.#otherDirectivesOn(element);
    const list = element.parentElement;
    const isRow = list?.hasAttribute(`${this.#prefix}for`) && list.localName !== 'template';
    // An earlier include may have had this element as its first.
    markIncluded(this.#announcerOf(content, element), detailsOn(element));
    if (directives.length === 0 && !isRow) {
      element.parentNode?.replaceChild(content, element);
      return;
    }
    const template = document.createElement('template');
    if (!directives.includes('else')) template.setAttribute(`${this.#prefix}if`, 'true');
    for (const name of directives.map((directive) => this.#prefix + directive)) {
      template.setAttribute(name, element.getAttribute(name) ?? '');
    }
    template.content.append(content);
    element.parentNode?.replaceChild(template, element);
  }

  #otherDirectivesOn(element: Element): string[] {
    return element
      .getAttributeNames()
      .filter((name) => name.startsWith(this.#prefix))
      .map((name) => name.slice(this.#prefix.length))
      .filter((name) => name !== 'include' && name !== 'cloak');
  }
}

/** Drops the white space that a browser would leave out of its copy. */
function trimAsPattern(content: DocumentFragment): void {
  if (!onlyElementIn(content)) return;
  for (const node of [...content.childNodes]) if (node instanceof Text) node.remove();
}

function detailsOn(element: Element): object[] {
  return JSON.parse(element.getAttribute(INCLUDED) ?? '[]');
}

function markIncluded(target: Node | null, details: object[]): void {
  if (!isElement(target) || details.length === 0) return;
  target.setAttribute(INCLUDED, JSON.stringify([...detailsOn(target), ...details]));
}
