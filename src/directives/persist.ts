import { parseEntries } from '../expression/entries.js';
import { type SyncedState, syncedState } from '../fields/synced-state.js';
import { compile, type Expression } from '../lifecycle/expressions/evaluate.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { directive } from '../lifecycle/registry/directive.js';
import { refuse } from '../queue/report.js';
import { admitRestored } from '../router/history.js';
import { Memo } from '../signals/memo.js';
import { onEnd, running, untrack } from '../signals/owner.js';
import { react } from '../signals/reaction.js';
import type { AreaName } from '../storage/areas.js';
import { useStored } from '../storage/sharing.js';
import type { Stored } from '../storage/stored.js';

interface Persisted {
  name: string;
  area: AreaName;
  key: Expression;
}

const PLACE = /^(local|session|indexed)(?:\s+(?:([`'"].+)|(\S+)))?$/s;

const parse = (value: string): Persisted[] =>
  parseEntries(value.trim() || ':').map(({ label, expression }) => {
    const name = label || expression;
    const [, area, quoted, word = name] = PLACE.exec((label && expression) || 'local') ?? [];
    if (!area || !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name))
      refuse(
        'Write a name, then local, session or indexed, then a key: "theme; cart: indexed my-key".',
      );
    return { name, area: area as AreaName, key: quoted ? compile(quoted) : () => word };
  });

/**
 * `at-persist`: state that outlives the page.
 *
 * @example
 * <div at-persist="theme; draft: session; cart: indexed my-key"></div>
 */
export function install(): void {
  directive('persist', {
    order: 'stored',
    parse,
    connect(binding) {
      for (const persisted of binding.parsed) connect(binding, persisted);
    },
  });
}

function connect(binding: Binding, { name, area, key }: Persisted): void {
  const currentKey = new Memo(binding, () => `${key(binding.scope, binding)}`);
  let lastKey: string | undefined;
  react(() => {
    const state = syncedState(binding, name);
    const nextKey = currentKey.read();
    // What belongs to one key must not become the default of the next.
    if (lastKey && lastKey !== nextKey) state.write(state.initial());
    lastKey = nextKey;
    untrack(() => {
      const stored = useStored(running.owner!, area, nextKey, state.read());
      tie(state, stored, () => admitRestored(binding.scope, name));
    });
  });
}

function tie(state: SyncedState, stored: Stored, mayRestore: () => boolean): void {
  let agreed: unknown;
  const save = (): void => {
    const value = state.read();
    if (!Object.is(value, agreed)) stored.value = agreed = value;
  };
  stored.subscribe((value) => {
    agreed = value;
    if (Object.is(value, state.read())) return;
    if (!stored.isRestored || mayRestore()) state.write(value);
    else save();
  });
  react(save);
  // A click may change the state and remove its element at once.
  onEnd(save);
}
