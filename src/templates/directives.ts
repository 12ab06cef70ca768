import type { Directive } from '../directives/support/directive.js';
import { include } from './include.js';

/** The directives of this folder. `at-part` is only a mark, which includes look for. */
export const templatesDirectives: Directive[] = [include];
