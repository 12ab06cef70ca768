import type { Directive } from '../directives/support/directive.js';
import { component, props } from './component.js';

/** The directives of this folder. */
export const componentsDirectives: Directive[] = [component, props];
