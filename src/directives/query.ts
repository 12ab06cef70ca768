import { parseEntries } from '../expression/entries.js';
import { findScope } from '../expression/scope.js';
import { syncedState } from '../lifecycle/names/synced-state.js';
import { directive } from '../lifecycle/registry/directive.js';
import { refuse } from '../queue/report.js';
import { tieToURL } from '../router/router.js';
import { react } from '../signals/reaction.js';

function parse(value: string): { name: string; option: string }[] {
  const entries = parseEntries(value).map(({ label, expression }) => ({
    name: label || expression,
    option: label ? expression : 'push',
  }));
  const isValid = entries.every(
    ({ name, option }) =>
      /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) &&
      /^(push|replace|navigate)$/.test(option),
  );
  return entries[0] && isValid
    ? entries
    : refuse('Write names such as "page; q: replace". The options are push, replace and navigate.');
}

/**
 * `at-query`: ties names of the state to query parameters.
 *
 * @example
 * <div at-query="page; q: replace"></div>
 */
export function install(): void {
  directive('query', {
    order: 'url',
    parse,
    connect(binding) {
      for (const { name, option } of binding.parsed) {
        // An effect, since the name may come late, or be declared anew further up.
        react(() => {
          const state = syncedState(binding, name);
          tieToURL({
            ...state,
            name,
            scope: findScope(binding.scope, name),
            fallback: state.initial(),
            replaces: option === 'replace',
            navigates: option === 'navigate',
          });
        });
      }
    },
  });
}
