// The state holds an object behind a proxy, while a local variable may still hold the object itself.
// To an expression, the two must be one.
import { isData, plainOf, search, watchedOf } from './reactive.js';

const FINDS_ITEM = /^(indexOf|lastIndexOf|includes|has|get|delete)$/;

/**
 * The objects and arrays that expressions have spelt out. Once the state has one, expressions hand
 * on its proxy. Until then it stays plain, fit for `postMessage` or another library.
 */
export const literals: WeakSet<object> = /* @__PURE__ */ new WeakSet();

export function asLiteral<T extends object>(value: T): T {
  literals.add(value);
  return value;
}

/** Calls a method. For a collection's own, it makes no difference what the state has taken. */
export function callMethod(method: CallableFunction, holder: unknown, args: unknown[]): unknown {
  if (!isPlainCollection(holder) || Object.getPrototypeOf(holder)[method.name] !== method) {
    return Reflect.apply(method, holder, args);
  }
  const watched = watchedOf(holder);
  if (watched !== holder) return Reflect.apply(Reflect.get(watched, method.name), watched, args);
  return FINDS_ITEM.test(method.name)
    ? search(holder, method, args)
    : Reflect.apply(method, holder, args);
}

function isPlainCollection(value: unknown): value is object {
  const isCollection = Array.isArray(value) || value instanceof Set || value instanceof Map;
  return isCollection && plainOf(value) === value && isData(value);
}
