import { Output, type OutputTarget } from '../../dom/output.js';
import { checkNotScript } from '../../dom/safety.js';
import type { Writer } from '../../dom/writers.js';
import { parseEntries, parseLabelled } from '../../expression/entries.js';
import { directiveAttribute } from '../registry/behaviours.js';
import type { Binding } from '../registry/binding.js';
import type { DirectiveOptions } from '../registry/directive.js';
import { compile, type Expression } from './evaluate.js';

/** One target of an element, with the expression that gives its value. */
export interface ExpressionTarget extends OutputTarget {
  readonly expression: Expression;
  /** Has the output write again when the browser has changed the target. */
  follow?(element: Element, output: Output): void;
}

class ExpressionOutput extends Output<ExpressionTarget> {
  declare readonly parent: Binding;

  protected element(): Element {
    return this.parent.element;
  }

  protected read(): unknown {
    return this.destination.expression(this.parent.scope, this.parent);
  }
}

/** A directive that keeps the targets that its value names up to date. */
export function outputDirective(
  parse: (value: string) => ExpressionTarget[],
  prepare?: DirectiveOptions['prepare'],
): DirectiveOptions<ExpressionTarget[]> {
  const connect = (binding: Binding<ExpressionTarget[]>): void => {
    for (const target of binding.parsed) {
      checkNotScript(binding.element, binding.match.behaviour.attr === directiveAttribute('text'));
      const output = new ExpressionOutput(binding, target);
      output.execute();
      target.follow?.(binding.element, output);
    }
  };
  return { parse, connect, prepare };
}

/** The target for a value that is one expression. */
export function whole(value: string, writer: Writer, resetValue?: unknown): ExpressionTarget[] {
  return [{ writer, target: '', resetValue, expression: compile(value) }];
}

/** A target for each `label: expression` pair of a value. `example` is shown for a mistake. */
export function labelled(
  value: string,
  example: string,
  writer: Writer,
  resetValue?: unknown,
): ExpressionTarget[] {
  return parseLabelled(value, example).map(({ label, expression }) => ({
    writer,
    target: label,
    resetValue,
    expression: compile(expression),
  }));
}

/** Tries the value as one expression, and then as `label: expression` pairs. */
export function wholeOrLabelled(
  value: string,
  example: string,
  writer: Writer,
): ExpressionTarget[] {
  // As an expression, the rest of such a label would pass for a comment.
  if (parseEntries(value, true)[0]?.label.includes('//'))
    return labelled(value, example, writer, null);
  try {
    return whole(value, writer, null);
  } catch (error) {
    // With no label in sight, the expression's own error is the one that helps.
    if (!parseEntries(value)[0]?.label) throw error;
    return labelled(value, example, writer, null);
  }
}
