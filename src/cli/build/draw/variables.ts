// A variable that is not known, or not yet, throws when it is read. So neither a guess nor a loading
// text is drawn.
import { parseLabelled } from '../../../kernel/expression/entries.js';
import { parse } from '../../../kernel/expression/parse.js';
import type { Scope } from '../../../kernel/expression/scope.js';
import type { Field } from '../../../kernel/expression/syntax.js';
import { compiler } from '../../../kernel/lifecycle/expressions/evaluate.js';
import { pageNames } from '../../../kernel/lifecycle/names/names.js';
import { provideAt } from '../../../kernel/lifecycle/names/provide.js';
import { namesAt } from '../../../kernel/lifecycle/names/scopes.js';
import type { Behaviour, Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { Source, track } from '../../../kernel/signals/graph.js';
import { awaitedBy } from '../../../kernel/signals/not-yet.js';
import { plainOf } from '../../../kernel/signals/reactive.js';
import {
  AWAITED,
  beforeEachRead,
  waitToDraw,
} from '../../../page/regions/adoption/drawn-variables.js';
import { forOnePage } from './leave.js';

/** Whatever reads a variable that had to be waited for subscribes to this. */
export const FILE = new Source();
/** The scopes whose `at-state` starts from such a variable. */
export const scopesFromFiles = new WeakSet<Scope>();
/** The values of all `at-state` and `at-derived` attributes. */
export const declarations = forOnePage(new Set<string>());
/** The variables that `at-persist` keeps. */
export const storedNames = forOnePage(new Set<string>());

/** The objects that the page's files have given. */
export const fetchedObjects = new WeakSet<object>();

const awaited = forOnePage(new Map<Element, Set<string>>());
let readsOfFiles = 0;

export function connectDerived(binding: Binding, builtIn: Behaviour): void {
  builtIn.connect(binding);
  const { element, value } = binding;
  declarations.add(value);
  element.removeAttribute(AWAITED);
  const entries = parseLabelled(value, '');
  const names = entries.map(({ label }) => label);
  const fetching = entries.filter(({ expression }) => expression.includes('$fetch'));
  beforeEachRead(binding, names, (name, variable) => {
    const { pending } = variable;
    if (pending) awaited.set(element, new Set(awaited.get(element)).add(name));
    if (awaited.get(element)?.has(name)) {
      track(FILE);
      readsOfFiles++;
    }
    if (pending) waitToDraw(name, variable);
    else if (variable.error) {
      awaited.get(element)?.delete(name);
      throw variable.error;
    } else if (fetching.some(({ label }) => label === name)) noteFetched(variable.value);
  });
}

function noteFetched(held: unknown): void {
  const value = plainOf(held);
  if (typeof value !== 'object' || value === null || fetchedObjects.has(value)) return;
  fetchedObjects.add(value);
  Object.values(value).forEach(noteFetched);
}

export function connectPersist(binding: Binding): void {
  for (const { name } of binding.parsed as { name: string }[]) storedNames.add(name);
}

/** Marks the elements whose variables had to be waited for. */
export function writeOutVariables(): void {
  for (const [element, names] of awaited) {
    if (names.size > 0) element.setAttribute(AWAITED, [...names].sort().join(' '));
  }
}

/** One unknown value in `at-state`, such as the time, does not keep the others from being drawn. */
export function connectState(binding: Binding, builtIn: Behaviour): void {
  declarations.add(binding.value);
  const readsBefore = readsOfFiles;
  try {
    builtIn.connect(binding);
  } catch (error) {
    if (awaitedBy(binding)) throw error;
    const node = parse(binding.value);
    if (node.kind === 'object' && node.fields.every(({ key }) => key?.kind === 'literal')) {
      const members = node.fields.map((field) => memberFor(field, binding));
      provideAt(binding, Object.defineProperties({}, Object.assign({}, ...members)));
    } else {
      // It may declare any name, so none from further out can be trusted below it.
      namesAt(binding.element).outer = pageNames;
      throw error;
    }
  }
  if (readsOfFiles > readsBefore) scopesFromFiles.add(binding.scope);
}

function memberFor(field: Field, binding: Binding): PropertyDescriptorMap {
  const evaluate = compiler.compile({ kind: 'object', fields: [field] });
  try {
    return Object.getOwnPropertyDescriptors(evaluate(binding.scope, binding));
  } catch (error) {
    const name = field.key?.kind === 'literal' ? String(field.key.value) : '';
    const get = (): never => {
      throw error;
    };
    return { [name]: { get, configurable: true } };
  }
}
