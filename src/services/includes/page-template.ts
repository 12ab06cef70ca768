import { followOtherLibraries } from '../../interop/rewrites.js';
import { followSnapshots } from '../../interop/snapshots.js';
import type { Behaviour } from '../../kernel/lifecycle/registry/binding.js';
import { connect } from '../../kernel/lifecycle/registry/connect.js';
import {
  addBehaviour,
  attributeName,
  unregister,
} from '../../kernel/lifecycle/registry/register.js';
import { refuse } from '../../kernel/queue/report.js';
import { onEnd } from '../../kernel/signals/owner.js';
import { type Caller, connectInclude, INCLUDE_OPTIONS } from './connect-include.js';
import type { SwapOptions } from './options.js';
import { allowedOrigins, pages } from './pages.js';

/**
 * What a `DefinePageTemplate` is made from.
 *
 * @example
 * const options: PageTemplateOptions = { callerAttribute: 'use-part', targetAttribute: 'is-part' };
 */
export interface PageTemplateOptions {
  /** The attribute that works like `at-include`. Without one, a name is made up. */
  callerAttribute?: string;
  /** The attribute that names a part. By default, `at-part`. */
  targetAttribute?: string;
  /** Turns the path that a caller gives into the URL to fetch. */
  targetPathRule?(path: string): string;
  /** Other origins that any include on the page may load from, such as `https://cdn.example.com`. */
  allowedOrigins?: string[];
}

/**
 * Includes under attribute names and paths of your own. It ends with its owner.
 *
 * @example
 * // <header use-part="layout;header"></header>
 * new DefinePageTemplate({
 *   callerAttribute: 'use-part',
 *   targetPathRule: (name) => `/parts/${name}.html`,
 * });
 */
export class DefinePageTemplate {
  /** The attribute that it looks for. */
  readonly callerAttribute: string;
  readonly #callers = new WeakMap<Element, Caller>();

  constructor(options: PageTemplateOptions = {}) {
    const callerAttribute = attributeName(options.callerAttribute);
    this.callerAttribute = callerAttribute;
    const targetAttribute = options.targetAttribute && attributeName(options.targetAttribute);
    const origins = options.allowedOrigins?.map((origin) => new URL(origin).origin) ?? [];
    const naming = { ...options, callerAttribute, targetAttribute };
    const behaviour: Behaviour = {
      ...INCLUDE_OPTIONS,
      attr: callerAttribute,
      live: new Set(),
      connect: (binding) => {
        this.#callers.set(binding.element, connectInclude(binding, naming));
        onEnd(() => this.#callers.delete(binding.element));
      },
    };
    if (origins.length > 0) allowedOrigins.add(origins);
    // A module may use includes and never start the directives.
    followOtherLibraries();
    followSnapshots();
    addBehaviour(behaviour);
    onEnd(() => {
      unregister(behaviour);
      allowedOrigins.delete(origins);
    });
  }

  /** Loads a part into an element. It resolves when that is shown, or its failure is reported. */
  async swap(options: SwapOptions & { element: Element }): Promise<void> {
    const { element, path, templateName, mode } = options;
    const caller = this.#callers.get(element);
    if (typeof path !== 'string' || !(caller || element?.isConnected)) {
      refuse('swap() needs a path, and an element that is on the page.');
    }
    // As an attribute, the choice comes back with a snapshot.
    const value = [path.replaceAll(';', '%3B'), templateName, mode].join(';');
    element.setAttribute(this.callerAttribute, value);
    if (caller) caller.load();
    else connect([element], false);
    await this.#callers.get(element)?.done;
  }

  /** Forgets all fetched pages, so that the next include of each fetches it again. */
  clearCache(): void {
    pages.clear();
  }
}
