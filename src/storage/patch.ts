import { Try_ } from '../queue/try.js';
import { isData, plainOf, reactive } from '../signals/reactive.js';
import { idOf, isOtherRecord, matchItems } from './matching.js';
import { fieldsOf, isSame, itemsOf, kindOf, type Packed, pack, unpack } from './packing.js';

type Fields = Record<string, unknown>;

/**
 * The objects that exist only as part of a stored value. Any other may be the page's constant, as
 * after `theme = themes[0]`, and must not be turned into `themes[1]`.
 */
const ownObjects = /* @__PURE__ */ new WeakSet<object>();

/**
 * Allows `patch` to change this value, and all that is inside it, in place.
 *
 * @example
 * const value = allowPatching(unpack(stored));
 */
export function allowPatching<T>(value: T): T {
  const plain: unknown = plainOf(value);
  if (typeof plain !== 'object' || plain === null || ownObjects.has(plain)) return value;
  ownObjects.add(plain);
  const isCollection = plain instanceof Map || plain instanceof Set;
  for (const item of isCollection ? plain.values() : Object.values(plain)) allowPatching(item);
  return value;
}

/**
 * Whether `allowPatching` has been called for this value.
 *
 * @example
 * mayPatch(allowPatching([])); // true
 */
export function mayPatch(value: unknown): boolean {
  return typeof value === 'object' && value !== null && ownObjects.has(plainOf(value));
}

/**
 * Makes a live value equal to a packed one, in place where it can, so that the objects which the page
 * holds stay part of it. Gives the value to keep, which may be a new one.
 *
 * @example
 * const [first] = todos;
 * patch(todos, [{ id: 2 }, { id: 1, done: true }])[1] === first; // true
 */
export function patch(live: unknown, next: Packed): unknown {
  // This fails if the live value cannot be packed, or holds one object twice where `next` differs.
  const [patched, error] = Try_.sync(() => patchValue(live, next));
  return !error && isSame(pack(patched), next) ? patched : allowPatching(unpack(next));
}

function patchValue(value: unknown, next: Packed, isRow = false): unknown {
  const live = plainOf(value);
  const current = pack(live);
  if (isSame(current, next)) return live;
  const kind = kindOf(next);
  if (typeof live !== 'object' || !live || kind !== kindOf(current) || isOtherRecord(current, next))
    return allowPatching(unpack(next));

  const mayChange = isData(live) && (isRow || mayPatch(live) || idOf(current) !== undefined);
  const target = <T extends object>(old: T, empty: T): T =>
    reactive(mayChange ? old : allowPatching(empty));
  if (Array.isArray(live)) return fillArray(target(live, []), patchItems(live, current, next));
  if (live instanceof Set)
    return fillSet(target(live, new Set()), patchItems([...live], current, next));
  if (live instanceof Map) return fillMap(target(live, new Map()), patchEntries(live, next));
  if (kind === 'Object')
    return fillObject(target(live as Fields, {}), patchFields(live as Fields, next));
  return unpack(next);
}

function patchItems(live: unknown[], current: Packed, next: Packed): unknown[] {
  const origins = matchItems(itemsOf(current), itemsOf(next));
  return itemsOf(next).map((item, index) => patchValue(live[origins.get(index) ?? -1], item, true));
}

function patchEntries(live: Map<unknown, unknown>, next: Packed): [unknown, unknown][] {
  const liveKeys = new Map(Array.from(live.keys(), (key) => [JSON.stringify(pack(key)), key]));
  return itemsOf(next).map((entry) => {
    const [packedKey, item] = itemsOf(entry);
    const key = liveKeys.get(JSON.stringify(packedKey)) ?? unpack(packedKey);
    return [key, patchValue(live.get(key), item, true)];
  });
}

function patchFields(live: Fields, next: Packed): [string, unknown][] {
  const old = new Map(Object.entries(live));
  return Array.from(fieldsOf(next) ?? [], ([key, field]) => [key, patchValue(old.get(key), field)]);
}

function fillArray(array: unknown[], items: unknown[]): unknown[] {
  for (const [index, item] of items.entries()) array[index] = item;
  array.length = items.length;
  return plainOf(array);
}

function fillSet(set: Set<unknown>, items: unknown[]): Set<unknown> {
  set.clear();
  for (const item of items) set.add(item);
  return plainOf(set);
}

function fillMap(map: Map<unknown, unknown>, entries: [unknown, unknown][]): unknown {
  map.clear();
  for (const [key, item] of entries) map.set(key, item);
  return plainOf(map);
}

function fillObject(object: Fields, fields: [string, unknown][]): Fields {
  // The order of keys shows in a list, so those that are out of place are set anew.
  let inPlace = 0;
  for (const key of Object.keys(object)) {
    if (key === fields[inPlace]?.[0]) inPlace++;
    else delete object[key];
  }
  for (const [key, field] of fields) {
    // Assigning to `__proto__` would not make a field. `patch` then builds the value afresh.
    if (key !== '__proto__') Reflect.set(object, key, field);
  }
  return plainOf(object);
}
