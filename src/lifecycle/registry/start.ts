import { keepBlanks } from '../../entries/blanks.js';
import { refuse } from '../../queue/report.js';
import { shared } from '../../queue/shared.js';
import { expectSnapshots } from '../../regions/region.js';
import { type Behaviour, registry } from './behaviours.js';
import type { Directive } from './directive.js';
import { register, unregister } from './register.js';

/**
 * How to start.
 *
 * @example
 * start({ prefix: 'data-at-' });
 */
export interface StartOptions {
  /** What the directives' attributes begin with. By default, `at-`. */
  prefix?: string;
}

/** The directives by name, each with its behaviour once it is attached. */
export const directives = /* @__PURE__ */ new Map<string, Directive & Partial<Behaviour>>();

/** Adds a directive, in place of any of that name. It is attached now, or else at the start. */
export function addDirective(directive: Directive): void {
  const replaced = directives.get(directive.name);
  if (replaced?.attr) unregister(replaced as Behaviour);
  const behaviour = { ...directive, attr: registry.prefix && registry.prefix + directive.name };
  directives.set(directive.name, behaviour);
  if (behaviour.attr) register(behaviour);
}

/** Turns the directives on, unless this or another copy of Attune has done so. */
export function startWith(
  builtIn: Directive[],
  { prefix = shared.prefix ?? 'at-' }: StartOptions = {},
): void {
  if (!/^[a-z][a-z\d-]*$/.test(prefix))
    refuse(`"${prefix}" is not a prefix. Use one such as "data-at-".`);
  if (shared.prefix && prefix !== shared.prefix) {
    refuse(
      `Attune has started with the prefix "${shared.prefix}". Set data-prefix on its script tag.`,
    );
  }
  if (shared.prefix || !globalThis.document) return;
  registry.prefix = shared.prefix = prefix;
  expectSnapshots();
  keepBlanks();
  for (const directive of [...builtIn, ...directives.values()]) addDirective(directive);
}
