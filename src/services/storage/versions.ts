import { refuse } from '../../kernel/queue/report.js';
import { Try_ } from '../../kernel/queue/try.js';
import { type Packed, pack, unpack } from './packing.js';

/** The version of a value that the site expects, and the way there from an older one. */
export interface Schema {
  version: number;
  migrate(value: unknown, from: number): unknown;
}

/** A value of the version `from` in the form that the schema expects. */
export function migrated(packed: Packed, from: number, schema: Schema | undefined): Packed {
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
