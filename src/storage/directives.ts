import type { Directive } from '../directives/support/directive.js';
import { persist } from './persist.js';

/** The directives of this folder. */
export const storageDirectives: Directive[] = [persist];
