import { cached } from '../../expression/cached.js';
import { refuse, report } from '../../queue/report.js';
import { shared } from '../../queue/shared.js';
import { registry } from './behaviours.js';
import type { Behaviour, Binding } from './binding.js';
import { addBehaviour, attributeName, unregister } from './register.js';
import type { Stage } from './stages.js';

/**
 * What a directive is made from. The built-in ones are written the same way.
 *
 * @example
 * directive('wait', { parse: Number, connect: ({ element, parsed }) => (element.tabIndex = parsed) });
 */
export interface DirectiveOptions<Parsed = unknown, Context = Binding<Parsed>> {
  /** Runs for each element that has the attribute. It may be async, and may return a cleanup. */
  connect(context: Context): unknown;
  /** When it connects, among the directives of its element. By default, at `output`. */
  order?: Stage;
  /** Reads a value, once for each distinct text, or throws. The context has the result as `parsed`. */
  parse?(value: string): Parsed;
  /** Keeps other directives off the element or its children, which are a pattern to make copies of. */
  claims?: 'element' | 'children';
  /** Readies an element of a list's pattern, once, so that each row has less to do. */
  prepare?(element: Element): void;
  /** Whether it stays connected when the attribute's value is changed in place. */
  ignoresValue?: boolean;
  /** Whether a later directive of that name takes its place. A page's own are, by default. */
  replaceable?: boolean;
}

/**
 * The directives, by their names after the prefix.
 *
 * @example
 * directives.get('text')?.parse?.('user.name');
 */
export const directives = new Map<string, Behaviour>();

/**
 * Adds the directive `at-name`. It is attached now, or else when Attune starts.
 *
 * @example
 * directive('focus', ({ element }) => element.focus());
 */
export function directive<Parsed>(
  name: string,
  definition: DirectiveOptions<Parsed> | DirectiveOptions<Parsed>['connect'],
): void {
  const options = typeof definition === 'function' ? { connect: definition } : definition;
  if (typeof options?.connect !== 'function') refuse('Write directive(name, (context) => …).');
  const key = attributeName(name);
  const existing = directives.get(key);
  // What a page has defined before the start comes first, so a new built-in breaks no page.
  if (existing && registry.isInstalling) return;
  if (existing && !existing.live) refuse(`"${name}" is a built-in directive. Choose another name.`);
  if (existing) unregister(existing);
  if (!registry.isInstalling) reportLaterCopy();

  const { order = 'output', parse, replaceable = !registry.isInstalling } = options;
  const behaviour: Behaviour = {
    ...options,
    attr: registry.prefix + key,
    order,
    parse: parse && cached(parse),
    live: replaceable ? new Set() : undefined,
  };
  directives.set(key, behaviour);
  if (registry.prefix) addBehaviour(behaviour);
}

/**
 * Reports it if variables or directives are given to a copy of Attune that attaches none.
 *
 * @example
 * reportLaterCopy(); // silent in the page's first copy
 */
export function reportLaterCopy(): void {
  if (!shared.prefix || registry.prefix) return;
  report(
    new Error(
      'Another copy of Attune runs the directives, and cannot see these variables. Load it once, or use the first copy’s Attune.provide().',
    ),
  );
}
