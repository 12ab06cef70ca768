// A page's own directives and `$names`. They enter the registry as the built-in ones do, and are
// given a context in place of the binding itself.
import { type Entry, parseEntries } from '../kernel/expression/entries.js';
import { builtin as addBuiltin } from '../kernel/lifecycle/expressions/builtin.js';
import { compileAssignment, evaluate } from '../kernel/lifecycle/expressions/evaluate.js';
import { expectSnapshots } from '../kernel/lifecycle/markers/copies.js';
import type { Binding } from '../kernel/lifecycle/registry/binding.js';
import {
  directive as addDirective,
  type DirectiveOptions,
  directives,
  reportLaterCopy,
} from '../kernel/lifecycle/registry/directive.js';
import { attributeName, unregister } from '../kernel/lifecycle/registry/register.js';
import { refuse } from '../kernel/queue/report.js';
import { Effect } from '../kernel/signals/effect.js';
import { Owner, runIn } from '../kernel/signals/owner.js';
import { showCopyFor } from '../page/regions/copies.js';
import { ContextForLifecycle, type LifecycleContext, lacking } from './lifecycle.js';

type EffectCallback = ConstructorParameters<typeof Effect>[0];

/**
 * What a directive or a `$name` is given: a Lifecycle's context, and the means to run expressions.
 *
 * @example
 * const log = ({ value, evaluate, effect }: DirectiveContext) => effect(() => console.log(evaluate(value)));
 */
export interface DirectiveContext<Parsed = unknown> extends LifecycleContext {
  /** What the directive's `parse` made of the value. */
  readonly parsed: Parsed;
  /** The value, read as `label: expression; label: expression`. */
  readonly entries: Entry[];
  /** Gives the value of an expression, in the element's scope. */
  readonly evaluate: (text: string) => unknown;
  /** Assigns to a variable or a member, in the element's scope. */
  readonly assign: (text: string, value: unknown) => void;
  /** Runs now, when what it read changes, and after a `refresh`, until the element disconnects. */
  readonly effect: (callback: EffectCallback) => void;
  /**
   * Shows a copy of what the directive `claims`, or of its template's content, which also sees
   * these variables. The copy goes when the effect that made it runs again, or on `remove()`.
   */
  readonly showCopy: (variables?: object) => {
    /** The copy's top elements. */
    elements: Element[];
    /** Takes the copy off the page. */
    remove(): void;
  };
}

/**
 * Adds the directive `at-name`, from a function that connects it or from options.
 *
 * @example
 * directive('title', ({ value, evaluate, effect }) => {
 *   effect(() => { document.title = String(evaluate(value)); });
 * });
 */
export function directive<Parsed>(
  name: string,
  definition:
    | DirectiveOptions<Parsed, DirectiveContext<Parsed>>
    | ((context: DirectiveContext) => unknown),
): void {
  const options = typeof definition === 'function' ? { connect: definition } : definition;
  if (typeof options?.connect !== 'function') refuse('Write directive(name, (context) => …).');
  const key = attributeName(name);
  const existing = directives.get(key);
  if (existing && !existing.live) refuse(`"${name}" is a built-in directive. Choose another name.`);
  if (existing) unregister(existing);
  directives.delete(key);

  reportLaterCopy();
  if (HAS_SHOW_COPY) expectSnapshots();
  addDirective<Parsed>(key, {
    ...options,
    connect: (binding) => options.connect(new ContextForDirective(binding)),
  });
}

/**
 * Adds a name that every expression has. `make` gives its value each time that it is read.
 *
 * @example
 * builtin('$tag', ({ element }) => element.localName); // <b at-text="$tag"></b>
 */
export function builtin(name: string, make: (context: DirectiveContext) => unknown): void {
  if (typeof make !== 'function') refuse(`Write builtin('${name}', (context) => …).`);
  addBuiltin(name, (binding) => {
    const context = contexts.get(binding) ?? new ContextForDirective(binding);
    contexts.set(binding, context);
    return make(context);
  });
}

/** A `$name` is given the same context each time that one directive reads it. */
const contexts = /* @__PURE__ */ new WeakMap<Binding, DirectiveContext>();

class ContextForDirective<Parsed> extends ContextForLifecycle implements DirectiveContext<Parsed> {
  get parsed(): Parsed {
    return this.binding.parsed as Parsed;
  }

  get entries(): Entry[] {
    return parseEntries(this.value);
  }

  get evaluate(): DirectiveContext['evaluate'] {
    return (text) => evaluate(this.binding, text);
  }

  get assign(): DirectiveContext['assign'] {
    return (text, value) => compileAssignment(text)(this.binding, value);
  }

  get effect(): DirectiveContext['effect'] {
    return (callback) => {
      const owner = new Owner(this.binding);
      const { reaction } = runIn(owner, () => new Effect(callback));
      owner.repair = () => reaction.execute();
    };
  }

  get showCopy(): DirectiveContext['showCopy'] {
    return HAS_SHOW_COPY ? showCopyFor(this.binding) : lacking('showCopy');
  }
}
