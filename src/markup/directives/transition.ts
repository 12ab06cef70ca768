import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { parseStages } from '../../page/transitions/classes.js';
import { clearMarks, isPlaying } from '../../page/transitions/play.js';
import { playOnToggle } from '../../page/transitions/top-layer.js';

/** `at-transition`: animates an element as it comes and goes. */
export function install(): void {
  directive('transition', {
    order: 'refs',
    parse: parseStages,
    connect(binding) {
      const { element, value } = binding;
      if (!isPlaying(element)) clearMarks(element);
      // A mistake in the value is reported now, and not when the element first leaves.
      parseStages(value);
      const canOpen = element.localName === 'dialog' || element.hasAttribute('popover');
      if (canOpen && !element.hasAttribute(directiveAttribute('show')))
        playOnToggle(element, binding);
    },
  });
}
