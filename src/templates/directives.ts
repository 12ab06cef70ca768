import { include } from '../directives/include.js';
import type { Directive } from '../lifecycle/registry/directive.js';

/** The directives of this folder. `at-part` is only a mark, which includes look for. */
export const templatesDirectives: Directive[] = [include];
