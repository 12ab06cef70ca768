import { compile } from '../../kernel/lifecycle/expressions/evaluate.js';
import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../kernel/queue/report.js';

/** `at-props`: the props of an `at-component`, by their defaults. */
export function install(): void {
  directive('props', {
    parse: (value) => compile(value.trim() || '{}'),
    connect({ element }) {
      if (!element.hasAttribute(directiveAttribute('component'))) {
        refuse('at-props goes beside at-component. To set the props of an instance, use at-bind.');
      }
    },
  });
}
