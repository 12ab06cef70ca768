import { adoptCopiedRegions } from '../page/regions/adoption/copied-regions.js';
import { labelRegions } from '../page/regions/adoption/labels.js';
import { followHtmxHistory } from './htmx-history.js';

/** The events by which htmx 2, htmx 4 and Turbo say that they are about to copy the page. */
const BEFORE_SNAPSHOT = [
  'htmx:beforeHistorySave',
  'htmx:history:cache:before:save',
  'turbo:before-cache',
];

/** Has the page that htmx or Turbo restores on Back keep its rows, branches and portals. */
export function install(): void {
  adoptCopiedRegions();
  if (!globalThis.document) return;
  followHtmxHistory();
  for (const type of BEFORE_SNAPSHOT) document.addEventListener(type, label, true);
}

/** A block into which other code has put elements no longer matches its pattern. */
function label(): void {
  labelRegions(document, (block) => block.ignoresOwnMutations());
}
