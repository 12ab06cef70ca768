import { componentsDirectives } from '../components/directives.js';
import { shortcutsDirectives } from '../directives/shortcut.js';
import type { Directive } from '../lifecycle/registry/directive.js';
import { routerDirectives } from '../router/directives.js';
import { storageDirectives } from '../storage/directives.js';
import { templatesDirectives } from '../templates/directives.js';
import { coreDirectives } from './core-directives.js';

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
