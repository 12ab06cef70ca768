/**
 * What the two sides send each other beside plain messages, which travel as they are. The sides
 * are built apart, so a note is a list and has no property names to disagree on.
 */
export type Note = [mark: typeof MARK, kind: number, id: number, content?: unknown];

/** The first item of a note. */
export const MARK = 'attune:worker';

/** To the worker: a message that wants a reply. */
export const REQUEST = 0;

/** To the worker: nobody waits for that reply any more. */
export const ABORT = 1;

/** From the worker: its handler is listening. */
export const READY = 2;

/** From the worker: what the handler returned. */
export const REPLY = 3;

/** From the worker: what the handler threw. For a plain message, the id is 0. */
export const FAILURE = 4;

/**
 * From the worker: a promise was rejected before there was a handler, so there may never be one.
 */
export const START_FAILED = 5;

/** From the worker: it has called `close()`. */
export const CLOSED = 6;

/** From the worker: a message came that the browser could not rebuild. Which one is not known. */
export const UNREADABLE = 7;

/** A message's data as a note. Any other data gives an empty list. */
export function noteIn(data: unknown): Note | [] {
  return Array.isArray(data) && data[0] === MARK ? (data as Note) : [];
}
