import { clearBetween } from '../../kernel/dom/nodes.js';
import { restoreSnapshots } from '../../kernel/lifecycle/markers/copies.js';
import { Names } from '../../kernel/lifecycle/names/names.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { nodeOwnersOf } from '../../kernel/lifecycle/registry/node-owners.js';
import { releaseTree } from '../../kernel/lifecycle/registry/release.js';
import { refuse } from '../../kernel/queue/report.js';
import { onEnd, runIn, running } from '../../kernel/signals/owner.js';
import { reactive } from '../../kernel/signals/reactive.js';
import { announceRendered } from '../rendered.js';
import { transitionOf } from '../transitions/elements.js';
import { Block } from './block.js';
import { connectCopy, contentOf, Pattern } from './pattern.js';
import { Region } from './region.js';

type ShowCopy = (variables?: object) => { elements: Element[]; remove(): void };

const regions = /* @__PURE__ */ new WeakMap<Binding, Copies>();

/**
 * Lets a page's own directive use its markup as a pattern, as `at-if` and `at-for` do. Asking for
 * this takes the markup off the page.
 */
export function showCopyFor(binding: Binding): ShowCopy {
  const known = regions.get(binding);
  const copies = known && !known.ended ? known : new Copies(binding);
  regions.set(binding, copies);
  return (variables) => copies.add(variables);
}

/** The region of a page's own directive. It has no keys, so a snapshot or a morph draws it afresh. */
class Copies extends Region {
  /** Not the region's `pattern`, which would offer its blocks for adoption. */
  readonly #pattern: Pattern;

  constructor(binding: Binding) {
    const { element } = binding;
    const { attr, claims } = binding.match.behaviour;
    const isTemplate = element.localName === 'template';
    if (!isTemplate && !claims) {
      refuse("showCopy() has no pattern. Use a <template>, or claims: 'children' or 'element'.");
    }
    const isSelf = !isTemplate && claims === 'element';
    // A directive may be added late, when its markup is bound already.
    for (const child of [...element.childNodes]) releaseTree(child);
    if (isSelf)
      for (const other of nodeOwnersOf(element)) if (other !== binding) other.nodeRemoved();
    restoreSnapshots(element);
    const bare = isSelf ? (element.cloneNode(true) as Element) : undefined;
    bare?.removeAttribute(attr);
    const pattern = new Pattern(bare ? [bare] : contentOf(element));
    const original = isSelf ? element.outerHTML : element.innerHTML;
    const place = isSelf ? 'instead' : 'inside';
    super(binding, isTemplate ? '' : original, isTemplate ? 'after' : place);
    this.#pattern = pattern;
    clearBetween(this);
  }

  add(variables: object = {}): ReturnType<ShowCopy> {
    if (this.ended) return { elements: [], remove() {} };
    const copy = this.#pattern.copy();
    const names = new Names();
    names.outer = this.parent.scope;
    const block = new Block(this, names, copy.first, copy.last);
    names.add(reactive(variables), Object.keys(variables), block, true);
    this.last.before(copy.root);
    const transition = transitionOf(this.#pattern.firstElement);
    const removal = onEnd(() => {
      // When the directive itself ends, its nodes go or stay with the rest of the page.
      if (!block.ended && !this.parent.ended) block.exit(transition);
    }, running.owner ?? this.parent);
    runIn(undefined, () => connectCopy(block, copy));
    block.enter(transition);
    announceRendered(this.last.parentNode);
    return { elements: block.elements(), remove: () => removal.end() };
  }
}
