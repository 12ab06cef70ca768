import { fire } from '../kernel/queue/fire.js';

/** Tells other libraries that Attune has put nodes into `parent`. */
export function announceRendered(parent: Node | null): void {
  // From outside a closed shadow root, only the detail shows where.
  if (parent?.isConnected) fire(parent, 'attune:rendered', parent);
}
