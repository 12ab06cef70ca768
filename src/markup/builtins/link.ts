import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { isPageStillComing } from '../../kernel/lifecycle/registry/readiness.js';
import { refuse } from '../../kernel/queue/report.js';
import { isPlain } from '../../kernel/signals/copy.js';
import { notYet } from '../../kernel/signals/not-yet.js';
import { readRoutes } from '../../services/router/history.js';
import { makeLink } from '../../services/router/made-links.js';
import { checkValue, type Route } from '../../services/router/route.js';

/** `$link({ page: 2 })`: the present address, with those `at-query` variables changed. */
export function install(): void {
  builtin('$link', (binding) => (changes?: unknown) => link(binding, changes ?? {}));
}

function link(binding: Binding, changes: unknown): string {
  if (!isPlain(changes) || Symbol.iterator in changes) {
    refuse('$link takes the variables to change. Write $link({ page: 2 }).');
  }
  const values = new Map<Route, unknown>();
  for (const [name, value] of Object.entries(changes)) {
    checkValue(name, value);
    const named = readRoutes().filter((route) => route.name === name);
    if (named.length === 0) {
      // Its `at-query` may stand further down the page.
      notYet(() => isPageStillComing(binding));
      refuse(`"${name}" is not in the URL. Check its spelling, or add it to at-query.`);
    }
    for (const route of named) values.set(route, value);
  }
  return makeLink(binding.element, values);
}
