import { forbid, OUT_OF_REACH } from '../../expression/guard.js';
import { announceName, UnknownName } from '../names/names.js';
import { registry } from '../registry/behaviours.js';
import type { Binding } from '../registry/binding.js';

const BROWSER_GLOBAL = /^(window|document|location|navigator|\w+Storage|fetch|alert)$/;

const builtins = new Map<string, (binding: Binding) => unknown>();

/**
 * Adds a name that every expression has, unless a variable hides it. `make` gives its value each
 * time that it is read, and gets the context of the directive that reads it.
 */
export function builtin(name: string, make: (context: Binding) => unknown): void {
  // What a page has defined before the start comes first, so a new built-in breaks no page.
  if (registry.isInstalling && builtins.has(name)) return;
  builtins.set(name, make);
  announceName(name);
}

/** The value of a name that is not a variable. */
export function readBuiltin(name: string, binding: Binding): unknown {
  const make = builtins.get(name);
  if (make) return make(binding);
  const error = new UnknownName(name, adviceOnGlobal(name));
  // What JavaScript would have allowed must not be caught, or the author would never learn of it.
  if (name in globalThis) forbid(error);
  throw error;
}

function adviceOnGlobal(name: string): string | undefined {
  if (BROWSER_GLOBAL.test(name)) return `It ${OUT_OF_REACH}`;
  if (!Object.hasOwn(globalThis, name)) return undefined;
  return `Expressions do not see the page's globals. Declare it with at-state, or pass it in: Attune.provide({ ${name} }).`;
}
