import { parseEntries } from '../expression/entries.js';
import { findScope } from '../expression/scope.js';
import { syncedState } from '../fields/synced-state.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { directive } from '../lifecycle/registry/directive.js';
import { refuse } from '../queue/report.js';
import { admitRestored } from '../router/history.js';
import { Route } from '../router/route.js';
import { syncWithURL } from '../router/router.js';
import { react } from '../signals/reaction.js';
import { restoreChecks } from '../storage/restoring.js';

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
