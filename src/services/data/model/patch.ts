import { isEqual, isPlainObject } from '../../../kernel/queue/equal.js';
import { Matches } from '../../storage/matches.js';
import { cast, fieldIn, isComputed, isGroup, mergesInto, Related, unchecked } from './fields.js';
import { type Data, isObject, isPartOf, namesIn, objectOf, own } from './plain-data.js';

/**
 * The source's values with a patch applied. What the patch changes is cast to its field's type,
 * and all else stays as the source gave it.
 */
export function applyPatch(fields: unknown, stored: unknown, patch: Data): Data {
  const base = isObject(stored) ? stored : {};
  return objectOf(namesIn(base, patch), (name) => {
    const field = fieldIn(fields, name);
    const [old, value] = [own(base, name), own(patch, name)];
    if (!Object.hasOwn(patch, name) || isComputed(field)) return old;
    // `undefined` removes a name from free-form data. A field of the model stays.
    if (value === undefined) return field === undefined ? undefined : old;
    if (mergesInto(field, value)) return applyPatch(field, old, value);
    return Array.isArray(value) ? keepUnchanged(field, old, value) : cast(field, value);
  });
}

/** `values` laid over `base`, with nothing cast. */
export function overlay(fields: unknown, base: unknown, values: Data): Data {
  return objectOf(namesIn(isObject(base) ? base : {}, values), (name) => {
    const [field, old, value] = [fieldIn(fields, name), own(base, name), own(values, name)];
    if (value === undefined) return old;
    return mergesInto(field, value) ? overlay(field, old, value) : value;
  });
}

/** The patch that turns `before` into `after`. A name that has gone is in it as `undefined`. */
export function changesBetween(fields: unknown, before: Data, after: Data): Data {
  const names = namesIn(before, after);
  const changed = names.filter((name) => !isEqual(own(before, name), own(after, name)));
  return Object.fromEntries(
    changed.map((name) => {
      const [field, old, value] = [fieldIn(fields, name), own(before, name), own(after, name)];
      const isNested = mergesInto(field, old) && mergesInto(field, value);
      return [name, isNested ? changesBetween(field, old, value) : value];
    }),
  );
}

/**
 * An array can only be written whole. Whatever in it still reads as it did goes back in the
 * source's own spelling.
 */
function keepUnchanged(given: unknown, stored: unknown, value: unknown, mayUseId = true): unknown {
  const field = unchecked(given);
  if (Array.isArray(field) && Array.isArray(stored) && Array.isArray(value))
    return keepUnchangedItems(field[0], stored, value);
  if (isGroup(field) && isObject(stored) && isObject(value))
    return keepUnchangedFields(field, stored, value, mayUseId);
  const written = cast(field, value);
  const comparable = field instanceof Related ? written : value;
  return stored !== undefined && isEqual(comparable, cast(field, stored)) ? stored : written;
}

function keepUnchangedItems(field: unknown, stored: unknown[], items: unknown[]): unknown[] {
  const castAll = (list: unknown[]): unknown[] => list.map((item) => castWithOwnId(field, item));
  const repeated = repeatedIds(stored);
  return pairItems(castAll(stored), castAll(items)).map((index, at) => {
    if (index === undefined) return cast(field, items[at]);
    // An id of 0 or '' that several items have only says that they have none yet.
    const mayUseId = !!own(stored[index], 'id') || !repeated.has(idOf(stored[index]));
    return keepUnchanged(field, stored[index], items[at], mayUseId);
  });
}

/** The default of a missing id must not pass for the id 0 or ''. */
function castWithOwnId(field: unknown, item: unknown): unknown {
  const result = cast(field, item);
  const lacksId = isPlainObject(result) && !result.id && idOf(item) === undefined;
  return lacksId ? { ...result, id: undefined } : result;
}

function keepUnchangedFields(fields: Data, stored: Data, item: Data, mayUseId: boolean): Data {
  // A record hides the fields that its model lacks. They may only follow the very same item.
  const sharesId = mayUseId && idOf(item) !== undefined && idOf(item) === idOf(stored);
  const isSameItem = sharesId || isPartOf(cast(fields, item), cast(fields, stored));
  return objectOf(namesIn(stored, fields, item), (name) => {
    const [field, old, value] = [own(fields, name), own(stored, name), own(item, name)];
    if (isComputed(field)) return isSameItem ? old : undefined;
    if (value === undefined) return isSameItem ? old : cast(field, undefined);
    const isOnlyTheDefault = old === undefined && isEqual(value, cast(field, undefined));
    return isOnlyTheDefault ? undefined : keepUnchanged(field, old, value);
  });
}

/** What each item of an edited array was before: its old index, or `undefined` if it is new. */
export function pairItems(before: unknown[], after: unknown[]): (number | undefined)[] {
  const matches = new Matches(before, after);
  const repeated = new Set([...repeatedIds(before), ...repeatedIds(after)]);
  matches.pairBy((item) => (repeated.has(idOf(item)) ? undefined : idOf(item)));
  matches.pairWhere(isPartOf);
  matches.pairBy((item) => (own(item, 'id') ? idOf(item) : undefined));
  // An id of 0 or '' that has found no partner may be a default, which the source has since replaced.
  matches.pairSimilar(
    (item) => (isPlainObject(item) ? new Map(Object.entries(item)) : undefined),
    (item) => !!own(item, 'id'),
  );
  return after.map((_item, index) => matches.pairs.get(index));
}

/** As text, since `1` and `'1'` are the same id. */
function idOf(item: unknown): string | undefined {
  const id = own(item, 'id') ?? undefined;
  return id === undefined ? undefined : String(id);
}

function repeatedIds(items: unknown[]): Set<string | undefined> {
  const seen = new Set<string | undefined>();
  const repeated = new Set<string | undefined>();
  for (const id of items.map(idOf)) (seen.has(id) ? repeated : seen).add(id);
  return repeated;
}
