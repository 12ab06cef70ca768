import { componentsDirectives } from './components/directives.js';
import { coreDirectives } from './directives/index.js';
import type { Directive } from './directives/support/directive.js';
import { routerDirectives } from './router/directives.js';
import { shortcutsDirectives } from './shortcuts/directives.js';
import { storageDirectives } from './storage/directives.js';
import { templatesDirectives } from './templates/directives.js';

/** Every built-in directive of the full build. */
export function allDirectives(): Directive[] {
  return [
    ...coreDirectives,
    ...routerDirectives,
    ...templatesDirectives,
    ...shortcutsDirectives,
    ...storageDirectives,
    ...componentsDirectives,
  ];
}
