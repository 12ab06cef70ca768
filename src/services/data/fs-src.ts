import { followOtherLibraries } from '../../interop/rewrites.js';
import { writeAttribute } from '../../kernel/dom/properties.js';
import { watchAttributes } from '../../kernel/lifecycle/observer/attribute-changes.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { registerOwned } from '../../kernel/lifecycle/registry/other-trees.js';
import { refuse } from '../../kernel/queue/report.js';
import { Owner, runIn, running } from '../../kernel/signals/owner.js';
import { awaitFor } from '../../kernel/signals/run.js';

type Mapper = (path: string) => string | undefined | PromiseLike<string | undefined>;

/** What a browser can follow by itself. */
const WEB_URL = /^\s*((https?|data|blob|about|mailto|tel|sms|javascript):|\/\/|[#?]|$)/i;

/**
 * Turns file-system paths in `src`, `href` and `data` into URLs, for desktop and mobile shells.
 * `map` gets each value that is not a web URL. If it returns nothing, the value stays.
 *
 * @example
 * new FSsrc(async (path) => path.startsWith('/home/') ? shell.urlFor(path) : undefined);
 */
export class FSsrc {
  readonly #owner = new Owner(running.owner);
  readonly #map: Mapper;
  /** What the mapper gave, which comes back as a change, or in a copy of the element. */
  readonly #urls = new Set<string>();

  constructor(map: Mapper) {
    if (typeof map !== 'function') refuse('FSsrc needs a function from a path to a URL.');
    this.#map = map;
    followOtherLibraries();
    for (const attr of ['src', 'href', 'data']) {
      const connect = (binding: Binding): void => this.#connect(binding, attr);
      runIn(this.#owner, () => registerOwned({ attr, order: 'setup', connect }));
    }
  }

  /** Maps no more paths. */
  disconnect(): void {
    this.#owner.end();
  }

  #connect(binding: Binding, attr: string): void {
    if (binding.element.localName === 'script') return;
    watchAttributes(binding.element, binding, (change) => {
      if (change.attr === attr) this.#mapAttribute(binding, attr);
    });
    this.#mapAttribute(binding, attr);
  }

  #mapAttribute(binding: Binding, attr: string): void {
    const { element, value: path } = binding;
    if (WEB_URL.test(path) || this.#urls.has(path)) return;
    // Async, so that a mapper that throws is reported like one that rejects.
    const mapPath = async (): Promise<string | undefined> => this.#map(path);
    awaitFor(binding, mapPath(), (url) => {
      if (!url || binding.ended || element.getAttribute(attr) !== path) return;
      this.#urls.add(url);
      writeAttribute(element, attr, url);
    });
  }
}
