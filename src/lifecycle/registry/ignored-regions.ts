import { INERT } from '../../dom/markup.js';
import { closest, isElement, parentOf } from '../../dom/nodes.js';
import { directiveAttribute, GENERATED, registry } from './behaviours.js';
import { nodeOwnerOf } from './node-owners.js';

/**
 * The attributes that keep all behaviours off an element. The default name always counts.
 *
 * @example
 * ignoreAttributes(); // ['at-ignore', 'data-at-ignore']
 */
export function ignoreAttributes(): string[] {
  return ['at-ignore', directiveAttribute('ignore')];
}

/**
 * The directives that mark an element as a row, which is not bound until its list uses it.
 *
 * @example
 * unusedRowMarks.add('row');
 */
export const unusedRowMarks: Set<string> = /* @__PURE__ */ new Set();

/**
 * Tells which nodes nothing may connect to. It is made for one pass, as the prefix can change.
 *
 * @example
 * if (!new IgnoredRegions().covers(element)) bind(element);
 */
export class IgnoredRegions {
  /** An SVG `template` is an ordinary element, so its pattern lies in the page. */
  readonly #ignored = `[${ignoreAttributes().join('],[')}],[${INERT}=self],[${INERT}]>*,template>*`;
  /**
   * A row that is not in use: a server's row that waits for its data, a leaving one, or a copy.
   * Where the directives are not this copy's, or not on yet, it is a list's pattern or a sample.
   */
  readonly #rows = registry.prefix
    ? `[${[GENERATED, ...[...unusedRowMarks].map(directiveAttribute)].join('],[')}]`
    : `[${directiveAttribute('for')}]>:not([${GENERATED}]):not([${directiveAttribute('row')}])`;
  readonly #any = `${this.#ignored},${this.#rows}`;

  covers(element: Element): boolean {
    if (!closest(element, this.#any)) return false;
    return this.isIgnored(element) || !nodeOwnerOf(closest(element, this.#rows)!);
  }

  /** Whether nothing at or below `root` is covered. */
  isOpen(root: Node): boolean {
    const isBelow = (selector: string): unknown => (root as ParentNode).querySelector(selector);
    return !(isElement(root) && this.covers(root)) && !this.#any.split(',').some(isBelow);
  }

  isIgnored(element: Element): boolean {
    return !!closest(element, this.#ignored);
  }

  /** Whether the place of any node is covered, also from beyond a shadow root. */
  coversPlaceOf(node: Node): boolean {
    const parent = parentOf(node);
    if (!parent) return false;
    if (!isElement(parent)) return this.coversPlaceOf(parent);
    const isInert = node.parentNode === parent && parent.hasAttribute(INERT);
    return isInert || this.covers(parent) || this.coversPlaceOf(parent.getRootNode());
  }
}
