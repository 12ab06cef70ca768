import { runIn } from '../../signals/owner.js';
import { repairTree } from '../registry/connect.js';
import { observer } from './observer.js';
import { connect, verify } from './sync.js';

/**
 * Writes all bindings at and below `root` again, after other code has rewritten the markup. State
 * stays. Attune calls it by itself after the swaps and morphs of htmx and Turbo.
 *
 * @example
 * Idiomorph.morph(panel, html);
 * refresh(panel);
 */
export function refresh(root: Node = document): void {
  runIn(undefined, () => {
    observer.catchUp();
    connect(verify(root), false);
    repairTree(root);
  });
}
