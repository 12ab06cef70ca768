import { findScope } from '../../../kernel/expression/scope.js';
import { UnknownName } from '../../../kernel/lifecycle/names/names.js';
import { directiveAttribute } from '../../../kernel/lifecycle/registry/behaviours.js';
import { Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { directives } from '../../../kernel/lifecycle/registry/directive.js';

/** A directive that stays as the author wrote it. */
export interface Undrawn {
  element: Element;
  attribute: string;
  message: string;
  /** Whether it would fail in a browser too. */
  breaksPage?: boolean;
}

/** The lists and branches to leave alone, each as `attribute=value` and the reason. */
export type Skips = [directive: string, reason: string][];

/**
 * Gathers what fails while a page is drawn, and keeps the directives off the lists and branches
 * that have failed in an earlier try.
 */
export class Failures {
  readonly #errors: [Binding, unknown][] = [];
  readonly #reasonsToSkip: Map<string, string>;
  readonly #skipped = new Set<Node>();
  readonly #notes: Undrawn[] = [];

  constructor(skips: Skips) {
    this.#reasonsToSkip = new Map(skips);
    const errors = this.#errors;
    // A report would not do: it is made once for all that fail for one cause, and some come late.
    Binding.prototype.fail = function (error) {
      errors.push([this, error]);
    };
    for (const [name, behaviour] of directives) {
      const { connect } = behaviour;
      behaviour.connect = (binding) => (this.#skips(binding, name) ? undefined : connect(binding));
    }
  }

  sum(): { undrawn: Undrawn[]; toSkip: Skips } {
    const lasting = this.#errors.filter(
      ([{ ended, scope }, error]) =>
        !ended && !(error instanceof UnknownName && findScope(scope, error.missing)),
    );
    return {
      undrawn: [
        ...this.#notes,
        ...lasting.map(([binding, error]) => noteOn(binding, reasonOf(error))),
      ],
      toSkip: lasting
        .filter(([{ match }]) => match.behaviour.claims)
        .map(([binding, error]) => [keyOf(binding), reasonOf(error)]),
    };
  }

  #skips(binding: Binding, name: string): boolean {
    const { element } = binding;
    if (this.#isWithinSkipped(element)) return true;
    const reason = this.#reasonsToSkip.get(keyOf(binding));
    const isAfterSkipped = name === 'else' && this.#isWithinSkipped(element.previousElementSibling);
    if (reason === undefined && !isAfterSkipped) return false;
    if (reason !== undefined) this.#notes.push(noteOn(binding, reason));
    this.#skipped.add(element);
    // The rows that a server has rendered for a template follow it.
    let row = element.nextElementSibling;
    for (
      ;
      name === 'for' && row?.hasAttribute(directiveAttribute('row'));
      row = row.nextElementSibling
    ) {
      this.#skipped.add(row);
    }
    return true;
  }

  #isWithinSkipped(node: Node | null): boolean {
    if (!node || this.#skipped.size === 0) return false;
    return this.#skipped.has(node) || this.#isWithinSkipped(node.parentNode);
  }
}

function keyOf({ match, value }: Binding): string {
  return `${match.behaviour.attr}=${value}`;
}

function noteOn({ element, match }: Binding, message: string): Undrawn {
  return { element, attribute: match.behaviour.attr, message };
}

function reasonOf(error: unknown): string {
  if (error instanceof UnknownName) return `The page's markup does not declare "${error.missing}".`;
  return String((error as Error | undefined)?.message ?? error);
}
