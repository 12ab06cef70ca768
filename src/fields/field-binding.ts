import { type Output, output } from '../dom/output.js';
import { enqueue } from '../queue/jobs.js';
import { delay, delayInFlight } from '../signals/delay.js';
import { type Owner, onEnd, runGuarded, untrack } from '../signals/owner.js';
import type { Accessor } from './accessor.js';
import { beforeBoundWrite } from './bound-writes.js';
import { itemsOf } from './casts.js';
import { followClicks, isCheckable, repairGroup } from './checkables.js';
import { isWordAmong } from './choices.js';
import { awaitsDefinition, isCustom } from './custom-elements.js';
import { isSameList, lookOf, wasEditedEarly } from './edited-early.js';
import type { Field, Reading } from './field-kind.js';
import { type FormMember, followForms } from './form-events.js';
import { followOptions } from './select-options.js';
import { kindOf } from './values.js';

/**
 * When and how a field's text is taken.
 *
 * @example
 * const options: FieldOptions = { trim: true, debounce: 300 };
 */
export interface FieldOptions {
  lazy?: boolean;
  trim?: boolean;
  number?: boolean;
  debounce?: number;
}

/** What the visitor has entered, and the state has yet to get. */
interface Edit {
  value: unknown;
  /** What the state held then, and where. */
  original: unknown;
  place: Accessor;
  timer?: Owner;
}

/**
 * Keeps a field and a piece of state equal. It is told of the field's events by `connectField`.
 *
 * @example
 * const binding = new FieldBinding(owner, input, state, { lazy: true });
 */
export class FieldBinding implements FormMember {
  readonly owner: Owner;
  readonly #field: Field;
  readonly #state: Accessor;
  readonly #options: FieldOptions;
  readonly #reading: Reading;
  readonly #output: Output;
  #edit?: Edit;
  /** What the field showed when it was last read or written. Until then there is none. */
  #look?: unknown[];
  #isNew = true;
  /** Whether the visitor has edited the field while the state had not come. */
  #isAhead = false;
  /** Whether the state was given a value that it may have refused. */
  #isUnconfirmed = false;
  /** The wait for a custom element to finish with a value that it was given. */
  #settling?: Owner;

  constructor(owner: Owner, field: Field, state: Accessor, options: FieldOptions) {
    this.owner = owner;
    this.#field = field;
    this.#state = state;
    this.#options = options;
    this.#reading = { trim: options.trim, sample: options.number ? 0 : undefined };
    this.#output = output(owner, field, {
      target: '',
      read: state.read,
      writer: (_field, _target, value) => this.#follow(value),
    });
    followOptions(field, this.#output);
    followClicks(field, this.#output);
    followForms(field, this);
    beforeBoundWrite(field, owner, () => enqueue(() => this.showAgain()));
    onEnd(() => this.#leaveEdit(), owner);
  }

  /** Whether something has changed the field since it was last read or written. */
  get hasChanged(): boolean {
    return this.#look !== undefined && !isSameList(this.#look, lookOf(this.#field));
  }

  /** The visitor is editing the field. */
  input(): void {
    const { lazy, debounce } = this.#options;
    const edit = this.#noteEdit();
    if (edit && debounce) edit.timer = delay(debounce, () => this.#commit(), this.owner);
    else if (!lazy) this.#commit();
  }

  /** The visitor has settled on a value. */
  change(): void {
    this.#noteEdit();
    this.finish();
  }

  reread(): void {
    const isSettling = this.#settling?.ended === false;
    if (this.hasChanged && !isSettling) this.change();
  }

  /** Writes an edit that waits. If the state turns it down, the field shows the state again. */
  finish(): void {
    this.#commit();
    if (!this.#isUnconfirmed || this.hasChanged) return;
    this.#isUnconfirmed = false;
    if (isCheckable(this.#field)) repairGroup(this.#field);
    else this.showAgain();
  }

  showAgain(): void {
    this.#output.repair();
  }

  #follow(value: unknown): void {
    // The effect must follow the items of a list, but not the props of a component.
    const [sample] = itemsOf(value);
    if (awaitsDefinition(this.#field)) return;
    untrack(() => {
      this.#learnType(sample);
      this.#show(value);
    });
  }

  #show(value: unknown): void {
    const field = this.#field;
    const fieldLeads =
      this.#isNew && (value === undefined || this.#isAhead || wasEditedEarly(field));
    this.#isNew &&= value === undefined;
    this.#look = lookOf(field);
    if (fieldLeads) {
      this.#state.write(kindOf(field, value).read(field, value, this.#reading));
      return;
    }
    if (!Object.is(this.#edit?.original, value)) this.#leaveEdit();
    const shown = this.#edit ? this.#edit.value : value;
    kindOf(field, shown).write(field, shown, this.#reading);
    this.#look = lookOf(field);
    if (isCustom(field)) this.#letSettle();
  }

  /** A control may adjust its value later, as a select with no such option does. That is no edit. */
  #letSettle(): void {
    this.#settling?.end();
    this.#settling = delayInFlight(0, () => (this.#look = lookOf(this.#field)), this.owner);
  }

  #learnType(sample: unknown): void {
    const reading = this.#reading;
    const isChoice = isCheckable(this.#field) || this.#field.localName.includes('select');
    if (this.#options.number || (isChoice && isWordAmong(sample, reading.sample))) return;
    reading.sample = sample ?? reading.sample;
  }

  #noteEdit(): Edit | undefined {
    const field = this.#field;
    this.#isAhead = !this.#look && !awaitsDefinition(field);
    if (!this.#look) return undefined;
    this.#takeEdit();
    this.#look = lookOf(field);
    const original = this.#state.read();
    const value = kindOf(field, original).read(field, original, this.#reading);
    this.#edit = { value, original, place: this.#state.pin?.() ?? this.#state };
    return this.#edit;
  }

  #takeEdit(): Edit | undefined {
    const edit = this.#edit;
    edit?.timer?.end();
    this.#edit = undefined;
    return edit;
  }

  #commit(): void {
    const edit = this.#takeEdit();
    if (!edit) return;
    this.#isUnconfirmed = true;
    this.#state.write(edit.value);
  }

  /** The field goes, or shows something else. An edit that waits is saved, unless it is outdated. */
  #leaveEdit(): void {
    const edit = this.#takeEdit();
    if (!edit) return;
    const { place, original, value } = edit;
    runGuarded(this.owner, () => Object.is(place.read(), original) && place.write(value));
  }
}
