import type { AnyNode, CallExpression } from 'acorn';
import { nameIn, stringIn } from '../../javascript.js';
import { keep } from '../keep.js';
import { callOf, chainAfter, keyOf, parentOf } from './code.js';

/** A `$persist(…).as(…).using(…)`. */
export interface Persisted {
  /** All of that. */
  whole: AnyNode;
  initial: AnyNode;
  /** The field that it is the value of. */
  field?: string;
  /** The key that `as` gives. */
  alias?: string;
  storage: 'localStorage' | 'sessionStorage';
}

/** Reads what follows a `$persist`. */
export function readPersisted(node: AnyNode): Persisted {
  const first = callOf(node);
  if (!first?.arguments[0]) keep('$persist has no value.');
  const chain = chainAfter(first);
  const given = (method: string): AnyNode | undefined =>
    chain.find(({ name }) => name === method)?.call.arguments[0];
  const [as, using] = [given('as'), given('using')];
  const storage = using ? nameIn(using) : 'localStorage';
  if (storage !== 'localStorage' && storage !== 'sessionStorage')
    keep('$persist uses a storage of its own.');
  if (as && !stringIn(as)) keep('The key of $persist is not written out.');
  const whole = chain.at(-1)?.call ?? first;
  const parent = parentOf(whole);
  const field = parent.type === 'Property' ? keyOf(parent) : undefined;
  return { whole, initial: first.arguments[0], field, alias: stringIn(as), storage };
}

/** The call of `$persist` that a value starts with, if it does. */
export function persistCallIn(value: AnyNode | undefined): CallExpression | undefined {
  if (value?.type !== 'CallExpression') return undefined;
  if (nameIn(value.callee) === '$persist') return value;
  return value.callee.type === 'MemberExpression' ? persistCallIn(value.callee.object) : undefined;
}
