import { inFlight, isPromise } from '../queue/jobs.js';
import { refuse, report } from '../queue/report.js';
import { Let } from '../reflect/let.js';
import { type Owner, runIn } from '../signals/owner.js';
import { type Reaction, react } from '../signals/reaction.js';
import { plainOf, reactive } from '../signals/reactive.js';
import { type AreaName, areas, type Text } from './areas.js';
import { encode, envelopeOf, isNewerRelease, stampNow, valueIn } from './format.js';
import { pack, unpack } from './packing.js';

/** The version of a value that the site expects, and the way there from an older one. */
export interface Schema {
  version: number;
  migrate(value: unknown, from: number): unknown;
}

/** The value under one key of one area. It saves each change, however deep. */
export class Stored extends Let<unknown> {
  /** Those who share it. Errors are reported as the first one's. */
  readonly users = new Set<Owner>();
  /** Without one, any version is taken as it is. */
  schema?: Schema;
  /** Resolves when the latest read has been answered. */
  loaded?: Promise<void>;
  /** Whether the value is the first answer from storage, and so older than all on this page. */
  isRestored = false;
  readonly #area: AreaName;
  readonly #key: string;
  readonly #default: unknown;
  readonly #saver: Reaction;
  /** What storage held when it was last seen. `undefined` until it has answered. */
  #known?: Text;
  /** The JSON of the value that needs no saving. */
  #clean?: string;
  #version = 0;
  #writes = 0;
  #lastError?: string;

  constructor(area: AreaName, key: string, value: unknown) {
    super(plainOf(value));
    this.#area = area;
    this.#key = key;
    this.#clean = JSON.stringify((this.#default = pack(plainOf(value))));
    this.#saver = runIn(undefined, () => react(() => this.#saveChanges()));
  }

  override get value(): unknown {
    return reactive(super.value);
  }

  override set value(value: unknown) {
    super.value = plainOf(value);
    this.isRestored = false;
    if (this.#known !== undefined) return;
    // Before storage has answered, even the default is news.
    this.#clean = undefined;
    this.call$();
  }

  /** Takes what storage holds now. */
  load(schema?: Schema): void {
    if (schema) [this.schema, this.#known] = [schema, undefined];
    this.loaded = this.#ask(() => areas[this.#area].read(this.#key), this.#receiver());
  }

  /** Goes back to the default, and removes what is stored. */
  reset(): void {
    this.#adopt(unpack(this.#default));
    this.#write(undefined);
  }

  /** Saves what has yet to be saved, and stops saving. */
  close(): void {
    this.#saver.run();
    this.#saver.end();
  }

  #saveChanges(): void {
    try {
      const packed = pack(this.value);
      const json = JSON.stringify(packed);
      if (json === this.#clean) return;
      this.#clean = json;
      if (this.value !== undefined) this.#write(packed);
      else {
        this.#saveStateBelow(this.#known);
        this.reset();
        this.#fail('was set to undefined, so the default is used. Use null');
      }
    } catch (error) {
      this.#fail('was not saved, so the last good value stays', error);
    }
  }

  #write(packed: unknown): void {
    const stamp = stampNow(this.schema?.version ?? this.#version);
    const text = packed === undefined ? null : encode(packed, stamp);
    this.#writes++;
    const receive = this.#receiver();
    this.#ask(
      () => areas[this.#area].write(this.#key, text, stamp),
      (kept) => {
        if (kept !== text) return receive(kept);
        this.#known = text;
        this.#lastError = undefined;
      },
    );
  }

  /** Makes the function that takes an answer from storage, unless a write has come since. */
  #receiver(): (text: Text) => void {
    const writes = this.#writes;
    return (text) => {
      this.#saver.run();
      if (text === this.#known) return;
      const value = this.#open(text);
      if (writes !== this.#writes) return;
      // Where there never was anything to read, the value in memory is the best there is.
      const isGone = text === null && this.#known;
      const isFirst = this.#known === undefined;
      this.#known = text;
      if (value !== undefined) this.#adopt(value, isFirst);
      else if (isGone) this.#adopt(unpack(this.#default));
    };
  }

  #open(text: Text): unknown {
    if (text === null) return undefined;
    const envelope = envelopeOf(text);
    const from = envelope.version ?? 0;
    const version = this.schema?.version ?? from;
    if (isNewerRelease(envelope, version))
      return this.#fail('is from a newer version, and is left alone. Reload the page');
    try {
      const stored = valueIn(envelope);
      const value = from < version ? this.schema!.migrate(stored, from) : stored;
      if (value === undefined) refuse('migrate must return the value.');
      pack(value);
      this.#version = from;
      return value;
    } catch (error) {
      this.#saveStateBelow(text);
      return this.#fail(`cannot be read, and is kept as "${this.#asideKey}"`, error);
    }
  }

  #adopt(value: unknown, isRestored = false): void {
    this.isRestored = isRestored;
    this.#clean = JSON.stringify(pack(value));
    super.value = value;
  }

  get #asideKey(): string {
    return this.#key.replace(':', '-aside:');
  }

  #saveStateBelow(text?: Text): void {
    const stamp = { version: Infinity, time: Infinity };
    if (text) this.#ask(() => areas[this.#area].write(this.#asideKey, text, stamp));
  }

  /** Goes to storage, and on at once if it answers at once. Never rejects. */
  #ask(request: () => Text | Promise<Text>, then?: (text: Text) => void): Promise<void> {
    const ask = async (): Promise<void> => {
      try {
        const answer = request();
        const text = isPromise(answer) ? await answer : answer;
        then?.(text);
      } catch (error) {
        this.#known ??= null;
        this.#fail('goes on in memory, as storage is blocked or full', error);
      }
    };
    return inFlight(runIn(undefined, ask));
  }

  /** Reports once for each spell of trouble, not for each keystroke. */
  #fail(what: string, cause?: unknown): void {
    if (what === this.#lastError) return;
    this.#lastError = what;
    const reason = (cause as Error | undefined)?.message ?? '';
    const error = new Error(`"${this.#key}" ${what}. ${reason}`.trim(), { cause });
    const [user] = this.users;
    runIn(undefined, () => (user ? user.fail(error) : report(error)));
  }
}
