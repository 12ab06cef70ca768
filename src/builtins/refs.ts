import type { Scope } from '../expression/scope.js';
import { builtin } from '../lifecycle/expressions/builtin.js';
import { Names } from '../lifecycle/names/names.js';
import { scopeAt } from '../lifecycle/names/scopes.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { onEnd } from '../signals/owner.js';
import { plainOf, reactive } from '../signals/reactive.js';

type Refs = Record<string, Element | undefined>;

const refsByScope = /* @__PURE__ */ new WeakMap<Scope, Refs>();

function refsOf(scope: Scope): Refs {
  if (!refsByScope.has(scope)) refsByScope.set(scope, reactive(Object.create(null)));
  return refsByScope.get(scope)!;
}

/** Names a binding's element in its nearest scope, until the binding ends. */
export function addRef(binding: Binding, name: string): void {
  const { element, scope } = binding;
  // An element with state of its own is still a part of what lies around it.
  const hasOwnNames = scope instanceof Names && scope !== scopeAt(element.parentNode);
  for (const holder of hasOwnNames && scope.outer ? [scope, scope.outer] : [scope]) {
    const refs = refsOf(holder);
    refs[name] = element;
    onEnd(() => plainOf(refs)[name] === element && delete refs[name], binding);
  }
}

/** `$refs`: each name gives the element in the nearest scope that has it. */
function refsSeenFrom(binding: Binding): Refs {
  const find = (scope: Scope | undefined, name: string): Element | undefined =>
    scope && (refsOf(scope)[name] ?? find(scope.outer, name));
  return new Proxy(
    {},
    { get: (_target, name) => (typeof name === 'string' ? find(binding.scope, name) : undefined) },
  );
}

/**
 * `$refs`: the elements that `at-ref` has named.
 *
 * @example
 * <input at-ref="name"> <button at-on="click: $refs.name.focus()">Edit</button>
 */
export function install(): void {
  builtin('$refs', refsSeenFrom);
}
