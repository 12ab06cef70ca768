import { refuse } from '../../queue/report.js';
import { shared } from '../../queue/shared.js';
import { registry } from './behaviours.js';
import { directives } from './directive.js';
import { addBehaviour } from './register.js';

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

/** What a part does to take its place, such as adding its directive. It needs no page. */
export type Install = () => void;

const installed = new Set<Install>();

/** Installs the parts that are not installed yet. */
export function installParts(parts: Install[]): void {
  registry.isInstalling = true;
  for (const install of parts) {
    if (!installed.has(install)) install();
    installed.add(install);
  }
  registry.isInstalling = false;
}

/**
 * Installs parts and turns the directives on, unless this or another copy of Attune has done so.
 */
export function startWith(parts: Install[], options: StartOptions = {}): void {
  const { prefix = shared.prefix ?? 'at-' } = options;
  if (!/^[a-z][a-z\d-]*$/.test(prefix)) {
    refuse(`"${prefix}" is not a prefix. Use one such as "data-at-".`);
  }
  if (shared.prefix && prefix !== shared.prefix) {
    refuse(
      `Attune has started with the prefix "${shared.prefix}". Set data-prefix on its script tag.`,
    );
  }
  installParts(parts);
  if (shared.prefix || !globalThis.document) return;
  shared.prefix = prefix;
  registry.prefix = prefix;
  for (const [name, behaviour] of directives) {
    behaviour.attr = prefix + name;
    addBehaviour(behaviour);
  }
}
