import { query } from '../directives/query.js';
import type { Directive } from '../lifecycle/registry/directive.js';

/** The directives of this folder. */
export const routerDirectives: Directive[] = [query];
