import { isElement } from '../dom/nodes.js';
import type { Scope } from '../expression/scope.js';
import { appliesTo, matchesOn } from '../lifecycle/registry/behaviours.js';
import { Binding, type Match } from '../lifecycle/registry/binding.js';
import { ConnectOrder } from '../lifecycle/registry/connect-order.js';
import { IgnoredRegions } from '../lifecycle/registry/ignored-regions.js';
import { nodeOwnerOf } from '../lifecycle/registry/node-owners.js';
import type { Block } from './block.js';

/** One step of the walk through a copy: from a node reached earlier, down or to the next. */
interface Move {
  from: number;
  isDown: boolean;
}

/** An element that has behaviours. */
interface Stop {
  /** Which of the reached nodes it is. */
  node: number;
  /** The node of the nearest stop above it, whose scope it starts from, or else the root. */
  above: number;
  matches: Match[];
}

/** The result of matching a pattern against the registry, so that its copies need no query. */
export class Plan {
  readonly #moves: Move[] = [];
  readonly #stops: Stop[] = [];

  /** @param isShown Whether the root is what a branch shows, and so is not claimed again. */
  constructor(root: Node, isShown: boolean) {
    const ignored = new IgnoredRegions();
    const reached = new Map<Node, number>([[root, 0]]);
    const visit = (node: Node, above: number): void => {
      let nearest = above;
      if (isElement(node)) {
        if (ignored.isIgnored(node)) return;
        const matches = matchesOn(node);
        const isClaimed = matches[0]?.behaviour.claims === 'element' && !(isShown && node === root);
        if (matches[0]) {
          nearest = this.#reach(node, reached);
          this.#stops.push({ node: nearest, above, matches });
        }
        if (isClaimed || matches.some(({ behaviour }) => behaviour.claims === 'children')) return;
        for (const { behaviour } of matches) behaviour.prepare?.(node);
      }
      let child = (node as ParentNode).firstElementChild;
      for (; child; child = child.nextElementSibling) visit(child, nearest);
    };
    visit(root, 0);
  }

  /** Finds the nodes of a copy. Do it before the copy is on the page, where it may change itself. */
  locate(copy: Node): Element[] {
    const nodes = new Array<Element>(this.#moves.length + 1);
    let at = 0;
    nodes[0] = copy as Element;
    for (const { from, isDown } of this.#moves) {
      nodes[++at] = isDown ? nodes[from].firstElementChild! : nodes[from].nextElementSibling!;
    }
    return nodes;
  }

  /** Connects the located nodes of a copy, as parts of `block`. */
  connect(block: Block, nodes: Element[]): void {
    if (!this.#stops[0]) return;
    const pass = new ConnectOrder(true);
    const isInPage = block.first.isConnected;
    /** By node. It stays empty unless an element gives names of its own. */
    const scopes: Scope[] = [];
    for (const { node, above, matches } of this.#stops) {
      const element = nodes[node];
      let scope = scopes[above] ?? block.scope;
      pass.reach(element);
      for (const match of matches) {
        // An earlier behaviour may have ended the block, or replaced this part of it.
        if (block.ended || (isInPage && !element.isConnected)) break;
        if (!appliesTo(match.behaviour, element)) continue;
        const binding = new Binding(block, scope, element, match);
        pass.add(binding);
        scope = binding.scope;
        // A branch that has taken the element over connects the rest by itself.
        if (match.behaviour.claims === 'element' && nodeOwnerOf(element) !== binding) break;
      }
      if (scope !== block.scope) scopes[node] = scope;
    }
    pass.reach();
  }

  #reach(target: Element, reached: Map<Node, number>): number {
    // The way back to a node that is reached already. A loop, as siblings can be very many.
    const way: Element[] = [];
    let node: Node = target;
    while (!reached.has(node)) {
      way.push(node as Element);
      node = (node as Element).previousElementSibling ?? node.parentNode!;
    }
    let from = reached.get(node)!;
    for (const element of way.reverse()) {
      from = this.#moves.push({ from, isDown: !element.previousElementSibling });
      reached.set(element, from);
    }
    return from;
  }
}
