import { cached } from '../../expression/cached.js';
import { report } from '../../queue/report.js';
import { shared } from '../../queue/shared.js';
import { registry } from './behaviours.js';
import type { Behaviour, Binding, Stage } from './binding.js';
import { addBehaviour } from './register.js';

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

/** The directives, by their names after the prefix. */
export const directives = new Map<string, Behaviour>();

/** Adds the directive `at-name`. It is attached now, or else when Attune starts. */
export function directive<Parsed>(name: string, options: DirectiveOptions<Parsed>): void {
  // What a page has defined before the start comes first, so a new built-in breaks no page.
  if (directives.has(name)) return;
  const { order = 'output', parse, replaceable = !registry.isInstalling } = options;
  const behaviour: Behaviour = {
    ...options,
    attr: registry.prefix + name,
    order,
    parse: parse && cached(parse),
    live: replaceable ? new Set() : undefined,
  };
  directives.set(name, behaviour);
  if (registry.prefix) addBehaviour(behaviour);
}

/** Reports it if variables or directives are given to a copy of Attune that attaches none. */
export function reportLaterCopy(): void {
  if (!shared.prefix || registry.prefix) return;
  report(
    new Error(
      'Another copy of Attune runs the directives, and cannot see these variables. Load it once, or use the first copy’s Attune.provide().',
    ),
  );
}
