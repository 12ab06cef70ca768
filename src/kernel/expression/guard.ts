import { shorten } from '../queue/report.js';
import { literals } from '../signals/identity.js';
import { isData, plainOf, watchedOf } from '../signals/reactive.js';
import { Readable } from '../signals/readable.js';

type Members = Record<string, unknown>;

/** Whatever a realm needs to answer for `$el` and its like. On a page, it is the binding. */
export type Host = object;

/** What the place where expressions run adds to the rules of the language. */
export interface Realm {
  /** The value of a name that no scope has. An unknown one throws a `ReferenceError`. */
  builtin(name: string, host: Host): unknown;
  /** Whether an object is out of reach. */
  isForbidden(value: object): boolean;
  /** The keys that `read` must see. Others are read directly. */
  readonly guardedKeys: RegExp;
  /** Reads and writes members of objects that are more than data. */
  read(object: object, key: string): unknown;
  write(object: object, key: string, value: unknown): void;
  /** Reports it if a promise that a handler has not awaited fails. */
  watch(promise: PromiseLike<unknown>, host: Host): void;
  /** Steps go on after an `await`. */
  resume(host: Host): void;
}

/** The ways from any value to a prototype, and from there to `Function`. */
const ESCAPES = /^(constructor|prototype|caller|callee|arguments|__\w+__)$/;

/** The end of every refusal to hand something over. */
export const OUT_OF_REACH =
  'is out of reach for expressions. Use it in a function, and provide() that.';

const GLOBALS = [
  'Math',
  'JSON',
  'Number',
  'String',
  'Boolean',
  'Date',
  'Intl',
  'Map',
  'Set',
  'Array',
  'URLSearchParams',
  'FormData',
  'console',
  'confirm',
  'parseInt',
  'parseFloat',
  'isNaN',
  'isFinite',
  'encodeURIComponent',
  'decodeURIComponent',
  'undefined',
  'NaN',
  'Infinity',
];

/** The methods of `Object` that neither reach a prototype nor write a member. */
const OBJECT_METHODS = [
  'keys',
  'values',
  'entries',
  'fromEntries',
  'groupBy',
  'hasOwn',
  'is',
  'freeze',
];

const refusals = /* @__PURE__ */ new WeakSet<object>();

/** Throws for the sake of safety. A `catch` among an expression's steps lets such an error pass. */
export function forbid(error: string | Error): never {
  const refusal = typeof error === 'string' ? new Error(error) : error;
  refusals.add(refusal);
  throw refusal;
}

/** Whether `forbid` threw this. */
export function isRefusal(error: unknown): boolean {
  return refusals.has(error as object);
}

/** Refuses to hand something to an expression. */
export function outOfReach(what: string): never {
  forbid(`${what} ${OUT_OF_REACH}`);
}

/** Stands between expressions and objects: every value and member passes through it. */
export class Guard {
  /** The globals that expressions may use, by name. */
  readonly globals: ReadonlyMap<string, unknown> = new Map([
    ...GLOBALS.map((name) => [name, (globalThis as Members)[name]] as const),
    ['Object', objectStandIn(this)],
  ]);
  readonly realm: Realm;

  constructor(realm: Realm) {
    this.realm = realm;
  }

  /** Lets a value into an expression. A signal is unwrapped on the way. */
  admit(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const isReactiveData = plainOf(value) !== value;
    if (isReactiveData) return value;
    if (literals.has(value)) return watchedOf(value);
    if (value instanceof Readable) return this.admit(value.value);
    return this.realm.isForbidden(value) ? outOfReach(String(value)) : value;
  }

  /** The value of a name that no scope has. */
  readGlobal(name: string, host: Host): unknown {
    return this.globals.has(name) ? this.globals.get(name) : this.realm.builtin(name, host);
  }

  /** Whether reading `key` needs more than `object[key]`. */
  isGuarded(key: string): boolean {
    return ESCAPES.test(key) || this.realm.guardedKeys.test(key);
  }

  read(object: unknown, key: string): unknown {
    if (object === null || object === undefined) {
      throw new TypeError(
        `Cannot read "${shorten(key)}" of ${object}. Write ?. if it may be missing.`,
      );
    }
    if (!this.isGuarded(key) || isOwnData(object, key)) return (object as Members)[key];
    return ESCAPES.test(key) ? outOfReach(`"${key}"`) : this.realm.read(object, key);
  }

  write(object: unknown, key: string, value: unknown): void {
    this.#checkChange(object, key);
    if (isData(object)) watchedOf(object)[key] = value;
    else this.realm.write(object, key, value);
  }

  delete(object: unknown, key: string): boolean {
    this.#checkChange(object, key);
    return delete watchedOf(object)[key];
  }

  #checkChange(object: unknown, key: string): asserts object is Members {
    if (Object(object) !== object) {
      throw new TypeError(
        `Cannot change "${shorten(key)}" of ${shorten(object)}. Only an object has members.`,
      );
    }
    const isBuiltIn = typeof object === 'function' || [...this.globals.values()].includes(object);
    const isEscape = ESCAPES.test(key) && !isOwnData(object as object, key);
    if (isBuiltIn || isEscape) outOfReach(`Changing "${key}"`);
  }
}

/** The real `Object` has methods that would lead around the guard. */
function objectStandIn(guard: Guard): object {
  const standIn: Members = {
    assign(target: unknown, ...sources: unknown[]): unknown {
      const entries = sources.flatMap((source) => Object.entries(guard.admit(source) ?? {}));
      for (const [key, value] of entries) guard.write(guard.admit(target), key, value);
      return target;
    },
  };
  for (const name of OBJECT_METHODS) {
    const method = name === 'is' ? isSame : Reflect.get(Object, name);
    standIn[name] = (...args: unknown[]) => method(...args.map((value) => guard.admit(value)));
  }
  return standIn;
}

function isSame(one: unknown, other: unknown): boolean {
  return Object.is(plainOf(one), plainOf(other));
}

/** Data may well have a field called `constructor` or `attributes`. */
function isOwnData(object: object, key: string): boolean {
  return typeof object === 'object' && isData(object) && Object.hasOwn(object, key);
}
