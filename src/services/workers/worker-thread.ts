import { ABORT, FAILURE, MARK, noteIn, READY, REPLY } from './protocol.js';
import { finishStartUp, messageOf } from './start-up.js';

/**
 * What a worker's handler is given for each message.
 *
 * @example
 * onMessage({ event, transfer }) { transfer(event.data); return event.data; }
 */
export interface WorkerContext<Message = unknown> {
  /** Its `data` is what the page sent. */
  event: MessageEvent<Message>;
  /** Sends a message to the page's `onMessage.success`. */
  postMessage(message: unknown, transfer?: Transferable[]): void;
  /** Names buffers in the reply that are to be moved, not copied. */
  transfer(...objects: Transferable[]): void;
  /** Aborts when the page gives up the request. */
  signal: AbortSignal;
}

/**
 * The worker's side of a `WorkerMainThread`. What the handler returns or throws answers a request.
 *
 * @example
 * import { WorkerThread } from 'attune/worker';
 * new WorkerThread({ onMessage: ({ event }) => event.data * 2 });
 */
export class WorkerThread<Message = unknown> {
  readonly #onMessage: (context: WorkerContext<Message>) => unknown;
  readonly #running = new Map<number, AbortController>();

  constructor({ onMessage }: { onMessage(context: WorkerContext<Message>): unknown }) {
    if (typeof onMessage !== 'function' || globalThis.document)
      throw new Error('A WorkerThread needs an onMessage function, and must be made in a worker.');
    this.#onMessage = onMessage;
    const early = finishStartUp();
    self.addEventListener('message', (event) => this.#receive(event));
    send([MARK, READY]);
    // The handler may use what the script declares after this line.
    queueMicrotask(() => {
      for (const event of early) this.#receive(event);
    });
  }

  #receive(event: MessageEvent): void {
    const [mark, kind, id = 0, data] = noteIn(event.data);
    if (!mark) this.#answer(0, event);
    else if (kind === ABORT) this.#running.get(id)?.abort();
    else this.#answer(id, new MessageEvent('message', { data, ports: [...event.ports] }));
  }

  /** Runs the handler. The id of a message that wants no reply is 0. */
  async #answer(id: number, event: MessageEvent): Promise<void> {
    const controller = new AbortController();
    const moved: Transferable[] = [];
    this.#running.set(id, controller);
    try {
      const reply = await this.#onMessage({
        event,
        postMessage: send,
        transfer: (...objects) => moved.push(...objects),
        signal: controller.signal,
      });
      if (id !== 0) send([MARK, REPLY, id, reply], moved);
    } catch (error) {
      try {
        send([MARK, FAILURE, id, error]);
      } catch {
        // Not all that can be thrown can be sent, and the page must not wait for ever.
        send([MARK, FAILURE, id, new Error(messageOf(error))]);
      }
    }
    this.#running.delete(id);
  }
}

function send(message: unknown, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}
