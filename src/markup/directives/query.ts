import { parseEntries } from '../../kernel/expression/entries.js';
import { findScope } from '../../kernel/expression/scope.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../kernel/queue/report.js';
import { react } from '../../kernel/signals/reaction.js';
import { syncedState } from '../../page/fields/synced-state.js';
import { Route } from '../../services/router/route.js';
import { syncWithURL } from '../../services/router/router.js';

interface Parameter {
  name: string;
  options: string[];
}

const VARIABLE_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const HISTORY_OPTIONS = ['push', 'replace', 'navigate'];

/** `at-query`: syncs variables with the query parameters of the same names. */
export function install(): void {
  directive('query', {
    order: 'url',
    parse,
    connect: (binding) => connectRoutes(binding, syncWithURL),
  });
}

function parse(value: string): Parameter[] {
  const parameters = parseEntries(value).map(({ label, expression }) => ({
    name: label || expression,
    options: label ? expression.split(/\s+/) : [],
  }));
  if (parameters.length === 0 || !parameters.every(isValid)) {
    refuse(
      'Write variables such as "page; q: replace". The options are push, replace or navigate, and reset.',
    );
  }
  return parameters;
}

function isValid({ name, options }: Parameter): boolean {
  const [history = 'push', ...extra] = options.filter((option) => option !== 'reset');
  return VARIABLE_NAME.test(name) && HISTORY_OPTIONS.includes(history) && extra.length === 0;
}

/** Makes a route for each variable of the list, and has `sync` keep it while its owner lives. */
export function connectRoutes(binding: Binding<Parameter[]>, sync: (route: Route) => void): void {
  const list = new WeakSet<Route>();
  for (const { name, options } of binding.parsed) {
    // In an effect, since the variable may come late, or be declared anew further up.
    react(() => {
      const state = syncedState(binding, name);
      const route = new Route({
        ...state,
        name,
        scope: findScope(binding.scope, name),
        fallback: state.initial(),
        replaces: options.includes('replace'),
        navigates: options.includes('navigate'),
        isResetBy: (other) => options.includes('reset') && list.has(other),
        resetsQuietly: true,
      });
      list.add(route);
      sync(route);
    });
  }
}
