import { parseEntries } from '../../kernel/expression/entries.js';
import { findScope } from '../../kernel/expression/scope.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../kernel/queue/report.js';
import { react } from '../../kernel/signals/reaction.js';
import { syncedState } from '../../page/fields/synced-state.js';
import { admitRestored } from '../../services/router/history.js';
import { Route } from '../../services/router/route.js';
import { syncWithURL } from '../../services/router/router.js';
import { restoreChecks } from '../../services/storage/restoring.js';

interface Parameter {
  name: string;
  option: string;
}

const VARIABLE_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const OPTIONS = ['push', 'replace', 'navigate'];

/** `at-query`: syncs variables with the query parameters of the same names. */
export function install(): void {
  directive('query', {
    order: 'url',
    parse,
    connect(binding) {
      // In an effect, since the variable may come late, or be declared anew further up.
      for (const parameter of binding.parsed) react(() => sync(binding, parameter));
    },
  });
}

function parse(value: string): Parameter[] {
  const parameters = parseEntries(value).map(({ label, expression }) => ({
    name: label || expression,
    option: label ? expression : 'push',
  }));
  if (parameters.length === 0 || !parameters.every(isValid)) {
    refuse(
      'Write variables such as "page; q: replace". The options are push, replace and navigate.',
    );
  }
  return parameters;
}

function isValid({ name, option }: Parameter): boolean {
  return VARIABLE_NAME.test(name) && OPTIONS.includes(option);
}

function sync(binding: Binding, { name, option }: Parameter): void {
  const state = syncedState(binding, name);
  const route = new Route({
    ...state,
    name,
    scope: findScope(binding.scope, name),
    fallback: state.initial(),
    replaces: option === 'replace',
    navigates: option === 'navigate',
  });
  syncWithURL(route);
  restoreChecks.add(admitRestored);
}
