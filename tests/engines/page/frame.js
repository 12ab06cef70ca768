import { ask } from './runner.js';

/** A page under test. It lives in a frame, so the test outlasts its reloads and navigations. */
export class Frame {
  #element = Object.assign(document.createElement('iframe'), { width: 640, height: 400 });

  get window() {
    return this.#element.contentWindow;
  }

  get document() {
    return this.window.document;
  }

  get Attune() {
    return this.window.Attune;
  }

  $(selector) {
    const element = this.document.querySelector(selector);
    if (!element) throw new Error(`Nothing matches ${selector}`);
    return element;
  }

  $$(selector) {
    return [...this.document.querySelectorAll(selector)];
  }

  texts(selector) {
    return this.$$(selector).map((element) => element.textContent.trim());
  }

  scope(selector) {
    return this.Attune.scope(this.$(selector));
  }

  async idle() {
    await this.Attune?.Q.idle();
  }

  /** Runs `act`, which leads to another document, and waits until that is loaded and idle. */
  async navigate(act) {
    const loaded = new Promise((resolve) => (this.#element.onload = resolve));
    await act();
    await loaded;
    await this.idle();
  }

  reload() {
    return this.navigate(() => this.window.location.reload());
  }

  show(path) {
    this.#element.src = path;
    return this.navigate(() => document.body.append(this.#element));
  }

  /** Goes to a page, and does not wait for Attune. */
  load(path) {
    this.#element.src = path;
    document.body.append(this.#element);
    return new Promise((resolve) => (this.#element.onload = resolve));
  }

  /** Clicks with the real pointer. */
  async click(selector) {
    const element = this.$(selector);
    element.scrollIntoView({ block: 'nearest' });
    const frame = this.#element.getBoundingClientRect();
    const { left, top, width, height } = element.getBoundingClientRect();
    const x = frame.left + this.#element.clientLeft + left + width / 2;
    const y = frame.top + this.#element.clientTop + top + height / 2;
    await ask('click', Math.round(x), Math.round(y));
    await this.idle();
  }

  /** Presses real keys, one after another: characters, or names such as 'Enter' and 'Tab'. */
  async press(...keys) {
    await ask('press', ...keys);
    await this.idle();
  }
}
