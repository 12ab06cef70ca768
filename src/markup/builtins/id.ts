import type { Scope } from '../../kernel/expression/scope.js';
import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { Names } from '../../kernel/lifecycle/names/names.js';
import { refuse } from '../../kernel/queue/report.js';
import { shared } from '../../kernel/queue/shared.js';

const idsByScope = /* @__PURE__ */ new WeakMap<Scope, Map<string, string>>();

/**
 * `$id(name)`: an id that is the same within the nearest `at-state`, row or component, and unique
 * on the page.
 */
export function install(): void {
  builtin('$id', (binding) => (name: unknown) => {
    if (typeof name !== 'string' || !/^\S+$/.test(name)) {
      refuse("$id needs a name in quotes, with no spaces. Write $id('panel').");
    }
    const widget = widgetAround(binding.scope);
    const ids = idsByScope.get(widget) ?? new Map<string, string>();
    const id = ids.get(name) ?? unusedId(name);
    idsByScope.set(widget, ids.set(name, id));
    return id;
  });
}

function widgetAround(scope: Scope): Scope {
  const isPassedOver = scope instanceof Names && !scope.isWidget;
  return isPassedOver && scope.outer ? widgetAround(scope.outer) : scope;
}

/** A snapshot, or a page that was built, may hold ids from an earlier run. */
function unusedId(name: string): string {
  const id = `${name}-${++shared.madeUp}`;
  return document.getElementById(id) ? unusedId(name) : id;
}
