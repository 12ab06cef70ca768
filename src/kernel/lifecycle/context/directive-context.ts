import { type Entry, parseEntries } from '../../expression/entries.js';
import { Effect } from '../../signals/effect.js';
import { Owner, runIn } from '../../signals/owner.js';
import { compileAssignment, evaluate } from '../expressions/evaluate.js';
import type { Binding } from '../registry/binding.js';
import { type ElementContext, installElementContext } from './element-context.js';
import { addContextMembers } from './members.js';

type EffectCallback = ConstructorParameters<typeof Effect>[0];

/** What a directive is given: a Lifecycle's context, and the means to run expressions. */
export interface ExpressionContext<Parsed = unknown> extends ElementContext {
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

/** Makes every binding an `ExpressionContext`, for the directives and `$names` that a page adds. */
export function install(): void {
  installElementContext();
  addContextMembers({
    entries: (binding) => parseEntries(binding.value),
    evaluate: (binding) => (text: string) => evaluate(binding, text),
    assign: (binding) => (text: string, value: unknown) => compileAssignment(text)(binding, value),
    effect: (binding) => (callback: EffectCallback) => addEffect(binding, callback),
  });
}

function addEffect(binding: Binding, callback: EffectCallback): void {
  const owner = new Owner(binding);
  const { reaction } = runIn(owner, () => new Effect(callback));
  owner.repair = () => reaction.execute();
}
