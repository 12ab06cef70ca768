import { component, props } from '../directives/component.js';
import type { Directive } from '../lifecycle/registry/directive.js';

/** The directives of this folder. */
export const componentsDirectives: Directive[] = [component, props];
