import { writeAttribute } from '../../../kernel/dom/properties.js';
import type { ElementContext } from '../../../kernel/lifecycle/context/element-context.js';
import { Lifecycle } from '../../../kernel/lifecycle/context/lifecycle.js';
import type { Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { refuse } from '../../../kernel/queue/report.js';
import { Owner, runIn, running } from '../../../kernel/signals/owner.js';
import { awaitFor } from '../../../kernel/signals/run.js';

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
    for (const attr of ['src', 'href', 'data']) {
      const onConnected = (context: Binding & ElementContext): void => {
        if (context.element.localName === 'script') return;
        context.onAttributeChanged((change) => {
          if (change.attr === attr) this.#mapAttribute(context, attr);
        });
        this.#mapAttribute(context, attr);
      };
      runIn(this.#owner, () => new Lifecycle<Binding>({ attr, onConnected }));
    }
  }

  /** Maps no more paths. */
  disconnect(): void {
    this.#owner.end();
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
