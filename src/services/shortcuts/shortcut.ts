import { refuse } from '../../kernel/queue/report.js';
import { Event_ } from '../../kernel/signals/event.js';
import { Owner, running } from '../../kernel/signals/owner.js';
import { topModalDialog } from './inert.js';
import { isTyping, matchSequence, type Press, parseSequence } from './sequence.js';
import { addTrigger } from './triggers.js';

/**
 * What a `ShortCut` is made from. It needs `keys` or `triggerCheck`; with both, both must hold.
 *
 * @example
 * const options: ShortCutOptions = { keys: ['mod+k', 'g s'], asyncCallback: () => search.focus() };
 */
export interface ShortCutOptions {
  /** A key such as `mod+k`, a sequence such as `g h`, or a list of alternatives. */
  keys?: string | string[];
  /** Says whether a keydown is this shortcut. */
  triggerCheck?(event: KeyboardEvent): unknown;
  /** What to do. Runs take turns. After `ping()` there is no event. */
  asyncCallback(event?: KeyboardEvent): unknown;
  /** Whether a plain key counts while the user types in a field. */
  inFields?: boolean;
}

/**
 * A keyboard shortcut for the whole page. It ends with whatever was running when it was made.
 *
 * @example
 * const save = new ShortCut({ keys: 'mod+s', asyncCallback: () => form.requestSubmit() });
 */
export class ShortCut {
  readonly #run: (event: KeyboardEvent) => Promise<void>;
  #isEnabled = true;

  constructor({ keys = [], triggerCheck, asyncCallback, inFields = false }: ShortCutOptions) {
    const sequences = [keys].flat().map(parseSequence);
    if ((sequences.length === 0 && !triggerCheck) || typeof asyncCallback !== 'function') {
      refuse('A ShortCut needs keys or a triggerCheck, and an asyncCallback.');
    }
    const matchKeys = (presses: Press[], event: KeyboardEvent): number => {
      if (sequences.length === 0) return inFields || !isTyping(event) ? 1 : 0;
      return Math.max(...sequences.map((chords) => matchSequence(chords, presses, inFields)));
    };
    const match = (presses: Press[], event: KeyboardEvent): number => {
      const length = this.#isEnabled ? matchKeys(presses, event) : 0;
      if (length === 0 || closesModalDialog(event)) return 0;
      return !triggerCheck || triggerCheck(event) ? length : 0;
    };
    this.#run = Event_.listener<KeyboardEvent>(asyncCallback);
    addTrigger({ match, fire: this.#run }, new Owner(running.owner));
  }

  /** Runs the callback, as the keys would. */
  ping(event?: KeyboardEvent): Promise<void> {
    // The listener only hands the event on, and the callback expects that there may be none.
    return this.#run(event as KeyboardEvent);
  }

  /** Leaves the keys to the browser. */
  disable(): void {
    this.#isEnabled = false;
  }

  /** Undoes `disable()`. */
  enable(): void {
    this.#isEnabled = true;
  }
}

/** A `ShortCut` has no element that a dialog could cover, so only Escape is the dialog's. */
function closesModalDialog(event: KeyboardEvent): boolean {
  return event.key === 'Escape' && topModalDialog(event) !== undefined;
}

/**
 * Keeps a page's shortcuts by name.
 *
 * @example
 * const { shortCut } = new DefineShortCuts({ save: new ShortCut({ keys: 'mod+s', asyncCallback }) });
 * shortCut.save.ping();
 */
export class DefineShortCuts<Named extends Record<string, ShortCut> = Record<string, ShortCut>> {
  /** The shortcuts, by name. */
  readonly shortCut: Named;

  constructor(shortCuts: Named) {
    for (const [name, shortCut] of Object.entries(shortCuts)) {
      if (!shortCut?.ping) refuse(`"${name}" is not a shortcut. Make it with new ShortCut().`);
    }
    this.shortCut = shortCuts;
  }
}
