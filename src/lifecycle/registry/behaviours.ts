import { canBeQueried, contains, elementsIn, isElement, withAttribute } from '../../dom/nodes.js';
import { shared } from '../../queue/shared.js';
import type { Binding } from './binding.js';

/**
 * The order in which the behaviours of one element apply, whatever their order in the tag.
 * `setup` is early enough to provide the variables that content and outputs use. `input` comes
 * after a field's `value` or `max` is bound, and before handlers, which must find the state written.
 *
 * @example
 * STAGES.indexOf('state') < STAGES.indexOf('output');
 */
export const STAGES = [
  'presence',
  'state',
  'stored',
  'url',
  'derived',
  'refs',
  'setup',
  'content',
  'output',
  'input',
  'events',
  'after-children',
] as const;

/**
 * When a behaviour applies, among those of its element.
 *
 * @example
 * const order: Stage = 'after-children';
 */
export type Stage = (typeof STAGES)[number];

/**
 * What happens to each element that has an attribute. Lifecycles and directives are both this.
 *
 * @example
 * const behaviour: Behaviour = { attr: 'auto-focus', order: 'setup', connect };
 */
export interface Behaviour {
  attr: string;
  readonly order: Stage;
  /** It may be async, and may return a cleanup. */
  connect(binding: Binding): unknown;
  /** Reads a value. It needs no page, so that files can be checked too. */
  parse?(value: string): unknown;
  /** What it takes as a pattern, which nothing else may connect to. */
  readonly claims?: 'element' | 'children';
  /** Readies an element of a pattern, once, so that each copy has less to do. */
  prepare?(element: Element): void;
  /** Where it applies, if not everywhere. */
  readonly documentScope?: ParentNode;
  /** Whether it stays connected when the attribute's value changes. */
  readonly ignoresValue?: boolean;
  /** Its bindings, kept only by a behaviour that can be unregistered. */
  readonly live?: Set<Binding>;
}

/**
 * A behaviour with the attribute value that it found. All rows of a list share one.
 *
 * @example
 * const [first]: Match[] = matchesOn(element);
 */
export interface Match {
  readonly behaviour: Behaviour;
  readonly value: string;
}

/**
 * Marks the top elements of rows and branches, to tell them from copies that other code made.
 *
 * @example
 * row.hasAttribute(GENERATED);
 */
export const GENERATED = 'data-attune-made';

/** A browser tries a list's selectors one by one, so past this many a plain walk is faster. */
const MOST_SELECTORS = 100;

const NO_BEHAVIOURS: ReadonlySet<Behaviour> = /* @__PURE__ */ new Set();

/**
 * The registered behaviours.
 *
 * @example
 * registry.byAttribute.has('at-text');
 */
export const registry = {
  byAttribute: /* @__PURE__ */ new Map<string, Set<Behaviour>>(),
  /** Goes up with each change, which outdates the plans of patterns. */
  version: 0,
  /** The selectors that find every element that may have bindings. Cleared with each change. */
  selectors: undefined as string[] | undefined,
  /** The prefix of the directives, if this copy of Attune is the one that attaches them. */
  prefix: '',
  /** Whether what is being registered is built in, and not the page's own. */
  isInstalling: false,
};

/**
 * The attribute of a directive, under the page's prefix.
 *
 * @example
 * directiveAttribute('key'); // 'at-key', or 'data-at-key'
 */
export function directiveAttribute(name: string): string {
  return (shared.prefix ?? 'at-') + name;
}

/**
 * The selectors for elements that have any of these attributes.
 *
 * @example
 * selectorsFor(new Set(['at-text'])).join();
 */
export function selectorsFor(names: Set<string> | Map<string, unknown>): string[] {
  return names.size > MOST_SELECTORS ? ['*'] : [GENERATED, ...names.keys()].map(withAttribute);
}

/**
 * The elements at and below `root` that may have bindings, in document order.
 *
 * @example
 * candidatesIn(panel).flatMap(matchesOn);
 */
export function candidatesIn(root: Node): Element[] {
  if (!canBeQueried(root)) return [];
  // One attribute is found far faster than any of a list, as whole subtrees can be ruled out.
  registry.selectors ??= selectorsFor(registry.byAttribute);
  const present = registry.selectors.filter((selector) => root.querySelector(selector));
  const found = present.length > 0 ? elementsIn(root, present.join()) : [];
  return isElement(root) && found[0] !== root ? [root, ...found] : found;
}

/**
 * Whether an element lies where a behaviour applies.
 *
 * @example
 * if (appliesTo(behaviour, element)) bind(element);
 */
export function appliesTo({ documentScope }: Behaviour, element: Element): boolean {
  return !documentScope || contains(documentScope, element);
}

/**
 * The behaviours that an element asks for, in the order in which they apply.
 *
 * @example
 * matchesOn(button).map(({ behaviour }) => behaviour.attr); // ['at-state', 'at-on']
 */
export function matchesOn(element: Element): Match[] {
  let matches: Match[] | undefined;
  for (const name of element.getAttributeNames()) {
    for (const behaviour of registry.byAttribute.get(name) ?? NO_BEHAVIOURS) {
      const match = { behaviour, value: element.getAttribute(name) ?? '' };
      // Most elements have one, and pushing to an empty array makes room for many.
      if (matches) matches.push(match);
      else matches = [match];
    }
  }
  if (!matches) return [];
  return matches.length > 1 ? matches.sort(byOrder) : matches;
}

function byOrder(left: Match, right: Match): number {
  return STAGES.indexOf(left.behaviour.order) - STAGES.indexOf(right.behaviour.order);
}
