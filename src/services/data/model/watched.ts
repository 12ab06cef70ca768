import type { ReactiveNode } from 'alien-signals/system';
import { Memo } from '../../../kernel/signals/memo.js';

/** Whether an effect depends on a node. A derived value that no effect reads does not count. */
export function isWatched(node: ReactiveNode): boolean {
  for (let link = node.subs; link; link = link.nextSub) {
    if (!(link.sub instanceof Memo) || isWatched(link.sub)) return true;
  }
  return false;
}
