import { toCamelCase } from '../../kernel/dom/case.js';
import { output } from '../../kernel/dom/output.js';
import { targetWriter } from '../../kernel/dom/writers.js';
import { findScope, type Scope, writeSignal } from '../../kernel/expression/scope.js';
import { awaitName } from '../../kernel/lifecycle/names/names.js';
import { namesAt } from '../../kernel/lifecycle/names/scopes.js';
import type { Behaviour, Binding } from '../../kernel/lifecycle/registry/binding.js';
import { addBehaviour, unregister } from '../../kernel/lifecycle/registry/register.js';
import { Memo } from '../../kernel/signals/memo.js';
import { type Owner, onEnd, running, untrack } from '../../kernel/signals/owner.js';
import { react } from '../../kernel/signals/reaction.js';
import { unwrap } from '../../kernel/signals/readable.js';
import { Signal } from '../../kernel/signals/signal.js';
import { isField } from '../fields/field.js';
import { bindField } from '../fields/two-way.js';

/**
 * What a value reflects under is a name in the scopes too, so the nearest wins and a late one
 * arrives, as with any name. This mark keeps it apart from those that expressions can write.
 */
export const REFLECTED = '@';

/** The standard attributes whose properties are spelt otherwise, such as `tabIndex`. */
const UNLIKE_THEIR_PROPERTIES = /* @__PURE__ */ new Set([
  'accesskey',
  'autoplay',
  'class',
  'colspan',
  'contenteditable',
  'crossorigin',
  'datetime',
  'for',
  'formaction',
  'inputmode',
  'itemprop',
  'maxlength',
  'minlength',
  'novalidate',
  'readonly',
  'rowspan',
  'tabindex',
]);

/** One behaviour for each attribute, with the count of those who need it. */
const reflected = /* @__PURE__ */ new Map<string, Behaviour & { users: number }>();

/** The name in expressions for an attribute: `user-name` and `data-user-name` are `userName`. */
export function nameFor(attr: string): string {
  return toCamelCase(attr.replace(/^data-/, ''));
}

/**
 * Reflects a signal into the elements within `root` that have the attribute, until `owner` ends.
 */
export function reflectSignal(
  signal: Signal<unknown>,
  attr: string,
  root: Node,
  owner: Owner,
): void {
  const attrs = attr.startsWith('data-') ? [attr] : [attr, `data-${attr}`];
  const names = [nameFor(attr), ...attrs.map((name) => REFLECTED + name)];
  namesAt(root).add(Object.fromEntries(names.map((name) => [name, signal])), names, owner);
  for (const name of attrs) reflectAttribute(name, owner);
}

/** Has elements with the attribute show what their scope reflects under it, until `owner` ends. */
export function reflectAttribute(attr: string, owner: Owner): void {
  const behaviour = reflected.get(attr) ?? {
    attr,
    order: 'output',
    connect,
    live: new Set(),
    users: 0,
  };
  if (behaviour.users++ === 0) addBehaviour(behaviour);
  reflected.set(attr, behaviour);
  onEnd(() => {
    behaviour.users--;
    if (behaviour.users > 0) return;
    reflected.delete(attr);
    unregister(behaviour);
  }, owner);
}

/** Whether the attribute means something on this element already. A name never hijacks one. */
export function isRealAttribute(element: Element, attr: string): boolean {
  if (UNLIKE_THEIR_PROPERTIES.has(attr) || attr.startsWith('aria-')) return true;
  return toCamelCase(attr) in Object.getPrototypeOf(element);
}

function connect(binding: Binding): void {
  const { element, value, match } = binding;
  if (isRealAttribute(element, match.behaviour.attr)) return;
  const name = REFLECTED + match.behaviour.attr;
  const targets = value.match(/[^;\s]+/g) ?? ['textContent'];
  react(() => {
    const owner = running.owner ?? binding;
    const scope = findScope(binding.scope, name);
    if (!scope) return awaitName(name);
    for (const target of targets) bindTarget(owner, element, target, scope, name);
  });
}

function bindTarget(
  owner: Owner,
  element: Element,
  target: string,
  scope: Scope,
  name: string,
): void {
  const read = (): unknown => unwrap(scope.get(name));
  const held = untrack(() => scope.get(name));
  const isToggle = /checkbox|radio/.test((element as HTMLInputElement).type);
  const isReadOnly = held instanceof Signal && held.node instanceof Memo;
  if (isField(element) && !isReadOnly && target === (isToggle ? 'checked' : 'value')) {
    const write = (value: unknown): unknown =>
      writeSignal(scope.get(name), value) || scope.set(name, value);
    bindField(owner, element, { read, write });
  } else output(owner, element, { writer: targetWriter, target, read });
}
