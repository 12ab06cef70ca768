import { listen } from '../../kernel/dom/listen.js';
import { findScope } from '../../kernel/expression/scope.js';
import { compilePlace } from '../../kernel/lifecycle/expressions/evaluate.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { delay } from '../../kernel/signals/delay.js';
import { Owner, onEnd, runGuarded } from '../../kernel/signals/owner.js';
import { parseWait } from '../events/debounce.js';
import { isKeyPress } from '../events/keys.js';
import type { Accessor, HeldEdit } from './field.js';
import type { FieldBinding } from './field-binding.js';

/** What the visitor has entered, and the state has yet to get. */
interface Edit {
  value: unknown;
  /** What the state held then, and where. `editing.title` means another once `editing` changes. */
  original: unknown;
  place: Accessor;
  timer?: Owner;
}

/** The options `lazy` and `debounce` of `at-model`, with which an edit waits. */
export function holdEdits(
  binding: Binding,
  field: FieldBinding,
  target: string,
  waits: string[],
): void {
  const ms = waits.map((word) => parseWait(word, 'debounce')).findLast((ms) => ms !== undefined);
  if (!ms && !waits.includes('lazy')) return;
  field.heldEdit = new WaitingEdit(binding, field, target, ms);
  const isEnter = (event: KeyboardEvent): boolean => event.key === 'Enter' && isKeyPress(event);
  const onKey = (event: KeyboardEvent): unknown => isEnter(event) && field.finish();
  listen(binding, binding.element, 'keydown', onKey, true);
}

class WaitingEdit implements HeldEdit {
  readonly #binding: Binding;
  readonly #field: FieldBinding;
  readonly #target: string;
  /** With none, an edit waits until the visitor has finished. */
  readonly #ms?: number;
  #edit?: Edit;

  constructor(binding: Binding, field: FieldBinding, target: string, ms?: number) {
    this.#binding = binding;
    this.#field = field;
    this.#target = target;
    this.#ms = ms;
    onEnd(() => this.#leave(), binding);
  }

  hold(value: unknown, original: unknown): void {
    this.#take();
    this.#edit = { value, original, place: this.#pin() };
    if (this.#ms) this.#edit.timer = delay(this.#ms, () => this.release(), this.#binding);
  }

  release(): void {
    const edit = this.#take();
    if (edit) this.#field.commit(edit.value);
  }

  inPlaceOf(state: unknown): unknown {
    if (!Object.is(this.#edit?.original, state)) this.#leave();
    return this.#edit ? this.#edit.value : state;
  }

  /** The place that the target means right now. */
  #pin(): Accessor {
    const place = compilePlace(this.#target)(this.#binding);
    const scope = findScope(this.#binding.scope, this.#target);
    // The item of a row that has gone has no place: its index is now that of another.
    const isGone = (): boolean => scope instanceof Owner && scope.ended;
    return { read: place.read, write: (value) => isGone() || place.write(value) };
  }

  #take(): Edit | undefined {
    const edit = this.#edit;
    edit?.timer?.end();
    this.#edit = undefined;
    return edit;
  }

  /** The field goes, or shows something else. An edit that waits is saved, unless it is outdated. */
  #leave(): void {
    const edit = this.#take();
    if (!edit) return;
    const { place, original, value } = edit;
    runGuarded(this.#binding, () => Object.is(place.read(), original) && place.write(value));
  }
}
