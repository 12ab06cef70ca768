import { listen } from '../../kernel/dom/listen.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { type Owner, onEnd } from '../../kernel/signals/owner.js';
import { transitionOf } from './elements.js';
import { play } from './play.js';

/** What a dialog or a popover loses as it closes, and needs in order to stay where it is. */
const PLACE = ['display', 'position', 'inset', 'margin', 'width', 'height', 'overflow'] as const;

/**
 * Plays a transition whenever a dialog or a popover opens or closes. It closes at once, so that the
 * focus and its events come on time, and only stays in sight while it leaves.
 */
export function playOnToggle(element: Element, owner: Owner): void {
  let inSight: Animation | undefined;
  const letGo = (): void => {
    inSight?.cancel();
    inSight = undefined;
  };
  const onToggle = ({ newState, target }: ToggleEvent): void => {
    if (target !== element) return;
    letGo();
    if (newState === 'open') play(element, transitionOf(element), 'enter');
    else {
      const held = keepInSight(element);
      inSight = held;
      // By then the browser has moved the focus, which it does only if that is still inside.
      requestAnimationFrame(
        () => inSight === held && play(element, transitionOf(element), 'leave', letGo),
      );
    }
  };
  // One that `at-model` opens at the start plays nothing.
  enqueue(() => enqueue(() => listen(owner, element, 'beforetoggle', onToggle)));
  onEnd(letGo, owner);
}

function keepInSight(element: Element): Animation {
  const style = getComputedStyle(element);
  const place = Object.fromEntries(PLACE.map((name) => [name, style[name]]));
  const onTop = { ...place, zIndex: 2 ** 31 - 1 };
  return element.animate([onTop, onTop], { fill: 'both' });
}
