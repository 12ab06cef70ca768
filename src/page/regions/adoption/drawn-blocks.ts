import { detach, isComment, isElement, nodesOf, type Span } from '../../../kernel/dom/nodes.js';
import { connect } from '../../../kernel/lifecycle/observer/sync.js';
import { directiveAttribute, GENERATED } from '../../../kernel/lifecycle/registry/behaviours.js';
import { shared } from '../../../kernel/queue/shared.js';
import { awaitedBy } from '../../../kernel/signals/not-yet.js';
import { running } from '../../../kernel/signals/owner.js';
import type { Block } from '../block.js';
import type { Drawn } from '../hooks.js';
import { closingOf, isOpening, restoreSnapshots } from '../snapshot.js';
import { BOUNDS, KEY, labelFor } from './labels.js';

interface DrawnBlock extends Span {
  /** The end of the regions that follow a template, which come and go with it. */
  end: ChildNode;
}

/** The elements that wait to be adopted, each with whether it had the `GENERATED` mark before. */
const held = /* @__PURE__ */ new WeakMap<Element, boolean>();

/**
 * The labelled blocks between two markers. This is the one way in which nodes are taken over,
 * whoever drew them. Until then nothing is bound in them, and nothing changes them.
 */
export class DrawnBlocks implements Drawn {
  readonly first: ChildNode;
  readonly last: ChildNode;
  readonly markup: Element[];
  /** Called once the blocks that are not wanted have gone. */
  onTaken?: () => void;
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

  isWaiting(value: unknown): boolean {
    if (awaitedBy(running.owner)) return true;
    return this.#hasServerRows && (value === null || value === undefined);
  }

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
    this.onTaken?.();
    return spans;
  }

  connect(block: Block): void {
    const { first, last } = block;
    const drawn = this.#taken.get(first);
    const nodes = nodesOf({ first, last: drawn?.end ?? last });
    nodes.forEach(letGo);
    if (isElement(first)) first.removeAttribute(KEY);
    else first.nodeValue = last.nodeValue = '';
    // The regions at the top of the block hold their own nodes in turn.
    nodes.filter(isOpening).forEach(restoreSnapshots);
    const elements = block.elements().filter((element) => !held.has(element));
    if (first === last) block.claimElements();
    else for (const element of elements) block.claim(element);
    connect(elements, true);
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

/** Keeps directives off an element, and keeps a marker from being taken for a stray copy. */
function hold(node: Node): void {
  if (isOpening(node)) shared.markers.add(node);
  if (!isElement(node) || held.has(node)) return;
  held.set(node, node.hasAttribute(GENERATED));
  node.setAttribute(GENERATED, '');
}

function letGo(node: Node): void {
  shared.markers.delete(node);
  if (!isElement(node)) return;
  if (held.get(node) === false) node.removeAttribute(GENERATED);
  held.delete(node);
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
