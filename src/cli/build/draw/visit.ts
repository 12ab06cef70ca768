// The `window` of an at-build script: a first visit by nobody in particular, with no network.
import { refuse } from '../../../kernel/queue/report.js';

/** What only a browser knows or has. Reading one of these throws. */
const UNKNOWN =
  `innerWidth innerHeight outerWidth outerHeight scrollX scrollY pageXOffset pageYOffset
  devicePixelRatio screen visualViewport matchMedia getComputedStyle navigator performance crypto
  location origin history indexedDB caches XMLHttpRequest WebSocket EventSource Worker SharedWorker
  confirm prompt`.split(/\s+/);
/** These call back after the first state, and so never. */
const TIMERS = ['setTimeout', 'setInterval', 'requestAnimationFrame', 'requestIdleCallback'];
const OBSERVERS = ['IntersectionObserver', 'ResizeObserver', 'MutationObserver'];
const SELVES = ['window', 'self', 'globalThis', 'top', 'parent'];

class IdleObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
}

/** The globals of one page's scripts. What they add or change ends with the page. */
export class Visit {
  /** The names that differ from those of the real window. */
  readonly globals: Record<PropertyKey, unknown> = Object.create(null);
  /** Stands in for the real one. */
  readonly window: object;
  /** Whether a script has asked for something that never comes: a timer, or a server's answer. */
  isWaiting = false;
  /** Until then a request to a server stays open, as it would in the first moment of a visit. */
  hasStarted = false;

  constructor(Attune: object) {
    const own = this.globals;
    own.Attune = Attune;
    this.window = new Proxy(own, {
      has: (_own, name) => name in own || name in window,
      get: (_own, name) => (name in own ? own[name] : memberOfWindow(name)),
    });
    for (const name of SELVES) own[name] = this.window;
    for (const name of OBSERVERS) own[name] = IdleObserver;
    for (const name of TIMERS) own[name] = () => this.#wait(0);
    for (const name of UNKNOWN) {
      const get = (): never => refuse(`It rests on the browser's ${name}.`);
      Object.defineProperty(own, name, { get, configurable: true });
    }
    own.fetch = (...args: Parameters<typeof fetch>) => this.#fetch(args);
  }

  #fetch(args: Parameters<typeof fetch>): Promise<Response> {
    try {
      return fetch(...args);
    } catch (error) {
      if (this.hasStarted) throw error;
      return this.#wait(new Promise(() => {}));
    }
  }

  #wait<T>(result: T): T {
    this.isWaiting = true;
    return result;
  }
}

function memberOfWindow(name: PropertyKey): unknown {
  const value = Reflect.get(window, name);
  const isMethod = typeof value === 'function' && /^[a-z]/.test(String(name));
  return isMethod ? value.bind(window) : value;
}
