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
  /** The first message for each field, by the field's name. */
  errors: Record<string, string>;
  /** The part of the files that has gone up, from 0 to 1. */
  progress: number;
}

const statuses = new WeakMap<Element, FormStatus>();
const progressReaders = new WeakSet<Element>();

/** The status of a form that has not been sent. */
export function unsent(): FormStatus {
  const errors = Object.create(null);
  return { pending: false, done: false, result: undefined, error: undefined, errors, progress: 0 };
}

/** The reactive status of a form. */
export function statusOf(form: Element): FormStatus {
  const status = statuses.get(form) ?? newStatus(form);
  statuses.set(form, status);
  return status;
}

/** Whether the page has read `$form.progress`. Watching an upload forces a CORS preflight. */
export function isProgressRead(form: Element): boolean {
  return progressReaders.has(form);
}

function newStatus(form: Element): FormStatus {
  const upload = reactive({ part: 0 });
  return reactive({
    ...unsent(),
    get progress() {
      progressReaders.add(form);
      return upload.part;
    },
    set progress(part) {
      upload.part = part;
    },
  });
}
