import { persist } from '../directives/persist.js';
import type { Directive } from '../lifecycle/registry/directive.js';

/** The directives of this folder. */
export const storageDirectives: Directive[] = [persist];
