import { findScope, writeSignal } from '../../expression/scope.js';
import type { Accessor } from '../../fields/two-way.js';
import { refuse } from '../../queue/report.js';
import { untrack } from '../../signals/owner.js';
import { raw } from '../../signals/raw.js';
import { unwrap } from '../../signals/readable.js';
import type { Binding } from '../registry/binding.js';
import { UnknownName } from './names.js';

type Holder = Record<string, unknown>;

/** A name of the state that a directive ties to something outside the page. */
export interface SyncedState extends Accessor {
  /** A new copy of the value that the name had before storage or the URL changed it. */
  initial(): unknown;
}

const initials = /* @__PURE__ */ new WeakMap<Holder, Map<string, unknown>>();

/**
 * Finds a name of the state. `at-persist` and `at-query` both ask here before they write, so they
 * agree on its default. The running effect is woken when the name is declared anew.
 */
export function syncedState({ scope }: Binding, name: string): SyncedState {
  const found = findScope(scope, name);
  if (!found) throw new UnknownName(name);
  const holder = (found.holderOf?.(name) ??
    refuse(`"${name}" is not state. Declare it with at-state.`)) as Holder;
  const read = (): unknown => unwrap(holder[name]);
  const known = initials.get(holder) ?? new Map<string, unknown>();
  if (!known.has(name)) initials.set(holder, known.set(name, structuredClone(raw(untrack(read)))));
  return {
    read,
    write: (value) => untrack(() => writeSignal(holder[name], value) || (holder[name] = value)),
    initial: () => structuredClone(known.get(name)),
  };
}
