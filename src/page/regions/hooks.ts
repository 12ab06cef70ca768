import type { Span } from '../../kernel/dom/nodes.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import type { Owner } from '../../kernel/signals/owner.js';
import type { Block } from './block.js';

/**
 * Blocks that are on the page already and are not bound: a server's rows, or what a snapshot or a
 * built page holds. They lie between two markers, which their region takes for its own.
 */
export interface Drawn extends Span {
  /** The elements that the author wrote where the blocks now are. */
  readonly markup: Element[];
  /** Whether the blocks are to stay as they are, since `value` is not the real answer yet. */
  isWaiting(value: unknown): boolean;
  /** The nodes for each key that has some. All other nodes are removed. */
  take(keys: readonly unknown[]): (Span | undefined)[];
  /** Binds a block whose nodes `take` gave. */
  connect(block: Block): void;
}

/**
 * Where parts extend regions. With none of them, a region that is copied or rewritten is drawn
 * afresh from its pattern.
 */
export const hooks: {
  /** Turns what a built page keeps in attributes into markers. Returns the node that holds them. */
  unpack?(root: Node): Node;
  /** Keeps the nodes between two copied markers for a region to adopt, and says whether it has. */
  hold?(markers: Span): boolean;
  /** What is held for a binding. */
  drawnFor?(binding: Binding): Drawn | undefined;
  /** The rows that a server has rendered for a list. */
  serverRowsFor?(binding: Binding): Drawn | undefined;
  /** Puts a region that a morph has rewritten back together, and says whether it could. */
  recover?(region: Owner): boolean;
  /** Starts what leaves inside a block that is about to go, and gives the transition to go with. */
  leaveInside?(block: Block, transition: string | undefined): string | undefined;
  /** Sets aside the state in blocks that are about to be drawn afresh. */
  saveState?(owner: Owner): void;
} = {};
