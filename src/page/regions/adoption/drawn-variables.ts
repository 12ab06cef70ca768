import { signalNamed } from '../../../kernel/lifecycle/names/names.js';
import { namesAt } from '../../../kernel/lifecycle/names/scopes.js';
import { Binding, STAGES } from '../../../kernel/lifecycle/registry/binding.js';
import { directives } from '../../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../../kernel/queue/report.js';
import { notYet } from '../../../kernel/signals/not-yet.js';
import { running } from '../../../kernel/signals/owner.js';

/**
 * The attribute that names an element's `at-derived` variables that `attune build` had to wait for.
 */
export const DRAWN_FROM = 'data-attune-awaited';

/** How far a variable of `at-derived` has come. */
export interface Progress {
  readonly pending?: boolean;
  readonly error?: unknown;
}

/** Keeps what a built page has drawn from a file until that file has been fetched again. */
export function install(): void {
  afterDerived((binding) => {
    const waiting = new Set(binding.element.getAttribute(DRAWN_FROM)?.split(' '));
    binding.element.removeAttribute(DRAWN_FROM);
    beforeEachRead(binding, [...waiting], (name, progress) => {
      if (!waiting.has(name)) return;
      if (progress.pending) waitToDraw(name, progress);
      else waiting.delete(name);
    });
  });
}

/** Calls back for each `at-derived`, as soon as its variables are there. */
export function afterDerived(callback: (binding: Binding) => void): void {
  const derived = directives.get('derived');
  if (!derived) return;
  const { connect } = derived;
  derived.connect = (binding) => {
    connect(binding);
    callback(binding);
  };
}

/**
 * Calls back before each read of some of a binding's variables. What it throws, the read throws.
 */
export function beforeEachRead(
  binding: Binding,
  names: string[],
  callback: (name: string, progress: Progress) => void,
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
 * Stops the running code until a variable has come, if that code draws. Handlers and effects go on.
 */
export function waitToDraw(name: string, progress: Progress): void {
  let owner = running.reader && running.owner;
  while (owner && !(owner instanceof Binding)) owner = owner.parent;
  if (!owner || STAGES.indexOf(owner.match.behaviour.order) >= STAGES.indexOf('events')) return;
  notYet(() => progress.pending);
  refuse(`"${name}" has not been loaded yet.`);
}
