import { detach, isComment, isElement, nodesOf, type Span } from '../../../kernel/dom/nodes.js';
import {
  dropStrayPortals,
  hold,
  isHeld,
  letGo,
  restoreSnapshots,
  takeCopy,
} from '../../../kernel/lifecycle/markers/copies.js';
import { closingOf, isOpening } from '../../../kernel/lifecycle/markers/markers.js';
import { observer } from '../../../kernel/lifecycle/observer/observer.js';
import { directiveAttribute } from '../../../kernel/lifecycle/registry/behaviours.js';
import type { Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { connect } from '../../../kernel/lifecycle/registry/connect.js';
import { enqueue } from '../../../kernel/queue/jobs.js';
import { awaitedBy } from '../../../kernel/signals/not-yet.js';
import { running } from '../../../kernel/signals/owner.js';
import type { Block } from '../block.js';
import { labelFor } from '../same-block.js';

interface DrawnBlock extends Span {
  /** The end of the regions that follow a template, which come and go with it. */
  end: ChildNode;
}

/** The attribute that labels a block of one element. */
export const KEY = 'data-attune-key';

/** The text of the comments that label the two ends of any other block. The key follows `start`. */
export const BOUNDS = { start: 'attune[', end: 'attune]' } as const;

/** What a snapshot or a built page holds for a binding's region. */
export function drawnFor({ element }: Binding): DrawnBlocks | undefined {
  const copy = HAS_ADOPTION ? takeCopy(element) : undefined;
  return HAS_ADOPTION && copy ? new DrawnBlocks(copy, copy.original) : undefined;
}

/**
 * The labelled blocks between two markers. This is the one way in which nodes are taken over,
 * whoever drew them. Until then nothing is bound in them, and nothing changes them.
 */
export class DrawnBlocks {
  readonly first: ChildNode;
  readonly last: ChildNode;
  /** The elements that the author wrote where the blocks now are. */
  readonly markup: Element[];
  readonly #hasServerRows: boolean;
  readonly #taken = new Map<Node, DrawnBlock>();

  /** @param original The elements that the markers stand for, a server's rows included. */
  constructor({ first, last }: Span, original: Element[]) {
    this.first = first;
    this.last = last;
    const own = original.filter((element) => !isServerRow(element));
    this.#hasServerRows = own.length < original.length;
    this.markup = own.length > 0 ? own : original.slice(0, 1).map(asPattern);
    for (const node of nodesOf(this)) hold(node);
  }

  /** Whether the blocks are to stay as they are, since `value` is not the real answer yet. */
  isWaiting(value: unknown): boolean {
    if (awaitedBy(running.owner)) return true;
    return this.#hasServerRows && (value === null || value === undefined);
  }

  /** The nodes for each key that has some. All other nodes are removed. */
  take(keys: readonly unknown[]): (Span | undefined)[] {
    const blocks = this.#blocksByLabel();
    const spans = keys.map((key, index) => blocks.get(labelFor(key, index))?.shift());
    const kept = new Set([this.first, this.last]);
    for (const block of spans) {
      if (!block) continue;
      this.#taken.set(block.first, block);
      for (const node of nodesOf({ first: block.first, last: block.end })) kept.add(node);
    }
    for (const node of nodesOf(this)) if (!kept.has(node)) detach(node);
    dropStrayPortals();
    return spans;
  }

  /** Binds a block whose nodes `take` gave. */
  connect(block: Block): void {
    const { first, last } = block;
    const drawn = this.#taken.get(first);
    const nodes = nodesOf({ first, last: drawn?.end ?? last });
    nodes.forEach(letGo);
    if (isElement(first)) first.removeAttribute(KEY);
    else first.nodeValue = last.nodeValue = '';
    // The regions at the top of the block hold their own nodes in turn.
    nodes.filter(isOpening).forEach(restoreSnapshots);
    const elements = block.elements().filter((element) => !isHeld(element));
    if (first === last) block.claimElements();
    else for (const element of elements) block.claim(element);
    connect(elements, true);
    connectShadowRootsSoon();
  }

  #blocksByLabel(): Map<string, DrawnBlock[]> {
    const blocks = new Map<string, DrawnBlock[]>();
    let block: DrawnBlock | undefined;
    let node = this.first.nextSibling;
    while (node && node !== this.last) {
      const label = labelOf(node);
      const last = lastOf(node);
      if (label !== null) {
        block = { first: node, last, end: last };
        const alike = blocks.get(label);
        if (alike) alike.push(block);
        else blocks.set(label, [block]);
      } else if (isOpening(node) && block?.end.nextSibling === node) block.end = last;
      node = last.nextSibling;
    }
    return blocks;
  }
}

let areShadowRootsDue = false;

/** A component that drew itself while its row was held has left its own markup unbound. */
function connectShadowRootsSoon(): void {
  if (areShadowRootsDue) return;
  areShadowRootsDue = true;
  enqueue(() => {
    areShadowRootsDue = false;
    for (const root of observer.roots()) if (root !== document) connect([root], false);
  });
}

/** Whether a server has rendered an element as a row of a list. */
export function isServerRow(element: Element): boolean {
  return element.hasAttribute(directiveAttribute('row'));
}

/** With no pattern of its own, a list copies the server's first row. */
function asPattern(row: Element): Element {
  const copy = row.cloneNode(true) as Element;
  for (const name of [directiveAttribute('row'), 'id', KEY]) copy.removeAttribute(name);
  return copy;
}

function labelOf(node: Node): string | null {
  if (isElement(node)) return node.getAttribute(KEY);
  const isStart = isComment(node) && node.data.startsWith(BOUNDS.start);
  return isStart ? node.data.slice(BOUNDS.start.length) : null;
}

/** The last node of the block or the region that begins at `first`. */
function lastOf(first: ChildNode): ChildNode {
  if (isOpening(first)) return closingOf(first) ?? first;
  if (isElement(first) || labelOf(first) === null) return first;
  let node = first.nextSibling;
  while (node && node.nodeValue !== BOUNDS.end) {
    node = (isOpening(node) ? lastOf(node) : node).nextSibling;
  }
  return node ?? first;
}
