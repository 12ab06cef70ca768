import { signalNamed } from '../../../kernel/lifecycle/names/names.js';
import { namesAt } from '../../../kernel/lifecycle/names/scopes.js';
import { Binding, STAGES } from '../../../kernel/lifecycle/registry/binding.js';
import { refuse } from '../../../kernel/queue/report.js';
import { notYet } from '../../../kernel/signals/not-yet.js';
import { running } from '../../../kernel/signals/owner.js';
import type { Signal } from '../../../kernel/signals/signal.js';
import { mergeIntoFile } from './carried-items.js';
import { isInGuess } from './guesses.js';

/**
 * The attribute that names an element's `at-derived` variables that `attune build` had to wait for.
 */
export const AWAITED = 'data-attune-awaited';

type Variable = Partial<Signal<unknown>>;

/** Keeps what a built page has drawn from a file until that file has been fetched again. */
export function awaitFiles(binding: Binding): void {
  const waiting = new Set(binding.element.getAttribute(AWAITED)?.split(' '));
  if (waiting.size === 0) return;
  binding.element.removeAttribute(AWAITED);
  beforeEachRead(binding, [...waiting], (name, variable) => {
    if (!waiting.has(name)) return;
    if (variable.pending) return waitToDraw(name, variable);
    waiting.delete(name);
    if (!variable.error) mergeIntoFile(variable.value);
  });
}

/**
 * Calls back before each read of some of a binding's variables. What it throws, the read throws.
 */
export function beforeEachRead(
  binding: Binding,
  names: string[],
  callback: (name: string, variable: Variable) => void,
): void {
  const { element, isFresh } = binding;
  const scope = namesAt(element, isFresh);
  for (const name of names.filter((name) => scope.has(name))) {
    const signal = signalNamed(scope, name) ?? {};
    const get = (): unknown => {
      callback(name, signal);
      return signal;
    };
    scope.add(Object.defineProperty({}, name, { get }), [name], binding, isFresh);
  }
}

/**
 * Stops the running code until a variable has come, if that code draws, or is there only on a guess.
 * Other handlers and effects go on, as they do on the plain page.
 */
export function waitToDraw(name: string, variable: Variable): void {
  let owner = running.owner;
  while (owner && !(owner instanceof Binding)) owner = owner.parent;
  if (!owner) return;
  const stage = STAGES.indexOf(owner.match.behaviour.order);
  const draws = running.reader && stage < STAGES.indexOf('events');
  if (!draws && !isInGuess(owner)) return;
  notYet(() => variable.pending);
  refuse(`"${name}" has not been loaded yet.`);
}
