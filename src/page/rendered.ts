import { fire } from '../kernel/queue/fire.js';

interface Htmx {
  process?(element: Node, force?: boolean): void;
}

/**
 * Tells htmx and other libraries that Attune has put nodes into `parent`, or changed its `hx-*`.
 * `force` has htmx 4 set up again what it knows already.
 */
export function announceRendered(parent: Node | null, force?: boolean): void {
  if (!parent?.isConnected) return;
  (globalThis as { htmx?: Htmx }).htmx?.process?.(parent, force);
  fire(parent, 'attune:rendered');
}
