import { listen } from '../dom/listen.js';
import { output } from '../dom/output.js';
import { isKeyPress } from '../events/keys.js';
import { followOptions } from '../lifecycle/observer/select-options.js';
import { delay } from '../signals/delay.js';
import { Owner, untrack } from '../signals/owner.js';
import { lookOf, wasEditedEarly } from './edited-early.js';
import { followForms } from './form-events.js';
import { type Field, type Reading, readField, sampleOf, writeField } from './values.js';

/** The state's side of a two-way binding. */
export interface Accessor {
  read(): unknown;
  write(value: unknown): void;
}

/** When and how a field's text is taken. */
export interface FieldOptions {
  lazy?: boolean;
  trim?: boolean;
  number?: boolean;
  debounce?: number;
}

/** Keeps a field and a piece of state equal, both ways, until `owner` ends. */
export function bindField(
  owner: Owner,
  element: Element,
  state: Accessor,
  options: FieldOptions = {},
): void {
  const field = element as Field;
  const reading: Reading = { trim: options.trim, sample: options.number ? 0 : undefined };
  /** What the user has entered and the state has yet to get. */
  let waiting: { value: unknown; over: unknown; owner: Owner } | undefined;
  let isNew = true;
  /** What the field showed when it was last read or written. */
  let look: string;

  const commit = (): void => {
    if (!waiting) return;
    const { value } = waiting;
    forget();
    untrack(() => state.write(value));
  };
  const forget = (): void => {
    waiting?.owner.end();
    waiting = undefined;
  };
  const note = (): Owner => {
    forget();
    look = lookOf(field);
    const over = untrack(state.read);
    waiting = { value: readField(field, over, reading), over, owner: new Owner(owner) };
    return waiting.owner;
  };
  const take = (): void => {
    note();
    commit();
  };

  const show = (value: unknown): void => {
    if (!options.number) reading.sample = sampleOf(value) ?? reading.sample;
    // The user may have typed, or the browser have restored the field, before Attune started.
    if (isNew && (value === undefined || wasEditedEarly(field))) {
      isNew = value === undefined;
      take();
      return;
    }
    isNew = false;
    if (waiting && !Object.is(waiting.over, value)) forget();
    writeField(field, waiting ? waiting.value : value, reading);
    look = lookOf(field);
  };
  followOptions(
    field,
    output(owner, field, {
      target: '',
      read: state.read,
      writer: (_field, _target, value) => show(value),
    }),
  );
  followForms(field, owner, () => look === lookOf(field) || take());

  // Capturing, so that the state is written before any other listener of the field runs.
  listen(
    owner,
    field,
    'input',
    () => {
      if (!options.lazy && !options.debounce) return take();
      const wait = note();
      if (options.debounce) delay(options.debounce, commit, wait);
      if (field.form) listen(wait, field.getRootNode(), 'submit', commit, true);
    },
    true,
  );
  listen(owner, field, 'change', take, true);
  if (!options.lazy && !options.debounce) return;
  listen(owner, field, 'blur', commit, true);
  listen(
    owner,
    field,
    'keydown',
    (event: KeyboardEvent) => event.key === 'Enter' && isKeyPress(event) && commit(),
    true,
  );
}
