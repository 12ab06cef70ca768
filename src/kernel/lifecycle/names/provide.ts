import { findScope, type Scope, writeSignal } from '../../expression/scope.js';
import { refuse } from '../../queue/report.js';
import { running, untrack } from '../../signals/owner.js';
import { plainOf, reactive, watchMissingFields } from '../../signals/reactive.js';
import { unwrap } from '../../signals/readable.js';
import type { Binding } from '../registry/binding.js';
import { reportLaterCopy } from '../registry/directive.js';
import { awaitName, pageNames, UnknownName } from './names.js';
import { namesAt, scopeAt } from './scopes.js';

/**
 * Gives names to the expressions of the whole page. Plain objects and arrays become deeply
 * reactive, so this is the page-wide store too. Returns the reactive object.
 *
 * @example
 * const store = provide({ cart: [], add(item) { this.cart.push(item); } });
 * // <button at-on="click: add('tea')">, <b at-text="cart.length">
 */
export function provide<T extends object>(names: T): T {
  reportLaterCopy();
  const holder = reactive(names);
  pageNames.add(holder, membersOf(names), running.owner);
  return holder;
}

/** Gives names to the expressions on and below a binding's element, until the binding ends. */
export function provideAt<T extends object>(binding: Binding, names: T): T {
  const members = membersOf(names);
  const holder = reactive(names);
  const { isFresh } = binding;
  if (!binding.ended) namesAt(binding.element, isFresh).add(holder, members, binding, isFresh);
  if (members.some((name) => isMethod(plainOf(names), name)))
    watchMissingFields(holder, (name) => checkNotOuter(binding, name));
  return holder;
}

function isMethod(names: object, name: string): boolean {
  const field = Object.getOwnPropertyDescriptor(names, name);
  return typeof (field?.get ?? field?.value) === 'function';
}

/** In Alpine, `this` has the outer variables too. */
function checkNotOuter(binding: Binding, name: PropertyKey): void {
  if (binding.ended || typeof name !== 'string') return;
  if (!untrack(() => findScope(binding.scope, name))) return;
  const fix = `Write ${name} with no "this.", or in a script, Attune.scope(element).${name}.`;
  binding.fail(
    new Error(`"this" is only this state, and "${name}" is declared outside it. ${fix}`),
  );
}

/**
 * The names that are seen at an element, as a live object to read and write.
 *
 * @example
 * scope(document.querySelector('#menu')).open = false;
 */
export function scope<T extends object = Record<string, unknown>>(element: Node): T {
  if (!element?.nodeType)
    refuse(`scope() needs an element, but got ${element}. Check the selector.`);
  const find = (name: PropertyKey) =>
    typeof name === 'string' ? findScope(scopeAt(element), name) : undefined;
  return new Proxy({} as T, {
    has: (_target, name) => find(name) !== undefined,
    ownKeys: () => namesIn(scopeAt(element)),
    getOwnPropertyDescriptor: (_target, name) =>
      find(name) && { enumerable: true, configurable: true, writable: true },
    get(_target, name: string) {
      const found = find(name);
      return found ? unwrap(found.get(name)) : awaitName(name);
    },
    set: (_target, name: string, value) =>
      untrack(() => {
        const found = find(name);
        if (!found) throw new UnknownName(name);
        if (!writeSignal(found.get(name), value)) found.set(name, value);
        return true;
      }),
  });
}

/** The variables that expressions can spell, the nearest first. */
function namesIn(start: Scope): string[] {
  const names: string[] = [];
  for (let link: Scope | undefined = start; link; link = link.outer)
    names.push(...(link.names?.() ?? []));
  return [...new Set(names)].filter((name) => /^[\p{ID_Start}$_]/u.test(name));
}

/** The names of an object's fields, getters and methods, those of its class included. */
function membersOf(names: object): string[] {
  if (typeof names !== 'object' || !names || Array.isArray(names) || names instanceof Promise) {
    refuse('Variables are given as an object, such as { open: false }.');
  }
  const members = Object.getOwnPropertyNames(plainOf(names));
  let level = Object.getPrototypeOf(names);
  while (level && level !== Object.prototype) {
    members.push(...Object.getOwnPropertyNames(level));
    level = Object.getPrototypeOf(level);
  }
  return members.includes('constructor')
    ? members.filter((name) => name !== 'constructor')
    : members;
}
