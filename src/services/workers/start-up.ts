import { CLOSED, MARK, START_FAILED, UNREADABLE } from './protocol.js';

/** The messages that have come while there is no `WorkerThread`. */
const early: MessageEvent[] = [];

const keepMessage = (event: MessageEvent): unknown => early.push(event);

function reportRejection({ reason }: PromiseRejectionEvent): void {
  self.postMessage([MARK, START_FAILED, 0, messageOf(reason)]);
}

/**
 * Runs as soon as a worker has loaded Attune. It tells the page what a browser does not, and what
 * would leave a request waiting for ever.
 */
export function watchWorker(): void {
  if (!('DedicatedWorkerGlobalScope' in globalThis)) return;
  self.addEventListener('message', keepMessage);
  self.addEventListener('unhandledrejection', reportRejection);
  self.addEventListener('messageerror', () => self.postMessage([MARK, UNREADABLE]));
  const close = self.close.bind(self);
  self.close = () => {
    // A handler that closes the worker and then returns still gets its reply out first.
    setTimeout(() => {
      self.postMessage([MARK, CLOSED]);
      close();
    });
  };
}

/** Ends the start-up, and gives the messages that came during it. */
export function finishStartUp(): MessageEvent[] {
  self.removeEventListener('message', keepMessage);
  self.removeEventListener('unhandledrejection', reportRejection);
  return early.splice(0);
}

/** A text for anything that can be thrown. */
export function messageOf(thrown: unknown): string {
  try {
    return String((thrown as Error | undefined)?.message ?? thrown);
  } catch {
    return 'An object was thrown.';
  }
}
