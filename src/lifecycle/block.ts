import { detach, isElement, nodesOf, type Span } from '../dom/nodes.js';
import { transition } from '../dom/transition.js';
import type { Scope } from '../expression/scope.js';
import type { Owner } from '../signals/owner.js';
import { Anchor } from './anchors.js';
import { MADE } from './behaviours.js';

/** Ties a block to a second element, since an anchor's link to the earlier ones is for one node. */
class Tie extends Anchor {
  declare readonly parent: Block;

  override verify(): Element | undefined {
    return this.parent.verify();
  }

  override vouches(): boolean {
    return this.parent.vouches();
  }

  override distrust(): void {
    this.parent.distrust();
  }

  override bequeath(node: Node, heir: Element): void {
    this.parent.bequeath(node, heir);
  }

  override leave(): void {
    this.distrust();
  }
}

/** Nodes that Attune has put on the page as one: a row, a branch, a view. It owns their bindings. */
export class Block extends Anchor implements Span {
  first: ChildNode;
  last: ChildNode;
  /** Whether the block still knows all the bindings in its nodes, so that nobody need look. */
  #isTrusted = true;

  constructor(parent: Owner | undefined, scope: Scope, first: ChildNode, last: ChildNode) {
    super(parent, scope);
    this.first = first;
    this.last = last;
  }

  /** The elements at the top of the block. */
  elements(): Element[] {
    return nodesOf(this).filter(isElement);
  }

  /** Ties the block to its elements. Call it before anything connects to them. */
  claimElements(): void {
    if (this.first === this.last) this.tie(this.first);
    else for (const element of this.elements()) this.claim(element);
  }

  /** Takes one more element as part of the block. */
  claim(element: Element): void {
    new Tie(this, this.scope).tie(element);
  }

  /** Plays the enter transition `name`, if there is one. */
  enter(name: string | undefined): void {
    if (name) for (const element of this.elements()) transition(element, name, 'enter');
  }

  /** Ends the block, and removes its nodes, after the leave transition `name` if there is one. */
  exit(name?: string): void {
    const nodes = nodesOf(this);
    const elements = name ? nodes.filter(isElement) : [];
    this.end();
    let leaving = elements.length;
    if (!leaving) nodes.forEach(detach);
    for (const element of elements) {
      element.setAttribute(MADE, '');
      transition(element, name!, 'leave', () => --leaving || nodes.forEach(detach));
    }
  }

  override ownerBelow(): Owner {
    return this;
  }

  override verify(): Element | undefined {
    return this.parent instanceof Anchor ? this.parent.verify() : undefined;
  }

  override vouches(): boolean {
    return this.#isTrusted;
  }

  override distrust(): void {
    this.#isTrusted = false;
  }

  override bequeath(node: Node, heir: Element): void {
    if (this.first === node) this.first = heir;
    if (this.last === node) this.last = heir;
    heir.setAttribute(MADE, '');
    this.distrust();
    this.claim(heir);
  }

  /** The data still has this row. If its nodes come back, they are connected again in its scope. */
  override leave(): void {
    this.distrust();
  }
}
