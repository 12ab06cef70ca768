import { directiveAttribute, GENERATED, registry } from '../registry/behaviours.js';
import { unusedMarkup } from '../registry/ignored-regions.js';

/**
 * Keeps a page's own behaviours off the patterns and samples of lists that this copy of Attune does
 * not run: those of another copy, or all of them until `start()`.
 */
export function avoidForeignLists(): void {
  unusedMarkup.add(samples);
}

function samples(): string {
  const [list, row] = ['for', 'row'].map(directiveAttribute);
  return registry.prefix ? '' : `[${list}]>:not([${GENERATED}]):not([${row}])`;
}
