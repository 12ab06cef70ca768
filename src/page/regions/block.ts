import { detach, isElement, nodesOf, type Span } from '../../kernel/dom/nodes.js';
import type { Scope } from '../../kernel/expression/scope.js';
import { GENERATED } from '../../kernel/lifecycle/registry/behaviours.js';
import { NodeOwner } from '../../kernel/lifecycle/registry/node-owners.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { enterBlock, leaveBlock } from '../transitions/blocks.js';

/** What shows a block: a region, which knows whether its markers are in place, or a view. */
interface BlockOwner extends Owner {
  isIntact?(): boolean;
}

/** Links one of a block's several elements to it, since an owner can be attached to only one node. */
class Member extends NodeOwner {
  declare readonly parent: Block;

  override checkNodes(): Element | undefined {
    return this.parent.checkNodes();
  }

  override ignoresOwnMutations(): boolean {
    return this.parent.ignoresOwnMutations();
  }

  override noteForeignNodes(): void {
    this.parent.noteForeignNodes();
  }

  override replaceNode(node: Node, replacement: Element): void {
    this.parent.replaceNode(node, replacement);
  }

  override nodeRemoved(): void {
    this.noteForeignNodes();
  }
}

/**
 * Nodes that Attune has put on the page as one: a row, a branch, a view. It owns their bindings.
 */
export class Block extends NodeOwner implements Span {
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

  /** Attaches the block to its elements. Call it before anything connects to them. */
  claimElements(): void {
    if (this.first === this.last) this.attachTo(this.first);
    else for (const element of this.elements()) this.claim(element);
  }

  /** Takes one more element as part of the block. */
  claim(element: Element): void {
    new Member(this, this.scope).attachTo(element);
  }

  /** Plays the enter transition `name`, if there is one. */
  enter(name: string | undefined): void {
    if (HAS_TRANSITIONS && name) enterBlock(this, name);
  }

  /** Ends the block, and removes its nodes, after the leave transition `name` if there is one. */
  exit(name?: string): void {
    if (HAS_TRANSITIONS && name) {
      leaveBlock(this, name);
      return;
    }
    const nodes = nodesOf(this);
    this.end();
    nodes.forEach(detach);
  }

  override ownerBelow(): Owner {
    return this;
  }

  override checkNodes(): Element | undefined {
    return this.parent instanceof NodeOwner ? this.parent.checkNodes() : undefined;
  }

  override ignoresOwnMutations(): boolean {
    return this.#isTrusted;
  }

  override noteForeignNodes(): void {
    this.#isTrusted = false;
  }

  override replaceNode(node: Node, replacement: Element): void {
    // A morph that has taken the markers too has put something else here.
    if ((this.parent as BlockOwner | undefined)?.isIntact?.() === false) return;
    if (this.first === node) this.first = replacement;
    if (this.last === node) this.last = replacement;
    replacement.setAttribute(GENERATED, '');
    this.noteForeignNodes();
    this.claim(replacement);
  }

  /** The data still has this row. If its nodes come back, they are connected again in its scope. */
  override nodeRemoved(): void {
    this.noteForeignNodes();
  }
}
