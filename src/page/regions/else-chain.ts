import { isBlank } from '../../kernel/dom/nodes.js';
import { refuse } from '../../kernel/queue/report.js';
import { Branch } from './branch.js';
import { regionAt } from './region.js';

/** The branch that an `at-else` follows. */
export function branchBefore({ place, first, parent }: Branch): Branch {
  let node = (place === 'instead' ? first : parent.element).previousSibling;
  while (node && isBlank(node) && !regionAt(node)) node = node.previousSibling;
  const region = regionAt(node);
  return region instanceof Branch
    ? region
    : refuse('at-else must come straight after an at-if or an at-else. Move it there.');
}
