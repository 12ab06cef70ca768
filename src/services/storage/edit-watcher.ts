import { delayInFlight } from '../../kernel/signals/delay.js';
import { WATCHING } from '../../kernel/signals/graph.js';
import { type Owner, runIn } from '../../kernel/signals/owner.js';
import { Reaction } from '../../kernel/signals/reaction.js';
import { type Packed, pack } from './packing.js';

/** A large value is saved once it has been left alone this long, or has waited the longest. */
const PAUSE_MS = 400;
const LONGEST_WAIT_MS = 3000;

/** What an `EditWatcher` watches, and whom it tells. */
export interface Watched {
  read(): unknown;
  isLarge(): boolean;
  /** It must take a `snapshot`, which is what lets the watcher hear of the objects added since. */
  save(): void;
}

/**
 * Says when a value should be saved. Unlike an effect it reads nothing when it is woken, so a key that
 * is typed into a large value costs no more than one typed into a small one.
 */
export class EditWatcher extends Reaction {
  readonly #watched: Watched;
  #pause: Owner | undefined;
  #deadline: Owner | undefined;
  #root: unknown;

  constructor(watched: Watched) {
    super(undefined);
    this.#watched = watched;
  }

  /** Whether all that has happened since the last snapshot is edits inside it, in this update. */
  get hasOnlyFreshEdits(): boolean {
    return this.#deadline === undefined && Object.is(this.#watched.read(), this.#root);
  }

  /** Packs the value as it is now, and watches all of it from here on. */
  snapshot(): Packed {
    this.#deadline = undefined;
    // The timers are its children.
    this.endChildren();
    return this.computeTracked(WATCHING) as Packed;
  }

  override execute(): void {
    this.flags = WATCHING;
    const { isLarge, save } = this.#watched;
    // A hidden page may be closed with no further warning, and nobody types into it.
    if (!isLarge() || globalThis.document?.hidden) {
      runIn(undefined, save);
      return;
    }
    this.#pause?.end();
    this.#pause = delayInFlight(PAUSE_MS, save, this);
    this.#deadline ??= delayInFlight(LONGEST_WAIT_MS, save, this);
  }

  protected compute(): Packed {
    this.#root = this.#watched.read();
    return pack(this.#root);
  }
}
