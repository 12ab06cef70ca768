import { Try_ } from '../../kernel/queue/try.js';
import { isData, plainOf, reactive } from '../../kernel/signals/reactive.js';
import { accessorsOf, hasGetters, isSameData } from './getters.js';
import { idOf, isOtherRecord, matchItems } from './merge.js';
import { fieldsOf, isSame, itemsOf, kindOf, type Packed, pack, unpack } from './packing.js';
import { contentsOf, isConstant } from './page-data.js';

type Fields = Record<string, unknown>;

/** A `row` may be changed in place, a `field` only if it is ours, and a `copy` never. */
type Role = 'row' | 'field' | 'copy';

/**
 * The objects that exist only as part of a stored value. Any other may be the page's constant, as
 * after `theme = themes[0]`, and must not be turned into `themes[1]`.
 */
const ownObjects = /* @__PURE__ */ new WeakSet<object>();

/** Allows `patch` to change this value, and all that is inside it, in place. */
export function allowPatching<T>(value: T): T {
  const plain: unknown = plainOf(value);
  if (typeof plain !== 'object' || plain === null || ownObjects.has(plain)) return value;
  ownObjects.add(plain);
  for (const item of contentsOf(plain)) allowPatching(item);
  return value;
}

/** Whether `allowPatching` has been called for this value. */
export function mayPatch(value: unknown): boolean {
  return typeof value === 'object' && value !== null && ownObjects.has(plainOf(value));
}

/**
 * Makes a live value equal to a packed one, in place where it can, so that the objects which the page
 * holds stay part of it. Gives the value to keep, which may be a new one.
 */
export function patch(live: unknown, next: Packed): unknown {
  // This fails if the live value cannot be packed, or holds one object twice where `next` differs.
  const [patched, error] = Try_.sync(() => checked(patchValue(live, next, 'field'), next));
  return error || patched === undefined ? rebuild(live, next) : patched;
}

/** A new value that equals a packed one, and has the getters of `like`, which is left alone. */
export function rebuild(like: unknown, next: Packed): unknown {
  const [built] = Try_.sync(() =>
    hasGetters(like) ? checked(patchValue(like, next, 'copy'), next) : undefined,
  );
  return allowPatching(built ?? unpack(next));
}

function checked(value: unknown, expected: Packed): unknown {
  return isSameData(pack(value), expected, value) ? value : undefined;
}

function patchValue(value: unknown, next: Packed, given: Role): unknown {
  const live = plainOf(value);
  const current = pack(live);
  if (given !== 'copy' && isSame(current, next)) return live;
  const kind = kindOf(next);
  if (typeof live !== 'object' || !live || kind !== kindOf(current))
    return allowPatching(unpack(next));

  const isCopy = given === 'copy' || isOtherRecord(current, next);
  const isOurs = (given === 'row' || mayPatch(live)) && !isConstant(live, current);
  const mayChange = !isCopy && isData(live) && (isOurs || idOf(current) !== undefined);
  const target = <T extends object>(old: T, empty: T): T =>
    reactive(mayChange ? old : allowPatching(empty));
  const role = isCopy ? 'copy' : 'row';
  if (Array.isArray(live))
    return fillArray(target(live, []), patchItems(live, current, next, role));
  if (live instanceof Set)
    return fillSet(target(live, new Set()), patchItems([...live], current, next, role));
  if (live instanceof Map) return fillMap(target(live, new Map()), patchEntries(live, next, role));
  if (kind !== 'Object') return unpack(next);
  const fields = patchFields(live as Fields, next, isCopy ? 'copy' : 'field');
  return fillObject(target(live as Fields, {}), fields, accessorsOf(live));
}

function patchItems(live: unknown[], current: Packed, next: Packed, role: Role): unknown[] {
  const origins = matchItems(itemsOf(current), itemsOf(next));
  return itemsOf(next).map((item, index) => patchValue(live[origins.get(index) ?? -1], item, role));
}

function patchEntries(live: Map<unknown, unknown>, next: Packed, role: Role): [unknown, unknown][] {
  const liveKeys = new Map(Array.from(live.keys(), (key) => [JSON.stringify(pack(key)), key]));
  return itemsOf(next).map((entry) => {
    const [packedKey, item] = itemsOf(entry);
    const key = liveKeys.get(JSON.stringify(packedKey)) ?? unpack(packedKey);
    return [key, patchValue(live.get(key), item, role)];
  });
}

function patchFields(live: Fields, next: Packed, role: Role): [string, unknown][] {
  // What a getter gives is held somewhere else, and is not this field's to change.
  const accessors = accessorsOf(live);
  const old = new Map(Object.entries(live).filter(([key]) => !accessors.has(key)));
  return Array.from(fieldsOf(next) ?? [], ([key, field]) => [
    key,
    patchValue(old.get(key), field, role),
  ]);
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

function fillObject(
  object: Fields,
  fields: [string, unknown][],
  accessors: Map<string, PropertyDescriptor>,
): Fields {
  // The order of keys shows in a list, so those that are out of place are set anew.
  let inPlace = 0;
  for (const key of Object.keys(object)) {
    if (key === fields[inPlace]?.[0]) inPlace++;
    else delete object[key];
  }
  for (const [key, field] of fields) {
    const accessor = accessors.get(key);
    if (accessor) Object.defineProperty(object, key, accessor);
    // Assigning to `__proto__` would not make a field. `patch` then builds the value afresh.
    else if (key !== '__proto__') Reflect.set(object, key, field);
  }
  // A getter that was never stored stays too. A setter runs last, and only if it has more to say.
  Object.defineProperties(object, Object.fromEntries(accessors));
  for (const [key, field] of fields) {
    if (accessors.get(key)?.set && !isSame(pack(object[key]), pack(field))) object[key] = field;
  }
  return plainOf(object);
}
