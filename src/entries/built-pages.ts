import { expectSnapshots } from '../kernel/lifecycle/markers/copies.js';
import { install as announceIncludes } from '../services/includes/written-out.js';

/** Readies a script for the pages that `attune build` has drawn. */
export function install(): void {
  expectSnapshots();
  announceIncludes();
}
