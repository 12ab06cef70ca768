import { reactive } from '../../kernel/signals/reactive.js';
import type { ReplyError } from '../requests/replies.js';

/** What `$form` tells of the last time that a form was sent. */
export interface FormStatus {
  pending: boolean;
  /** Whether the server has accepted it. */
  done: boolean;
  /** The body of the reply, if it was accepted. */
  result: unknown;
  /** Its `status` is 0 if no reply came. */
  error: ReplyError | undefined;
  /** The server's first message for each field, by the field's name. */
  errors: Record<string, string>;
}

const statuses = new WeakMap<Element, FormStatus>();

/** The status of a form that has not been sent. */
export function unsent(): FormStatus {
  const errors = Object.create(null);
  return { pending: false, done: false, result: undefined, error: undefined, errors };
}

/** The reactive status of a form. */
export function statusOf(form: Element): FormStatus {
  const status = statuses.get(form) ?? reactive(unsent());
  statuses.set(form, status);
  return status;
}
