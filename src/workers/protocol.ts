/**
 * What the two sides send each other beside plain messages, which travel as they are. The sides
 * are built apart, so a note is a list and has no property names to disagree on.
 *
 * @example
 * const note: Note = [MARK, REPLY, 1, ['tea']];
 */
export type Note = [mark: typeof MARK, kind: number, id: number, content?: unknown];

/**
 * The first item of a note.
 *
 * @example
 * self.postMessage([MARK, READY]);
 */
export const MARK = 'attune:worker';

/**
 * To the worker: a message that wants a reply.
 *
 * @example
 * worker.postMessage([MARK, REQUEST, id, message]);
 */
export const REQUEST = 0;

/**
 * To the worker: nobody waits for that reply any more.
 *
 * @example
 * worker.postMessage([MARK, ABORT, id]);
 */
export const ABORT = 1;

/**
 * From the worker: its handler is listening.
 *
 * @example
 * self.postMessage([MARK, READY]);
 */
export const READY = 2;

/**
 * From the worker: what the handler returned.
 *
 * @example
 * self.postMessage([MARK, REPLY, id, hits]);
 */
export const REPLY = 3;

/**
 * From the worker: what the handler threw. For a plain message, the id is 0.
 *
 * @example
 * self.postMessage([MARK, FAILURE, id, error]);
 */
export const FAILURE = 4;

/**
 * From the worker: a promise was rejected before there was a handler, so there may never be one.
 *
 * @example
 * self.postMessage([MARK, START_FAILED, 0, 'Failed to fetch']);
 */
export const START_FAILED = 5;

/**
 * From the worker: it has called `close()`.
 *
 * @example
 * self.postMessage([MARK, CLOSED]);
 */
export const CLOSED = 6;

/**
 * From the worker: a message came that the browser could not rebuild. Which one is not known.
 *
 * @example
 * self.postMessage([MARK, UNREADABLE]);
 */
export const UNREADABLE = 7;

/**
 * A message's data as a note. Any other data gives an empty list.
 *
 * @example
 * const [mark, kind, id, content] = noteIn(event.data);
 */
export function noteIn(data: unknown): Note | [] {
  return Array.isArray(data) && data[0] === MARK ? (data as Note) : [];
}
