import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { parseStages } from '../../page/transitions/classes.js';
import { clearMarks, isPlaying } from '../../page/transitions/play.js';

/** `at-transition`: animates what `at-show`, `at-if` and `at-for` bring in and take away. */
export function install(): void {
  directive('transition', {
    order: 'refs',
    parse: parseStages,
    connect({ element, value }) {
      if (!isPlaying(element)) clearMarks(element);
      // A mistake in the value is reported now, and not when the element first leaves.
      parseStages(value);
    },
  });
}
