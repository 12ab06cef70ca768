import { Source, track, trigger } from './graph.js';
import { running } from './owner.js';

type Data = Record<PropertyKey, unknown>;
type Keyed = Map<unknown, unknown> | Set<unknown>;
type Sources = Record<PropertyKey, Source | undefined>;

/** The key under which a proxy gives its plain object. */
const PLAIN = /* @__PURE__ */ Symbol();
/** Inherits nothing, so that any key is safe, yet stays a fast object. */
const NO_FIELDS: object = /* @__PURE__ */ Object.create(null);
const MUTATORS =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear)$/;
const SEARCHES = /^(indexOf|lastIndexOf|includes|has|get)$/;

const proxies = /* @__PURE__ */ new WeakMap<object, object>();
const missingFieldWatchers = /* @__PURE__ */ new WeakMap<object, (key: PropertyKey) => void>();

/** Watches a plain object. Only a field that somebody subscribes to gets a source. */
class ObjectHandler implements ProxyHandler<Data> {
  /** By field; the one under `PLAIN` stands for the set of keys. */
  #sources?: Sources;

  get(target: Data, key: PropertyKey, proxy: object): unknown {
    if (key === PLAIN) return target;
    this.subscribe(key);
    const value = Reflect.get(target, key, proxy);
    if (value === undefined && !(key in target)) missingFieldWatchers.get(target)?.(key);
    return reactive(value);
  }

  set(target: Data, key: PropertyKey, value: unknown, proxy: object): boolean {
    const field = Reflect.getOwnPropertyDescriptor(target, key);
    if (field?.set) return Reflect.set(target, key, value, proxy);
    const plain = plainOf(value);
    if (field && Object.is(plainOf(field.value), plain)) return true;
    if (!Reflect.set(target, key, plain)) return false;
    this.notify(key);
    if (field) return true;
    this.notify(PLAIN);
    missingFieldWatchers.get(target)?.(key);
    return true;
  }

  deleteProperty(target: Data, key: PropertyKey): boolean {
    if (!Object.hasOwn(target, key)) return true;
    this.notify(key);
    this.notify(PLAIN);
    delete this.#sources?.[key];
    return delete target[key];
  }

  has(target: Data, key: PropertyKey): boolean {
    this.subscribe(key);
    return key in target;
  }

  ownKeys(target: Data): (string | symbol)[] {
    this.subscribe(PLAIN);
    return Reflect.ownKeys(target);
  }

  protected subscribe(key: PropertyKey): void {
    if (!running.reader) return;
    this.#sources ??= Object.create(NO_FIELDS) as Sources;
    this.#sources[key] ??= new Source();
    track(this.#sources[key]);
  }

  protected notify(key: PropertyKey): void {
    trigger(this.#sources?.[key]);
  }
}

/** Watches an array, a Map or a Set as a whole: one source, however many items there are. */
class CollectionHandler extends ObjectHandler {
  override get(target: Data, key: PropertyKey): unknown {
    if (key === PLAIN) return target;
    const member = target[key];
    if (typeof member !== 'function' || key === 'constructor' || Object.hasOwn(target, key)) {
      this.subscribe();
      return reactive(member);
    }
    const name = String(key);
    if (MUTATORS.test(name)) return (...args: unknown[]) => this.#mutate(target, member, args);
    if (Array.isArray(target) && !SEARCHES.test(name)) return member;
    return (...args: unknown[]) => {
      this.subscribe();
      if (SEARCHES.test(name)) return reactive(search(target, member, args));
      return member.apply(withReactiveItems(target), args);
    };
  }

  /** Works on the plain data and notifies once. It does not subscribe, as it only writes. */
  #mutate(target: object, method: CallableFunction, args: unknown[]): unknown {
    const plain = Array.isArray(target) ? args.map(plainOf) : keyFirst(target as Keyed, args);
    const [compare] = args;
    if (method === Array.prototype.sort && typeof compare === 'function') {
      // Whoever sorts follows the fields that the order rests on.
      plain[0] = (left: unknown, right: unknown) => compare(reactive(left), reactive(right));
    }
    const result =
      Array.isArray(target) && method === Array.prototype.push
        ? pushEach(target, plain)
        : Reflect.apply(method, target, plain);
    this.notify();
    return reactive(result);
  }

  protected override subscribe(): void {
    super.subscribe(PLAIN);
  }

  protected override notify(): void {
    super.notify(PLAIN);
  }
}

/** A long `push(...rows)` has filled half of the stack already, and cannot be spread again. */
function pushEach(items: unknown[], added: unknown[]): number {
  for (const item of added) items.push(item);
  return items.length;
}

/** Looks for an item in a plain collection, whether that holds it plain or as a proxy. */
export function search(collection: object, method: CallableFunction, args: unknown[]): unknown {
  if (!Array.isArray(collection))
    return Reflect.apply(method, collection, keyFirst(collection as Keyed, args));
  const proxy = proxies.get(plainOf(args[0]) as object);
  const items = proxy && collection.includes(proxy) ? collection.map(plainOf) : collection;
  return Reflect.apply(method, items, args.map(plainOf));
}

/** The arguments for a method of a Map or a Set, with the key in the form that it holds. */
function keyFirst(collection: Keyed, [key, ...others]: unknown[]): unknown[] {
  const proxy = watchedOf(plainOf(key));
  return [collection.has(proxy) ? proxy : plainOf(key), ...others.map(plainOf)];
}

/** The methods of a Map or a Set refuse a proxy, so they walk a copy. */
function withReactiveItems(collection: object): object {
  if (collection instanceof Set) return new Set(Array.from(collection, reactive));
  const entries = collection as Map<unknown, unknown>;
  return new Map(Array.from(entries, ([key, value]) => [key, reactive(value)]));
}

/**
 * Makes plain objects, arrays, Maps and Sets deeply reactive. Anything else, such as a DOM node,
 * a class instance or a frozen object, is returned as it is.
 *
 * @example
 * const cart = reactive({ items: [] });
 * new Effect(() => console.log(cart.items.length));
 * cart.items.push('tea');
 */
export function reactive<T>(value: T): T {
  if (typeof value !== 'object' || !value) return value;
  const known = proxies.get(value);
  if (known) return known as T;
  if (!isData(value) || plainOf(value) !== value) return value;
  const Handler = Symbol.iterator in value ? CollectionHandler : ObjectHandler;
  const proxy = new Proxy(value as Data, new Handler());
  proxies.set(value, proxy);
  return proxy as T;
}

/** The proxy of an object that has one already, or else the object. It makes none. */
export function watchedOf<T>(value: T): T {
  return (proxies.get(value as object) as T | undefined) ?? value;
}

/** Calls back when a field that a reactive object lacks is read or added. */
export function watchMissingFields(object: object, callback: (key: PropertyKey) => void): void {
  missingFieldWatchers.set(plainOf(object), callback);
}

/** Whether an object is only data, which a proxy cannot break. */
export function isData(value: object): boolean {
  const kind = Object.getPrototypeOf(value);
  const isPlain = kind === Object.prototype || kind === Array.prototype || !kind;
  return (isPlain || kind === Map.prototype || kind === Set.prototype) && !Object.isFrozen(value);
}

/** The object behind a proxy, or anything else as it is. It may still hold proxies. */
export function plainOf<T>(value: T): T {
  if (typeof value !== 'object' || !value) return value;
  return ((value as Data)[PLAIN] as T | undefined) ?? value;
}
