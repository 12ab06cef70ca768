import type { Directive } from '../directives/support/directive.js';
import { query } from './query.js';

/** The directives of this folder. */
export const routerDirectives: Directive[] = [query];
