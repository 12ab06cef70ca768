import { findScope, writeSignal } from '../../kernel/expression/scope.js';
import { UnknownName } from '../../kernel/lifecycle/names/names.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { refuse } from '../../kernel/queue/report.js';
import { untrack } from '../../kernel/signals/owner.js';
import { raw } from '../../kernel/signals/raw.js';
import { unwrap } from '../../kernel/signals/readable.js';
import type { Accessor } from './field.js';
import { markAsStored } from './restored.js';

type Holder = Record<string, unknown>;

/** A variable that a directive syncs with something outside the page. */
export interface SyncedState extends Accessor {
  /** A new copy of the value that the variable had before storage or the URL changed it. */
  initial(): unknown;
}

const initials = new WeakMap<Holder, Map<string, unknown>>();

/**
 * Finds a variable. `at-persist` and `at-query` both ask here before they write, so they agree on
 * its default. The running effect runs again when the variable is declared anew.
 */
export function syncedState({ scope }: Binding, name: string): SyncedState {
  const found = findScope(scope, name);
  if (!found) throw new UnknownName(name);
  const holder = (found.holderOf?.(name) ??
    refuse(`"${name}" is not state. Declare it with at-state.`)) as Holder;
  const read = (): unknown => unwrap(holder[name]);
  const write = (value: unknown): void => {
    if (!writeSignal(holder[name], value)) holder[name] = value;
  };
  markAsStored(read);
  const known = initials.get(holder) ?? new Map<string, unknown>();
  initials.set(holder, known);
  if (!known.has(name)) known.set(name, structuredClone(raw(untrack(read))));
  return {
    read,
    write: (value) => untrack(() => write(value)),
    initial: () => structuredClone(known.get(name)),
  };
}
