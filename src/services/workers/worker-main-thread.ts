import { listen } from '../../kernel/dom/listen.js';
import { trusted } from '../../kernel/dom/markup.js';
import { inFlight } from '../../kernel/queue/jobs.js';
import { refuse } from '../../kernel/queue/report.js';
import { Owner, onEnd, running } from '../../kernel/signals/owner.js';
import { awaitFor } from '../../kernel/signals/run.js';
import {
  ABORT,
  CLOSED,
  FAILURE,
  MARK,
  noteIn,
  READY,
  REPLY,
  REQUEST,
  START_FAILED,
  UNREADABLE,
} from './protocol.js';
import { sendable } from './sendable.js';

/**
 * What a `WorkerMainThread` is made from.
 *
 * @example
 * const options: WorkerMainThreadOptions = { workerPath: 'search.js', type: 'module' };
 */
export interface WorkerMainThreadOptions {
  /** The worker's script, on the page's own origin. A path is relative to the page. */
  workerPath: string | URL;
  onMessage?: {
    /** Hears what the worker sends with `postMessage`. */
    success?(event: MessageEvent): unknown;
    /** Hears the failures that answer no request. Without it they are reported. */
    error?(error: unknown): unknown;
  };
  /** `'module'` for a script that uses `import`. By default, `'classic'`. */
  type?: WorkerType;
}

interface Waiting {
  resolve(reply: unknown): void;
  reject(error: unknown): void;
}

interface Message {
  data: unknown;
  transfer: Transferable[];
}

/**
 * Starts a worker and talks to it. It ends with whatever was running when it was made.
 *
 * @example
 * const search = new WorkerMainThread({ workerPath: 'search.js' });
 * const hits = await search.request({ query: 'tea' });
 */
export class WorkerMainThread {
  readonly #worker: Worker;
  readonly #owner: Owner;
  /** How the messages of errors begin. */
  readonly #name: string;
  readonly #listeners: NonNullable<WorkerMainThreadOptions['onMessage']>;
  readonly #waiting = new Map<number, Waiting>();
  /** A worker drops what comes before it listens. So requests wait here, with all that follows. */
  readonly #held: Message[] = [];
  #isReady = false;
  #lastId = 0;
  /** Why no request can be answered, if that is so. */
  #failure: Error | undefined;

  constructor({ workerPath, onMessage = {}, type }: WorkerMainThreadOptions) {
    const url = new URL(workerPath, document.baseURI);
    this.#name = `The worker "${workerPath}"`;
    if (!workerPath || url.origin !== origin || origin === 'null')
      refuse(`${this.#name} must come from the page's own server.`);
    this.#listeners = onMessage;
    this.#worker = new Worker(trusted().createScriptURL(url.href), { type });
    this.#owner = new Owner(running.owner);
    listen(this.#owner, this.#worker, 'message', (event: MessageEvent) => this.#receive(event));
    listen(this.#owner, this.#worker, 'messageerror', () => this.#loseMessage());
    listen(this.#owner, this.#worker, 'error', (event: ErrorEvent) => {
      event.preventDefault();
      const fix = this.#isReady
        ? ''
        : ` Check its path, and give type: 'module' if it uses import.`;
      this.#crash(`${event.message || 'it did not load'}.${fix}`);
    });
    onEnd(() => {
      this.#worker.terminate();
      this.#refuseRequests(new DOMException(`${this.#name} has ended.`, 'AbortError'));
    }, this.#owner);
  }

  /** Sends a message that needs no reply. The objects in `transfer` are moved, not copied. */
  postMessage(message: unknown, transfer: Transferable[] = []): void {
    this.#send({ data: sendable(message), transfer: [...transfer] }, this.#held.length > 0);
  }

  /** Sends a message, and resolves with what the worker's handler returns for it. */
  async request<Reply = unknown>(
    message: unknown,
    { signal, transfer = [] }: { signal?: AbortSignal; transfer?: Transferable[] } = {},
  ): Promise<Reply> {
    signal?.throwIfAborted();
    if (this.#failure) throw this.#failure;
    const id = ++this.#lastId;
    const data = [MARK, REQUEST, id, sendable(message)];
    this.#send({ data, transfer: [...transfer] }, !this.#isReady);
    const reply = new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
    const abort = (): void => {
      this.postMessage([MARK, ABORT, id]);
      this.#waiting.get(id)?.reject(signal?.reason);
    };
    signal?.addEventListener('abort', abort);
    try {
      return (await inFlight(reply)) as Reply;
    } finally {
      this.#waiting.delete(id);
      signal?.removeEventListener('abort', abort);
    }
  }

  /** Ends the worker, and rejects the requests that wait. */
  terminate(): void {
    this.#owner.end();
  }

  #send({ data, transfer }: Message, mustWait: boolean): void {
    // A message that waits is copied now, just as one that is sent would be.
    if (mustWait) this.#held.push(structuredClone({ data, transfer }, { transfer }));
    else this.#worker.postMessage(data, transfer);
  }

  #receive(event: MessageEvent): void {
    const [mark, kind, id = 0, content] = noteIn(event.data);
    if (!mark) this.#follow(this.#listeners.success?.(event));
    else if (kind === REPLY) this.#waiting.get(id)?.resolve(content);
    else if (kind === FAILURE && id !== 0) this.#waiting.get(id)?.reject(content);
    else if (kind === FAILURE) this.#report(content);
    else if (kind === READY) this.#start();
    else if (kind === START_FAILED) this.#crash(`${content}.`);
    else if (kind === UNREADABLE) this.#loseMessage();
    else if (kind === CLOSED) this.terminate();
  }

  #start(): void {
    this.#isReady = true;
    this.#failure = undefined;
    for (const message of this.#held.splice(0)) this.#send(message, false);
  }

  /** A worker that has its handler goes on after an error. One that has none may never get it. */
  #crash(reason: string): void {
    const error = new Error(`${this.#name} failed: ${reason}`);
    if (!this.#isReady) this.#refuseRequests(error);
    this.#report(error);
  }

  /** The browser does not say which message it was, so any of the requests may be the one. */
  #loseMessage(): void {
    const error = new Error(
      `${this.#name} lost a message that could not be copied. Send plain data.`,
    );
    if (this.#waiting.size === 0) this.#report(error);
    for (const { reject } of this.#waiting.values()) reject(error);
  }

  #refuseRequests(failure: Error): void {
    this.#failure = failure;
    for (const { reject } of this.#waiting.values()) reject(failure);
    // A request that has been rejected must not run after all.
    for (const message of this.#held.splice(0)) {
      const [mark] = noteIn(message.data);
      if (!mark) this.#send(message, false);
    }
  }

  #report(error: unknown): void {
    if (this.#listeners.error) this.#follow(this.#listeners.error(error));
    else this.#owner.fail(error);
  }

  /** A listener may be async, and its failure is reported too. */
  #follow(result: unknown): void {
    awaitFor(this.#owner, Promise.resolve(result));
  }
}
