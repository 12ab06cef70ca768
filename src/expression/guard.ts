import { refuse } from '../queue/report.js';
import { isData, plainOf } from '../signals/reactive.js';
import { Readable } from '../signals/readable.js';

type Members = Record<PropertyKey, unknown>;

/** What the place where expressions run adds to the rules of the language. */
export interface Realm<Host> {
  /** The value of a name that no scope has. An unknown one throws a `ReferenceError`. */
  builtin(name: string, host: Host): unknown;
  /** Whether an object is out of reach. */
  isForbidden(value: object): boolean;
  /** The keys that `read` must see. Others are read directly. */
  readonly guardedKeys: RegExp;
  /** Reads and writes members of objects that are more than data. */
  read(object: object, key: string): unknown;
  write(object: object, key: string, value: unknown): void;
}

/** The ways from any value to a prototype, and from there to `Function`. */
const ESCAPES = /^(constructor|prototype|caller|callee|arguments|__\w+__)$/;
/** The end of every refusal to hand something over. */
export const OUT_OF_REACH =
  'is out of reach for expressions. Use it in a function, and provide() that.';
const GLOBALS =
  'Math JSON Number String Boolean Date Intl Map Set Array URLSearchParams FormData console confirm parseInt parseFloat isNaN isFinite encodeURIComponent decodeURIComponent undefined NaN Infinity';

/** Refuses to hand something to an expression. */
export function outOfReach(what: string): never {
  refuse(`${what} ${OUT_OF_REACH}`);
}

/** Stands between expressions and objects: every value and member passes through it. */
export class Guard<Host> {
  /** The globals that expressions may use, by name. */
  readonly globals = new Map<string, unknown>();
  readonly #realm: Realm<Host>;

  constructor(realm: Realm<Host>) {
    this.#realm = realm;
    for (const name of GLOBALS.split(' ')) this.globals.set(name, (globalThis as Members)[name]);
    const object: Members = { assign: this.#assign };
    for (const name of 'keys values entries fromEntries groupBy hasOwn is freeze'.split(' ')) {
      const method = (Object as unknown as Record<string, (...args: unknown[]) => unknown>)[name];
      object[name] = (...args: unknown[]) => method(...args.map(this.admit));
    }
    this.globals.set('Object', object);
  }

  /** Lets a value into an expression. A signal is unwrapped on the way. */
  readonly admit = (value: unknown): unknown => {
    if (typeof value !== 'object' || !value || plainOf(value) !== value) return value;
    if (value instanceof Readable) return this.admit(value.value);
    return this.#realm.isForbidden(value) ? outOfReach(String(value)) : value;
  };

  /** Whether reading `key` needs more than `object[key]`. */
  isGuarded(key: string): boolean {
    return ESCAPES.test(key) || this.#realm.guardedKeys.test(key);
  }

  read(object: unknown, key: string): unknown {
    if (object === null || object === undefined) {
      throw new TypeError(`Cannot read "${key}" of ${object}. Write ?. if it may be missing.`);
    }
    if (!this.isGuarded(key) || isOwnData(object, key)) return (object as Members)[key];
    return ESCAPES.test(key) ? outOfReach(`"${key}"`) : this.#realm.read(object, key);
  }

  write(object: unknown, key: string, value: unknown): void {
    this.#checkChange(object, key);
    if (isData(object as object)) (object as Members)[key] = value;
    else this.#realm.write(object as object, key, value);
  }

  delete(object: unknown, key: string): boolean {
    this.#checkChange(object, key);
    return delete (object as Members)[key];
  }

  #checkChange(object: unknown, key: string): void {
    if (Object(object) !== object)
      throw new TypeError(`Cannot change "${key}" of ${object}. Only an object has members.`);
    const isBuiltIn = typeof object === 'function' || [...this.globals.values()].includes(object);
    if (isBuiltIn || (ESCAPES.test(key) && !isOwnData(object, key)))
      outOfReach(`Changing "${key}"`);
  }

  readonly #assign = (target: unknown, ...sources: object[]): unknown => {
    for (const source of sources) {
      for (const [key, value] of Object.entries(this.admit(source) ?? {})) {
        this.write(this.admit(target), key, value);
      }
    }
    return target;
  };
}

/** Data may well have a field called `constructor` or `attributes`. */
function isOwnData(object: unknown, key: string): boolean {
  return typeof object === 'object' && isData(object!) && Object.hasOwn(object!, key);
}
