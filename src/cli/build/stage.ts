import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { Script } from 'node:vm';
import { TextDecoder } from '@exodus/bytes/encoding.js';
import { JSDOM, VirtualConsole } from 'jsdom';
import { refuse } from '../../kernel/queue/report.js';
import { LIB } from '../lib.js';
import { watchBuiltIns } from './built-ins.js';
import type * as Runtime from './draw/draw.js';
import { AuthoredPage } from './html/authored-page.js';
import { ORIGIN } from './site.js';

const RUNTIME = readFileSync(new URL('build-runtime.js', LIB), 'utf8');

/**
 * A jsdom window that shows one page after another, as a new window for each is slower. It loads
 * nothing, and runs no script of a page by itself.
 */
export class Stage {
  readonly #dom = new JSDOM('', {
    url: ORIGIN,
    runScripts: 'outside-only',
    includeNodeLocations: true,
    virtualConsole: new VirtualConsole(),
  });
  readonly #makeAttune: () => typeof Runtime = new Script(
    `() => { ${RUNTIME}\nreturn attuneBuild; }`,
  ).runInContext(this.#dom.getInternalVMContext());
  /** Each ends something that the page has left on the window or the document. */
  readonly #cleanups: (() => void)[] = [];
  readonly #listening: (() => void)[] = [];
  /** The copy of Attune that draws the page. */
  runtime!: typeof Runtime;
  /** What that copy is set up for, as long as no script has touched it. */
  #setup?: string;
  /** The names of the window before a script of the site ran in it. */
  #globals?: Set<string>;
  /** The selectors that the document has been asked for, since it was last cleared. */
  readonly selectors = new Set<string>();
  #haveBuiltInsChanged?: () => boolean;
  /** Whether a page has left something that only a new window is free of. */
  isSpent = false;

  /** Resolves once the window has loaded, since only then does it take a whole new page. */
  static async open(): Promise<Stage> {
    const stage = new Stage();
    const { window } = stage.#dom;
    await new Promise((resolve) => window.addEventListener('load', resolve));
    // Node's URL is the same as jsdom's, and far quicker.
    Object.assign(window, { URL, URLSearchParams, TextDecoder, TextEncoder, structuredClone });
    stage.#noteLeftovers();
    stage.runtime = stage.#makeAttune();
    stage.runtime.prepareWindow();
    stage.#noteSelectors();
    await stage.clear();
    return stage;
  }

  get document(): Document {
    return this.#dom.window.document;
  }

  /**
   * Parses a page into the empty document. Pages with the same `setup` share a copy of Attune, and
   * one with none gets its own.
   */
  show(html: string, url: URL, fetch: unknown, setup?: string): AuthoredPage {
    const dom = this.#dom;
    Object.assign(dom.window, { fetch });
    dom.reconfigure({ url: url.href });
    try {
      this.document.write(html);
    } catch {
      refuse('jsdom cannot read it. Look for text that is in a table but in no cell.');
    }
    this.#noteFrames();
    if (!setup || setup !== this.#setup) this.#replaceAttune();
    this.#setup = setup;
    return new AuthoredPage(html, this.document, (node) => dom.nodeLocation(node));
  }

  /** Runs a script of the site in the window, and gives its value. */
  run(script: Script): ReturnType<Script['runInContext']> {
    this.#globals ??= new Set(Object.keys(this.#dom.window));
    this.#haveBuiltInsChanged ??= watchBuiltIns(this.#dom.window);
    return script.runInContext(this.#dom.getInternalVMContext());
  }

  /** Removes those of the window and of the document. */
  removeListeners(): void {
    for (const remove of this.#listening.splice(0)) remove();
  }

  /** Ends the page, so that nothing of it can touch the next or stay in memory. */
  async clear(): Promise<void> {
    if (this.#setup) this.runtime.leavePage();
    // Promises that nothing has waited for run out first.
    await setImmediate();
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
    this.removeListeners();
    this.#forgetScripts();
    this.#noteFrames();
    // jsdom would keep the sheet of a style element that goes with its parent.
    for (const { ownerNode } of [...this.document.styleSheets]) ownerNode?.remove();
    this.document.replaceChildren();
    this.selectors.clear();
  }

  /** jsdom keeps the window of each frame, and its page with it, for as long as it keeps this one. */
  #noteFrames(): void {
    if (this.#dom.window.length > 0) this.isSpent = true;
  }

  #replaceAttune(): void {
    Reflect.deleteProperty(this.#dom.window, Symbol.for('attune'));
    this.runtime = this.#makeAttune();
  }

  #forgetScripts(): void {
    const { window, cookieJar } = this.#dom;
    const globals = this.#globals;
    if (!globals) return;
    this.#globals = undefined;
    if (this.#haveBuiltInsChanged?.()) this.isSpent = true;
    for (const name of Object.keys(window)) {
      if (!globals.has(name)) Reflect.deleteProperty(window, name);
    }
    window.localStorage.clear();
    window.sessionStorage.clear();
    cookieJar.removeAllCookiesSync();
  }

  #noteSelectors(): void {
    const { document, selectors } = this;
    const { querySelector } = document as ParentNode;
    document.querySelector = (selector: string) => {
      selectors.add(selector);
      return querySelector.call(document, selector);
    };
  }

  #noteLeftovers(): void {
    const { window } = this.#dom;
    const cleanups = this.#cleanups;
    for (const target of [window, window.document] as EventTarget[]) {
      const { addEventListener } = target;
      target.addEventListener = (...args) => {
        addEventListener.apply(target, args);
        this.#listening.push(() => target.removeEventListener(...args));
      };
    }
    const timers: Window = window;
    const { setTimeout } = timers;
    timers.setTimeout = (...args) => {
      const id = setTimeout(...args);
      cleanups.push(() => timers.clearTimeout(id));
      return id;
    };
    window.MutationObserver = class extends window.MutationObserver {
      override observe(target: Node, options?: MutationObserverInit): void {
        super.observe(target, options);
        cleanups.push(() => this.disconnect());
      }
    };
    // No element is ever defined here, and jsdom's own promise would hold all who wait for one.
    window.customElements.define = () => {};
    window.customElements.whenDefined = () => new Promise(() => {});
  }
}
