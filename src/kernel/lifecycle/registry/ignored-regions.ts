import { INERT } from '../../dom/markup.js';
import { closest, isElement, parentOf } from '../../dom/nodes.js';
import { directiveAttribute, GENERATED, registry } from './behaviours.js';
import { nodeOwnerOf } from './node-owners.js';

/** The attributes that keep all behaviours off an element. The default name always counts. */
export function ignoreAttributes(): string[] {
  return ['at-ignore', directiveAttribute('ignore')];
}

/** Each gives a selector, or nothing, for elements that are not bound unless a block owns them. */
export const unusedMarkup: Set<() => string> = /* @__PURE__ */ new Set([
  // A block that is leaving, or a copy of one. Only the copy of Attune that made it can tell.
  () => registry.prefix && `[${GENERATED}]`,
]);

/** Tells which nodes nothing may connect to. It is made for one pass, as the prefix can change. */
export class IgnoredRegions {
  /** An SVG `template` is an ordinary element, so its pattern lies in the page. */
  readonly #ignored = `[${ignoreAttributes().join('],[')}],[${INERT}=self],[${INERT}]>*,template>*`;
  readonly #any = [this.#ignored, ...Array.from(unusedMarkup, (selector) => selector())]
    .filter(Boolean)
    .join();

  covers(element: Element): boolean {
    const nearest = closest(element, this.#any);
    return nearest !== null && (this.isIgnored(element) || !nodeOwnerOf(nearest));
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
