import { toText } from '../../kernel/dom/text.js';
import type { Scope } from '../../kernel/expression/scope.js';
import { refuse } from '../../kernel/queue/report.js';
import { untrack } from '../../kernel/signals/owner.js';

/** How a variable is synced with a query parameter. */
export interface RouteOptions {
  name: string;
  /** The value that stays out of the URL. Its type is that of all values. */
  fallback: unknown;
  read(): unknown;
  write(value: unknown): void;
  /** The scope that declares the variable, if `at-query` syncs it. */
  scope?: Scope;
  /** Whether a change replaces the history entry, and adds none. */
  replaces?: boolean;
  /** Whether a change that the page makes to `other` puts this one back to its default. */
  isResetBy?(other: Route): boolean;
  /** Whether such a reset leaves it to `other` to add a history entry or not. */
  resetsQuietly?: boolean;
  /** Whether the value is the page that links lead to. */
  navigates?: boolean;
  /** The least time between two of its writes to the history, in milliseconds. */
  gap?: number;
  /** Called when the URL and the state agree on a new value. */
  onAgreed?(): void;
}

/**
 * One query parameter with its variable. Values are compared as the pairs that they are in a URL.
 */
export class Route {
  readonly name: string;
  readonly options: RouteOptions;
  /** What the URL and the state last agreed on. */
  agreed = '';
  /** The state as it was last looked at, or as the URL set it. What differs is the page's change. */
  seen = '';

  constructor(options: RouteOptions) {
    checkValue(options.name, options.fallback);
    this.name = options.name;
    this.options = options;
  }

  /** A value as it goes in the URL, which is not at all for the default or for no value. */
  pairsOf(value: unknown): string {
    const { name, fallback } = this.options;
    const pairs = encode(name, value ?? fallback);
    return pairs === encode(name, fallback) ? '' : pairs;
  }

  /** The state as it goes in the URL. */
  current(): string {
    return this.pairsOf(this.options.read());
  }

  /** Whether the state has a change that is not in the URL yet. */
  hasUnwrittenChange(): boolean {
    return this.current() !== this.agreed;
  }

  /** Whether it goes back to its default when those routes change. One that is among them stays. */
  isResetBy(changed: Route[]): boolean {
    return !changed.includes(this) && changed.some((other) => this.options.isResetBy?.(other));
  }

  /** Gives the state the value that a query has. That resets no other route. */
  follow(search: string): void {
    this.options.write(this.valueIn(search));
    this.seen = untrack(() => this.current());
  }

  /** What a query says about this parameter, spelt as the router would write it. */
  pairsIn(search: string): string {
    return this.pairsOf(this.valueIn(search));
  }

  /** The value that a query gives. */
  valueIn(search: string): unknown {
    return decode(new URLSearchParams(search).getAll(this.name), this.options.fallback);
  }
}

/** Refuses a value whose type a URL cannot hold. */
export function checkValue(name: string, value: unknown): void {
  const hasObject = [value].flat().some((item) => Object(item) === item);
  if (hasObject) {
    refuse(`"${name}" cannot go in a URL. Use a string, a number, a boolean or an array of those.`);
  }
}

/** A value as the `name=text` pairs of a query. An empty array is `name=`. */
export function encode(name: string, value: unknown): string {
  const items = Array.isArray(value) && value.length > 0 ? value : [value];
  return new URLSearchParams(items.map((item) => [name, toText(item)])).toString();
}

/**
 * What a parameter's texts mean in the type of its default. Unless all fit, that is the default.
 */
export function decode(texts: string[], fallback: unknown): unknown {
  if (!Array.isArray(fallback)) {
    return texts.length > 0 ? (decodeOne(texts[0], fallback) ?? fallback) : fallback;
  }
  if (texts.length === 1 && texts[0] === '') return [];
  const items = texts.map((text) => decodeOne(text, fallback[0]));
  return items.length > 0 && !items.includes(undefined) ? items : [...fallback];
}

function decodeOne(text: string, sample: unknown): unknown {
  if (typeof sample === 'boolean') {
    return text === 'true' || text === 'false' ? text === 'true' : undefined;
  }
  if (typeof sample === 'number') {
    return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined;
  }
  return text;
}

/** A query with `pairs` in place of the parameter `name`. The others stay, letter for letter. */
export function withParameter(search: string, name: string, pairs: string): string {
  const pieces = search.replace(/^\?/, '').split('&');
  const hasName = (piece: string): boolean => new URLSearchParams(piece).has(name);
  const position = pieces.findIndex(hasName);
  const result = pieces.filter((piece) => !hasName(piece));
  result.splice(position < 0 ? result.length : position, 0, pairs);
  return result.filter((piece) => piece !== '').join('&');
}
