import { isBlank } from '../../../kernel/dom/nodes.js';
import { findScope } from '../../../kernel/expression/scope.js';
import { isMarker } from '../../../kernel/lifecycle/markers/markers.js';
import { UnknownName } from '../../../kernel/lifecycle/names/names.js';
import { directiveAttribute } from '../../../kernel/lifecycle/registry/behaviours.js';
import { type Binding, failures } from '../../../kernel/lifecycle/registry/binding.js';

/** A directive that stays as the author wrote it. */
export interface Undrawn {
  element: Element;
  attribute: string;
  message: string;
  /** Whether it would fail in a browser too. */
  breaksPage?: boolean;
  /** Whether it is drawn, and is only to be warned of. */
  isMistake?: boolean;
}

/** The directives to leave alone, each as `attribute=value` and the reason. */
export type Skips = [directive: string, reason: string][];

export function skipOf(binding: Binding, reason: string): Skips[number] {
  return [keyOf(binding), reason];
}

/** The bindings that have failed, and are still there, each with the reason. */
export function lastingFailures(): [Binding, string][] {
  const isLasting = ([{ ended, scope }, error]: [Binding, unknown]): boolean =>
    !ended && !(error instanceof UnknownName && findScope(scope, error.missing));
  return [...failures].filter(isLasting).map(([binding, error]) => [binding, reasonOf(error)]);
}

export function noteOn({ element, match }: Binding, message: string): Undrawn {
  const attribute = match.behaviour.attr;
  const isInSight = attribute === directiveAttribute('show') && !element.hasAttribute('hidden');
  const hint = isInSight ? ' It shows until the script comes, unless you add hidden.' : '';
  return { element, attribute, message: message + hint };
}

/** Keeps the directives off what has spoilt an earlier try at the page. */
export class Skipped {
  /** The bindings that are left alone. An `at-else` that only follows one has no reason. */
  readonly bindings = new Map<Binding, string | undefined>();
  readonly #reasons: Map<string, string>;
  readonly #elements = new Set<Node>();

  constructor(skips: Skips) {
    this.#reasons = new Map(skips);
  }

  /** Whether a binding that is about to connect is to do nothing. */
  skips(binding: Binding, name: string): boolean {
    if (this.#reasons.size === 0) return false;
    const { element } = binding;
    if (this.covers(element)) return true;
    const reason = this.#reasons.get(keyOf(binding));
    const isAfterSkipped = name === 'else' && this.covers(nodeBefore(element));
    if (reason === undefined && !isAfterSkipped) return false;
    this.bindings.set(binding, reason);
    this.#elements.add(element);
    // The rows that a server has rendered for a template follow it.
    let row = name === 'for' ? element.nextElementSibling : null;
    for (; row?.hasAttribute(directiveAttribute('row')); row = row.nextElementSibling) {
      this.#elements.add(row);
    }
    return true;
  }

  /** Whether a node is, or lies in, an element that is left alone. */
  covers(node: Node | null): boolean {
    if (!node || this.#elements.size === 0) return false;
    return this.#elements.has(node) || this.covers(node.parentNode);
  }

  notes(): Undrawn[] {
    return [...this.bindings].flatMap(([binding, reason]) =>
      reason ? noteOn(binding, reason) : [],
    );
  }
}

/** A branch that waits has only its markers there. */
function nodeBefore(element: Element): Node | null {
  let node = element.previousSibling;
  while (node && isBlank(node) && !isMarker(node)) node = node.previousSibling;
  return node;
}

function keyOf({ match, value }: Binding): string {
  return `${match.behaviour.attr}=${value}`;
}

function reasonOf(error: unknown): string {
  if (error instanceof UnknownName) {
    return `The page's markup does not declare "${error.missing}". If a script does, give that at-build.`;
  }
  return String((error as Error | undefined)?.message ?? error);
}
