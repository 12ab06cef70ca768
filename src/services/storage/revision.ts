import { refuse } from '../../kernel/queue/report.js';
import { Try_ } from '../../kernel/queue/try.js';
import type { Change } from './change.js';
import { deletedFields, withAddedFields } from './defaults.js';
import { type Envelope, encode, envelopeOf, isLater, isNewerRelease, valueIn } from './format.js';
import { merge } from './merge.js';
import { fieldsOf, type Packed, pack, unpack } from './packing.js';

/** What a page knows of a key before it has read it. */
export interface Expected {
  /** The default. */
  fallback: Packed;
  /** The version to write if nothing is stored. */
  version: number;
  /** Without one, any version is taken as it is. */
  schema?: Schema;
}

/** A stored text, opened, brought up to date, and changed. */
export class Revision {
  /** The text that was found. */
  readonly original: string | null;
  /** Whether a later release wrote the text, which must then stay as it is. */
  readonly isNewer: boolean;
  /** Why the text cannot be read, if it cannot. */
  readonly damage: Error | undefined;
  version: number;
  /** `undefined` for nothing, or nothing that can be read. */
  value: Packed | undefined;
  /** Whether there is anything to write. */
  isChanged = false;
  readonly #expected: Expected;
  readonly #envelope: Partial<Envelope>;
  #time: number;

  constructor(text: string | null, expected: Expected) {
    const { schema } = expected;
    this.original = text;
    this.#expected = expected;
    this.#envelope = envelopeOf(text);
    this.#time = this.#envelope.time ?? 0;
    const storedVersion = this.#envelope.version ?? (text === null ? expected.version : 0);
    this.version = schema?.version ?? storedVersion;
    this.isNewer = isNewerRelease(this.#envelope, this.version);
    if (text === null || this.isNewer) return;
    [this.value, this.damage] = Try_.sync(() => this.#open(storedVersion));
    // A migrated value is stored at once, so that pages with no `migrate` get the new form.
    this.isChanged = !this.damage && storedVersion < this.version;
  }

  /** Whether this page can make sense of a change that another has left in the journal. */
  understands({ version = this.version }: Change): boolean {
    return !this.isNewer && version <= this.version;
  }

  /** Applies a change. One that replaces the whole value gives way to a later write. */
  apply(change: Change): void {
    if (change.from === undefined && isLater(this.#envelope, change.time)) return;
    const { version = this.version } = change;
    const update = (packed?: Packed): Packed | undefined =>
      packed === undefined ? packed : migrated(packed, version, this.#expected.schema);
    const [values] = Try_.sync(() => [change.from, change.to].map(update));
    // A change that `migrate` refuses must not hold up those that follow.
    if (!values) return;
    const [from, to] = values;
    const stored = this.value;
    const isWhole = from === undefined || to === undefined || stored === undefined;
    this.value = isWhole ? to : merge(from, to, stored);
    this.isChanged = true;
    this.#time = isLater({ time: this.#time }, change.time) ? this.#time : change.time;
  }

  /** The text to store, or `null` for none. */
  toText(): string | null {
    const { value, version } = this;
    if (!this.isChanged) return this.original;
    if (value === undefined) return null;
    const deleted = fieldsOf(value)
      ? deletedFields(value, this.#expected.fallback, this.#deleted() ?? [])
      : undefined;
    return encode(value, { version, time: this.#time, deleted });
  }

  #open(storedVersion: number): Packed {
    const { fallback, schema } = this.#expected;
    const value = migrated(pack(valueIn(this.#envelope)), storedVersion, schema);
    const deleted = this.#deleted();
    // With no list, a field that was deleted cannot be told from one that the site has added.
    return deleted ? withAddedFields(value, fallback, deleted) : value;
  }

  #deleted(): string[][] | undefined {
    const { deleted } = this.#envelope;
    return Array.isArray(deleted) ? deleted.filter(Array.isArray) : undefined;
  }
}

/** The version of a value that the site expects, and the way there from an older one. */
export interface Schema {
  version: number;
  migrate(value: unknown, from: number): unknown;
}

/** A value of the version `from` in the form that the schema expects. */
function migrated(packed: Packed, from: number, schema: Schema | undefined): Packed {
  if (!schema || from >= schema.version) return packed;
  const value = schema.migrate(unpack(packed), from);
  return value === undefined ? refuse('migrate must return the value.') : pack(value);
}

/**
 * Notes a key's version for the pages that only name it in `at-persist`. While nothing is stored,
 * they have no other way to know which version they write.
 */
export function announceVersion(id: string, version: number): void {
  if (version > announcedVersion(id))
    Try_.sync(() => localStorage.setItem(`attune-version:${id}`, String(version)));
}

/** The highest version that any page has announced for a key. */
export function announcedVersion(id: string): number {
  const [text] = Try_.sync(() => localStorage.getItem(`attune-version:${id}`));
  return Number(text) || 0;
}
