import { listen } from '../dom/listen.js';
import { trusted } from '../dom/markup.js';
import { inFlight } from '../queue/jobs.js';
import { refuse } from '../queue/report.js';
import { Owner, onEnd, running } from '../signals/owner.js';
import { raw } from '../signals/raw.js';
import { awaitFor } from '../signals/run.js';
import { ABORT, FAILURE, MARK, noteIn, REPLY, REQUEST } from './protocol.js';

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
  readonly #waiting = new Map<number, (kind: number, content: unknown) => void>();
  #requests = 0;
  /** Why no request can be answered, if that is so. */
  #failure?: Error;

  constructor({ workerPath, onMessage: { success, error } = {}, type }: WorkerMainThreadOptions) {
    const url = new URL(workerPath, document.baseURI);
    if (!workerPath || url.origin !== origin || origin === 'null')
      refuse(`The worker "${workerPath}" must come from the page's own server.`);
    const worker = (this.#worker = new Worker(trusted().createScriptURL(url.href), { type }));
    const owner = (this.#owner = new Owner(running.owner));
    const follow = (result: unknown): void => awaitFor(owner, Promise.resolve(result));
    const fail = (cause: unknown): void => (error ? follow(error(cause)) : owner.fail(cause));
    let hasStarted = false;

    listen(owner, worker, 'message', (event: MessageEvent) => {
      const [mark, kind = 0, id = 0, content] = noteIn(event.data);
      hasStarted = true;
      this.#failure = undefined;
      if (!mark) follow(success?.(event));
      else if (id) this.#waiting.get(id)?.(kind, content);
      else if (kind === FAILURE) fail(content);
    });
    listen(owner, worker, 'error', (event: ErrorEvent) => {
      event.preventDefault();
      const fix = hasStarted ? '' : ` Check its path, and give type: 'module' if it uses import.`;
      const cause = new Error(
        `The worker "${workerPath}" failed: ${event.message || 'it did not load'}.${fix}`,
      );
      if (!hasStarted) this.#rejectAll(cause);
      fail(cause);
    });
    onEnd(() => {
      worker.terminate();
      this.#rejectAll(new DOMException(`The worker "${workerPath}" has ended.`, 'AbortError'));
    }, owner);
  }

  /** Sends a message that needs no reply. The objects in `transfer` are moved, not copied. */
  postMessage(message: unknown, transfer: Transferable[] = []): void {
    this.#worker.postMessage(raw(message), transfer);
  }

  /** Sends a message, and resolves with what the worker's handler returns for it. */
  async request<Reply = unknown>(
    message: unknown,
    { signal, transfer }: { signal?: AbortSignal; transfer?: Transferable[] } = {},
  ): Promise<Reply> {
    signal?.throwIfAborted();
    if (this.#failure) throw this.#failure;
    const id = ++this.#requests;
    this.postMessage([MARK, REQUEST, id, message], transfer);
    const reply = new Promise<Reply>((resolve, reject) => {
      const settle = (kind: number, content: unknown): void => {
        this.#waiting.delete(id);
        signal?.removeEventListener('abort', abort);
        (kind === REPLY ? resolve : reject)(content as Reply);
      };
      const abort = (): void => {
        this.postMessage([MARK, ABORT, id]);
        settle(ABORT, signal!.reason);
      };
      this.#waiting.set(id, settle);
      signal?.addEventListener('abort', abort);
    });
    return inFlight(reply);
  }

  /** Ends the worker, and rejects the requests that wait. */
  terminate(): void {
    this.#owner.end();
  }

  #rejectAll(failure: Error): void {
    this.#failure = failure;
    for (const settle of this.#waiting.values()) settle(FAILURE, failure);
  }
}
