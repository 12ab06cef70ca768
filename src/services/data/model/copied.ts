import { isEqual } from '../../../kernel/queue/equal.js';
import type { Entry } from './entry.js';
import {
  cast,
  fieldIn,
  hasEveryField,
  isComputed,
  isGroup,
  mergesInto,
  unchecked,
} from './fields.js';
import { type Data, isObject, objectOf, own } from './plain-data.js';
import { rebase } from './rebase.js';

/** One field of a record: what the source gave for it, and what the waiting writes will set. */
interface Place {
  field: unknown;
  old: unknown;
  waiting: unknown[];
}

/**
 * What a patch really asks for. A copy of the record or of an object in it, as in
 * `{ ...todo, done: true }`, is mostly casts and defaults, which nobody has changed.
 */
export function withoutCopied(fields: Data, entry: Entry, patch: Data): Data {
  const known = entry.known.values;
  if (!known) return patch;
  const isCopy = 'id' in fields && namesEveryField(fields, patch);
  const edits = Object.entries(patch).flatMap(([name, value]) => {
    // What was never read was not copied.
    if (!entry.hasGiven(name)) return [[name, value]];
    const place = placeIn({ field: fields, old: known, waiting: entry.writes }, name);
    return editsIn(place, value, isCopy).map((edit) => [name, edit]);
  });
  return Object.fromEntries(edits);
}

/** The arrays, as they are shown, that a patch has edited although they are only known in part. */
export function guessedArrays(fields: Data, entry: Entry, patch: Data): Data {
  const { known } = entry;
  if (!known.exists || known.isWhole) return {};
  return objectOf(Object.keys(patch), (name) => {
    const [field, old] = [own(fields, name), own(known.values, name)];
    if (!Array.isArray(unchecked(field)) || !entry.hasGiven(name) || hasEveryField(field, old))
      return undefined;
    const shown = cast(field, old);
    return isEqual(shown, cast(field, patch[name])) ? undefined : shown;
  });
}

/** A patch whose edits of `guessed` arrays are made in the real ones instead, as a draft's are. */
export function onRealArrays(fields: Data, patch: Data, guessed: Data, whole: Data): Data {
  const arraysIn = (values: Data): Data =>
    objectOf(Object.keys(guessed), (name) => cast(fields[name], own(values, name)));
  const versions = { base: guessed, edited: arraysIn(patch), latest: arraysIn(whole) };
  return { ...patch, ...rebase(versions, true) };
}

function placeIn({ field, old, waiting }: Place, name: string): Place {
  return {
    field: fieldIn(field, name),
    old: own(old, name),
    waiting: waiting.map((write) => own(write, name)).filter((value) => value !== undefined),
  };
}

/** What is left of one value: itself, a part of it, or nothing. */
function editsIn(place: Place, value: unknown, isInCopy: boolean): unknown[] {
  const { field, old, waiting } = place;
  if (isComputed(field)) return [];
  if (old === null || !mergesInto(field, value)) {
    // What a waiting write changes may be meant to change back.
    const mayDrop = isInCopy && waiting.length === 0;
    return mayDrop && isEqual(cast(field, value), cast(field, old)) ? [] : [value];
  }
  const isCopy = isInCopy || namesEveryField(unchecked(field), value);
  const edits = Object.entries(value).flatMap(([name, inner]) =>
    editsIn(placeIn(place, name), inner, isCopy).map((edit) => [name, edit]),
  );
  return isCopy && edits.length === 0 ? [] : [Object.fromEntries(edits)];
}

/** One field alone is no sign of a copy. */
function namesEveryField(group: unknown, value: unknown): boolean {
  const names = isGroup(group) ? Object.keys(group) : [];
  return names.length > 1 && isObject(value) && names.every((name) => Object.hasOwn(value, name));
}
