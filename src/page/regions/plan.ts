import { isElement } from '../../kernel/dom/nodes.js';
import type { Scope } from '../../kernel/expression/scope.js';
import { appliesTo, matchesOn } from '../../kernel/lifecycle/registry/behaviours.js';
import { Binding, type Match } from '../../kernel/lifecycle/registry/binding.js';
import { ConnectOrder } from '../../kernel/lifecycle/registry/connect.js';
import { IgnoredRegions } from '../../kernel/lifecycle/registry/ignored-regions.js';
import { nodeOwnerOf } from '../../kernel/lifecycle/registry/node-owners.js';
import type { Block } from './block.js';

// `locate` and `connect` run for every row, mostly before the engine has optimised them. So their
// loops count, since `for…of` makes an object for each turn until then.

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

/** Which elements of a pattern have which behaviours, so that its copies need no query. */
export class Plan {
  readonly #moves: Move[] = [];
  readonly #stops: Stop[] = [];
  /** Whether any behaviour waits for the children of its element. */
  #hasLateOnes = false;

  /** @param isShown Whether the root is what a branch shows, and so is not claimed again. */
  constructor(root: Node, isShown: boolean) {
    const ignored = new IgnoredRegions();
    const reached = new Map<Node, number>([[root, 0]]);
    const visit = (node: Node, above: number): void => {
      let nearest = above;
      if (isElement(node)) {
        if (ignored.isIgnored(node)) return;
        const matches = matchesOn(node);
        if (matches.length > 0) {
          nearest = this.#reach(node, reached);
          this.#stops.push({ node: nearest, above, matches });
        }
        const behaviours = matches.map(({ behaviour }) => behaviour);
        this.#hasLateOnes ||= behaviours.some(({ order }) => order === 'after-children');
        const isClaimed = behaviours[0]?.claims === 'element' && !(isShown && node === root);
        if (isClaimed || behaviours.some(({ claims }) => claims === 'children')) return;
        for (const behaviour of behaviours) behaviour.prepare?.(node);
      }
      let child = (node as ParentNode).firstElementChild;
      for (; child; child = child.nextElementSibling) visit(child, nearest);
    };
    visit(root, 0);
  }

  /** Finds the nodes of a copy. Do it before the copy is on the page, where it may change itself. */
  locate(copy: Node): Element[] {
    const moves = this.#moves;
    const nodes = new Array<Element | Node | null>(moves.length + 1);
    nodes[0] = copy;
    for (let index = 0; index < moves.length; index++) {
      const from = nodes[moves[index].from] as Element;
      nodes[index + 1] = moves[index].isDown ? from.firstElementChild : from.nextElementSibling;
    }
    return nodes as Element[];
  }

  /** Connects the located nodes of a copy, as parts of `block`. */
  connect(block: Block, nodes: Element[]): void {
    const stops = this.#stops;
    const order = this.#hasLateOnes ? new ConnectOrder(true) : undefined;
    /** By node, for the elements that see other variables than the block does. */
    let scopes: Scope[] | undefined;
    for (let index = 0; index < stops.length; index++) {
      const { node, above, matches } = stops[index];
      const element = nodes[node];
      let scope = scopes?.[above] ?? block.scope;
      order?.reach(element);
      for (let turn = 0; turn < matches.length; turn++) {
        const match = matches[turn];
        // An earlier behaviour may have ended the block, or replaced this part of it.
        if (block.ended || (!element.isConnected && block.first.isConnected)) break;
        if (!appliesTo(match.behaviour, element)) continue;
        const binding = new Binding(block, scope, element, match);
        if (order) order.add(binding);
        else binding.start(true);
        scope = binding.scope;
        // A branch that has taken the element over connects the rest by itself.
        if (match.behaviour.claims === 'element' && nodeOwnerOf(element) !== binding) break;
      }
      if (scope !== block.scope) {
        scopes ??= [];
        scopes[node] = scope;
      }
    }
    order?.reach();
  }

  #reach(target: Element, reached: Map<Node, number>): number {
    // The way back to a node that is reached already. A loop, as siblings can be very many.
    const way: Element[] = [];
    let node = target;
    let from = reached.get(node);
    while (from === undefined) {
      way.push(node);
      node = node.previousElementSibling ?? (node.parentNode as Element);
      from = reached.get(node);
    }
    for (const element of way.reverse()) {
      from = this.#moves.push({ from, isDown: !element.previousElementSibling });
      reached.set(element, from);
    }
    return from;
  }
}
