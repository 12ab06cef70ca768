import { INERT } from '../../dom/markup.js';
import { closest, isElement, parentOf } from '../../dom/nodes.js';
import { directiveAttribute, GENERATED, registry } from './behaviours.js';
import { nodeOwnerOf } from './node-owners.js';

/** The attributes that keep all behaviours off an element. The default name always counts. */
export function ignoreAttributes(): string[] {
  return ['at-ignore', directiveAttribute('ignore')];
}

/** The selector for elements that are not bound unless a block owns them. */
function unusedMarkup(): string {
  const [list, row] = ['for', 'row'].map(directiveAttribute);
  // A block that is leaving, a copy of one, or a server's row that waits for its data.
  if (registry.prefix) return `[${GENERATED}],[${row}]`;
  // The patterns and samples of lists that another copy of Attune runs, or that nothing runs yet.
  return `[${list}]>:not([${GENERATED}]):not([${row}])`;
}

/** Tells which nodes nothing may connect to. It is made for one pass, as the prefix can change. */
export class IgnoredRegions {
  /** An SVG `template` is an ordinary element, so its pattern lies in the page. */
  readonly #ignored = `[${ignoreAttributes().join('],[')}],[${INERT}=self],[${INERT}]>*,template>*`;
  readonly #any = `${this.#ignored},${unusedMarkup()},selectedcontent>*`;

  covers(element: Element): boolean {
    const nearest = closest(element, this.#any);
    if (!nearest) return false;
    if (this.isIgnored(element)) return true;
    // A select copies its chosen option there. The copy of a row lacks the row's variables.
    if (nearest.parentElement?.localName !== 'selectedcontent') return !nodeOwnerOf(nearest);
    return !!closest(nearest, 'select')?.querySelector(`[${GENERATED}]`);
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
