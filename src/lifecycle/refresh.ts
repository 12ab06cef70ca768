import { type Owner, runIn } from '../signals/owner.js';
import { anchorsIn } from './anchors.js';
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
    const owners = new Set<Owner>();
    for (const anchor of anchorsIn(root)) {
      if (!owners.has(anchor)) for (const owner of anchor.family()) owners.add(owner);
    }
    for (const owner of owners) if (!owner.ended) owner.repair();
  });
}
