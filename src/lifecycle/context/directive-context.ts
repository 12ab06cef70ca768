import { type Entry, parseEntries } from '../../expression/entries.js';
import { refuse } from '../../queue/report.js';
import { Effect } from '../../signals/effect.js';
import { Owner, runIn } from '../../signals/owner.js';
import { compileAssignment, evaluate } from '../expressions/evaluate.js';
import { reportLaterCopy } from '../names/provide.js';
import type { Binding } from '../registry/binding.js';
import { attributeName } from '../registry/register.js';
import { addDirective, directives } from '../registry/start.js';
import { ElementContext, runFor } from './element-context.js';

/**
 * What a directive's `setup` is given: a Lifecycle's context, and the means to run expressions.
 *
 * @example
 * directive('log', ({ value, evaluate, effect }) => effect(() => console.log(evaluate(value))));
 */
export class DirectiveContext extends ElementContext {
  /** The value, read as `label: expression; label: expression`. */
  get entries(): Entry[] {
    return parseEntries(this.value);
  }

  /** Gives the value of an expression, in the element's scope. */
  get evaluate(): (text: string) => unknown {
    return (text) => evaluate(this.binding, text);
  }

  /** Assigns to a name or a member, in the element's scope. */
  get assign(): (text: string, value: unknown) => void {
    return (text, value) => compileAssignment(text)(this.binding, value);
  }

  /** Runs now, when what it read changes, and after a `refresh`, until the element disconnects. */
  get effect(): (callback: ConstructorParameters<typeof Effect>[0]) => void {
    return (callback) => {
      const owner = new Owner(this.binding);
      const { reaction } = runIn(owner, () => new Effect(callback));
      owner.repair = () => reaction.execute();
    };
  }
}

/** Adds a user's directive, whose `setup` gets a context of the given class. */
export function addCustomDirective<Context extends DirectiveContext>(
  name: string,
  setup: (context: Context) => unknown,
  ContextClass: new (binding: Binding) => Context,
): void {
  if (typeof setup !== 'function') refuse('Write directive(name, (context) => …).');
  if (directives.has(name) && !directives.get(name)!.live)
    refuse(`"${name}" is a built-in directive. Choose another name.`);
  reportLaterCopy();
  addDirective({
    name: attributeName(name),
    order: 'output',
    live: new Set(),
    connect: (binding) => runFor(binding, () => setup(new ContextClass(binding))),
  });
}
