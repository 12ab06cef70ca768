import type { Directive } from '../directives/support/directive.js';

/** The directives of this folder. */
export const templatesDirectives: Directive[] = [];
