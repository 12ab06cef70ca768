import { expectSnapshots } from '../kernel/lifecycle/markers/copies.js';
import { labelRegions } from '../page/regions/adoption/labels.js';
import { noteTyping } from '../page/regions/morphs/typing.js';
import { whenLibraryArrives } from './arrival.js';
import { followHtmxHistory } from './htmx-history.js';
import { followOtherLibraries } from './rewrites.js';

/** The events by which htmx 2, htmx 4 and Turbo say that they are about to copy the page. */
const BEFORE_SNAPSHOT = [
  'htmx:beforeHistorySave',
  'htmx:history:cache:before:save',
  'turbo:before-cache',
];

/** The events by which they say that they are about to rewrite it, which may be a morph. */
const BEFORE_REWRITE = [
  'htmx:beforeSwap',
  'htmx:before:swap',
  'turbo:before-render',
  'turbo:before-frame-render',
  'turbo:before-stream-render',
];

/** The part `htmx`. */
export function install(): void {
  followOtherLibraries();
  if (HAS_REGIONS) followSnapshots();
}

/** Has the page that htmx or Turbo restores on Back keep its rows, branches and portals. */
export function followSnapshots(): void {
  expectSnapshots();
  whenLibraryArrives(listen);
}

function listen(): void {
  followHtmxHistory();
  for (const type of BEFORE_SNAPSHOT) document.addEventListener(type, label, true);
  if (HAS_MORPHS)
    for (const type of BEFORE_REWRITE) document.addEventListener(type, noteTyping, true);
}

/** A block into which other code has put elements no longer matches its pattern. */
function label(): void {
  labelRegions(document, (block) => block.ignoresOwnMutations());
}
