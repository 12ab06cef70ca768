import type { Owner } from '../signals/owner.js';
import { Reaction } from '../signals/reaction.js';
import { checkNotScript } from './safety.js';
import type { Writer } from './writers.js';

/** How to write one target of an element. All rows of a list share one. */
export interface OutputTarget {
  readonly writer: Writer;
  readonly target: string;
  /** The value that takes back what was written. Text has none: it stays. */
  readonly resetValue?: unknown;
}

/**
 * The effect that keeps one target of one element equal to a value. Directives and named signals
 * differ only in where the value comes from.
 */
export abstract class Output<Kind extends OutputTarget = OutputTarget> extends Reaction {
  protected readonly destination: Kind;
  private previous: unknown = undefined;

  constructor(parent: Owner | undefined, destination: Kind) {
    super(parent);
    this.destination = destination;
  }

  protected abstract element(): Element;

  protected abstract read(): unknown;

  protected compute(): void {
    this.write(this.read());
  }

  override repair(): void {
    this.execute();
  }

  override revert(): void {
    const { resetValue, target } = this.destination;
    // A morph that removes the directive may have given the attribute a value of its own.
    const isOurs =
      typeof this.previous === 'string' && this.element().getAttribute(target) === this.previous;
    if (isOurs || resetValue !== undefined) this.write(resetValue);
  }

  private write(value: unknown): void {
    const { writer, target } = this.destination;
    this.previous = writer(this.element(), target, value, this.previous);
  }
}

class CallbackOutput extends Output<OutputTarget & { element: Element; read(): unknown }> {
  protected element(): Element {
    return this.destination.element;
  }

  protected read(): unknown {
    return this.destination.read();
  }
}

/** Keeps a target of an element equal to what `read` gives, until `owner` ends. */
export function output(
  owner: Owner | undefined,
  element: Element,
  destination: OutputTarget & { read(): unknown },
): Output {
  checkNotScript(element);
  const effect = new CallbackOutput(owner, { ...destination, element });
  effect.execute();
  return effect;
}
