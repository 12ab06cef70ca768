import type { Scope } from '../../kernel/expression/scope.js';
import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { Names } from '../../kernel/lifecycle/names/names.js';
import { scopeAt } from '../../kernel/lifecycle/names/scopes.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { isPageStillComing } from '../../kernel/lifecycle/registry/readiness.js';
import { notYet } from '../../kernel/signals/not-yet.js';
import { onEnd } from '../../kernel/signals/owner.js';
import { plainOf, reactive } from '../../kernel/signals/reactive.js';

type Refs = Record<string, Element | undefined>;

const refsByScope = /* @__PURE__ */ new WeakMap<Scope, Refs>();

function refsOf(scope: Scope): Refs {
  const refs = refsByScope.get(scope) ?? reactive<Refs>(Object.create(null));
  refsByScope.set(scope, refs);
  return refs;
}

/** Names a binding's element in its nearest scope, until the binding ends. */
export function addRef(binding: Binding, name: string): void {
  const { element, scope } = binding;
  // An element with state of its own is still a part of what lies around it.
  const hasOwnNames = scope instanceof Names && scope !== scopeAt(element.parentNode);
  for (const holder of hasOwnNames && scope.outer ? [scope, scope.outer] : [scope]) {
    const refs = refsOf(holder);
    refs[name] = element;
    onEnd(() => {
      if (plainOf(refs)[name] === element) delete refs[name];
    }, binding);
  }
}

/** `$refs`: each name gives the element in the nearest scope that has it. */
function refsSeenFrom(binding: Binding): Refs {
  const get = (_target: Refs, name: string | symbol): Element | undefined => {
    if (typeof name !== 'string') return undefined;
    const element = findRef(binding.scope, name);
    if (!element) notYet(() => !findRef(binding.scope, name) && isPageStillComing(binding));
    return element;
  };
  return new Proxy({}, { get });
}

function findRef(scope: Scope | undefined, name: string): Element | undefined {
  return scope && (refsOf(scope)[name] ?? findRef(scope.outer, name));
}

/** `$refs`: the elements that `at-ref` has named. */
export function install(): void {
  builtin('$refs', refsSeenFrom);
}
