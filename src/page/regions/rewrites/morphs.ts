import { keptState } from '../../../kernel/lifecycle/names/kept-state.js';
import { hooks } from '../hooks.js';
import { Region } from '../region.js';
import { keep, saveStateBelow } from '../saved-state.js';
import { recover } from './recover.js';
import { followTyping, keepTyping } from './typing.js';

/**
 * Has rows and branches outlast a morph, which knows only the server's markup and so removes them.
 * They are put back, still bound. Those that must be drawn afresh get their state, their typed text
 * and the focus.
 */
export function install(): void {
  keptState.keep = keep;
  hooks.saveState = saveStateBelow;
  hooks.recover = (region) => {
    if (!(region instanceof Region)) return false;
    keepTyping(region);
    return recover(region);
  };
  if (globalThis.document) followTyping();
}
