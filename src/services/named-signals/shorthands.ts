import { attributeName } from '../../kernel/lifecycle/registry/register.js';
import type { RunContext } from '../../kernel/signals/run.js';
import { Derived } from './derived.js';
import { Let } from './let.js';

/**
 * Short ways to make signals.
 *
 * @example
 * const count = _.l(0);
 * output.setAttribute(count.attr, 'textContent');
 */
export const _ = {
  /** A `Let` with a made-up `.attr`. */
  l: <T>(value: T) => new Let(value, attributeName()) as Let<T> & { attr: string },
  /** A `Derived` with a made-up `.attr`. */
  d: <T>(derive: (context: RunContext) => T | PromiseLike<T>) =>
    new Derived(derive, attributeName()) as Derived<T> & { attr: string },
  /** A `Let` that reflects nowhere. */
  lD: <T>(value: T): Let<T> => new Let(value),
  /** A `Derived` that reflects nowhere. */
  dD: <T>(derive: (context: RunContext) => T | PromiseLike<T>): Derived<T> => new Derived(derive),
};
