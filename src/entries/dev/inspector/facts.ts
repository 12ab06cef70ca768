// What there is to know about an element.
import { parentOf } from '../../../kernel/dom/nodes.js';
import { parseEntries } from '../../../kernel/expression/entries.js';
import type { Scope } from '../../../kernel/expression/scope.js';
import { compile } from '../../../kernel/lifecycle/expressions/evaluate.js';
import { pageNames } from '../../../kernel/lifecycle/names/names.js';
import { scopeAt } from '../../../kernel/lifecycle/names/scopes.js';
import { registry } from '../../../kernel/lifecycle/registry/behaviours.js';
import { Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { nodeOwnersOf } from '../../../kernel/lifecycle/registry/node-owners.js';
import { Row } from '../../../page/lists/row.js';

/** A directive of an element. One that acts, as a handler does, has no values. */
export interface Directive {
  attribute: string;
  source: string;
  values: { label: string; read(): unknown }[];
}

/** The variables that are declared in one place. */
export interface Declaration {
  scope: Scope;
  names: string[];
  /** There is none for what a script gives to the whole page. */
  element?: Element;
  how: string;
}

const WITH_ONE_VALUE = ['text', 'html', 'show', 'if', 'else', 'trap'];
const WITH_LABELS = ['bind', 'class', 'style'];

export function directivesOf(element: Element): Directive[] {
  const { prefix } = registry;
  const bindings = nodeOwnersOf(element).filter((owner) => owner instanceof Binding);
  const sources = new Map(bindings.map(({ match, value }) => [match.behaviour.attr, value]));
  const written = [...element.attributes].filter(({ name }) => name.startsWith(prefix));
  const all = new Map([...written.map(({ name, value }) => [name, value] as const), ...sources]);
  const hostFor = (attribute: string): Binding =>
    bindings.find(({ match }) => match.behaviour.attr === attribute) ??
    ({ element, scope: scopeAt(element) } as Binding);
  return [...all].map(([attribute, source]) => ({
    attribute,
    source,
    values: expressionsIn(attribute.slice(prefix.length), source)
      // To work such a value out again would send a request.
      .filter(({ expression }) => expression && !expression.includes('$fetch'))
      .map(({ label, expression }) => ({
        label,
        read: () => compile(expression)(scopeAt(element), hostFor(attribute)),
      })),
  }));
}

function expressionsIn(name: string, source: string): { label: string; expression: string }[] {
  if (WITH_ONE_VALUE.includes(name)) return [{ label: '', expression: source }];
  if (WITH_LABELS.includes(name)) return parseEntries(source, true);
  if (name === 'model') return parseEntries(source).slice(0, 1);
  if (name === 'derived') {
    return parseEntries(source, true).map(({ label }) => ({ label, expression: label }));
  }
  const list = name === 'for' && /\s(?:in|of)\s(.+)/s.exec(source)?.[1];
  return list ? [{ label: '', expression: list }] : [];
}

/** The variables that an element sees, the nearest first. One that is hidden is left out. */
export function declarationsAt(element: Element): Declaration[] {
  const seen = new Set<string>();
  return scopesAt(element).flatMap((scope) => {
    const names = (scope.names?.() ?? []).filter((name) => !seen.has(name));
    for (const name of names) seen.add(name);
    if (names.length === 0) return [];
    if (scope === pageNames) return { scope, names, how: 'The whole page' };
    const holder = pathTo(element).find((ancestor) => scopesAt(ancestor).includes(scope));
    return { scope, names, element: holder, how: howDeclared(scope, holder) };
  });
}

function howDeclared(scope: Scope, element: Element | undefined): string {
  const { prefix } = registry;
  if (scope instanceof Row) return `${prefix}for`;
  const attributes = ['state', 'derived', 'page-for'].map((name) => prefix + name);
  return attributes.filter((name) => element?.hasAttribute(name)).join(', ') || 'A script';
}

function scopesAt(element: Element): Scope[] {
  const scopes: Scope[] = [];
  for (let scope: Scope | undefined = scopeAt(element); scope; scope = scope.outer) {
    scopes.push(scope);
  }
  return scopes;
}

/** The elements from the top of the page down to one, through shadow roots. */
export function pathTo(element: Element): Element[] {
  const path: Element[] = [];
  for (let node: Node | null = element; node; node = parentOf(node)) {
    if (node instanceof Element) path.unshift(node);
  }
  return path;
}

export function hasDirectives(element: Element): boolean {
  const isDirective = (name: string): boolean => name.startsWith(registry.prefix);
  return !element.localName.startsWith('attune-') && element.getAttributeNames().some(isDirective);
}

/** The elements of the page in their order, with those in open shadow roots. */
export function elementsOf(root: ParentNode): Element[] {
  return [...root.querySelectorAll('*')].flatMap((element) => {
    const inner = !element.localName.startsWith('attune-') && element.shadowRoot;
    return inner ? [element, ...elementsOf(inner)] : element;
  });
}

/** An element as a selector would name it. */
export function nameOf(element: Element): string {
  const id = element.getAttribute('id');
  const [className] = element.classList;
  return element.localName + (id ? `#${id}` : className ? `.${className}` : '');
}
