import { parseEntries } from '../../kernel/expression/entries.js';
import { findScope } from '../../kernel/expression/scope.js';
import { compile, type Expression } from '../../kernel/lifecycle/expressions/evaluate.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../kernel/queue/report.js';
import { untrack } from '../../kernel/signals/owner.js';
import { react } from '../../kernel/signals/reaction.js';
import { syncedState } from '../../page/fields/synced-state.js';
import { admitRestored } from '../../services/router/history.js';
import type { AreaName } from '../../services/storage/areas.js';
import { noteBorrowed } from '../../services/storage/page-data.js';
import { noteLoading } from '../../services/storage/restoring.js';
import { VariableLink } from '../../services/storage/variable-link.js';

interface Persisted {
  name: string;
  area: AreaName;
  key: Expression;
}

const VARIABLE_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
/** An area, and then perhaps a key: an expression that begins with a quote, or one word. */
const AREA_AND_KEY = /^(local|session|indexed)(?:\s+(?:([`'"].+)|(\S+)))?$/s;
const USAGE =
  'Write a variable, then local, session or indexed, then a key: "theme; cart: indexed my-key".';

/** `at-persist`: saves variables in the browser, so that they survive a reload. */
export function install(): void {
  directive('persist', {
    order: 'stored',
    parse,
    connect(binding) {
      // In an effect, since the variable may come late, or be declared anew further up.
      for (const persisted of binding.parsed) react(() => persist(binding, persisted));
    },
  });
}

function parse(value: string): Persisted[] {
  if (value.trim() === '') refuse(USAGE);
  return parseEntries(value).map(({ label, expression }) => {
    const name = label || expression;
    const place = (label && expression) || 'local';
    const [, area, quoted, word = name] = AREA_AND_KEY.exec(place) ?? [];
    if (!area || !VARIABLE_NAME.test(name)) refuse(USAGE);
    return { name, area: area as AreaName, key: quoted ? compile(quoted) : () => word };
  });
}

function persist(binding: Binding, { name, area, key }: Persisted): void {
  const { scope } = binding;
  untrack(() => noteBorrowed(findScope(scope, name)?.holderOf?.(name) ?? {}, name));
  const link = new VariableLink({
    state: syncedState(binding, name),
    area,
    key: () => String(key(scope, binding)),
    mayRestore: () => (HAS_ROUTER ? admitRestored(scope, name) : true),
  });
  if (HAS_INDEXED_DB) noteLoading(scope, name, () => link.isLoading.read());
}
