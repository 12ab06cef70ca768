import { contentsOf, isSameList, wasEditedEarly } from '../../kernel/dom/edited-early.js';
import { listen } from '../../kernel/dom/listen.js';
import { type Output, output } from '../../kernel/dom/output.js';
import { watchShape } from '../../kernel/dom/properties.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { missingPart } from '../../kernel/queue/report.js';
import { type Owner, untrack } from '../../kernel/signals/owner.js';
import { itemsOf } from './casts.js';
import { EDITABLE } from './contenteditable.js';
import {
  type Accessor,
  type Field,
  type FieldKind,
  type FieldOptions,
  type HeldEdit,
  isEditable,
  type Reading,
} from './field.js';
import { FILES } from './files.js';
import { type FormMember, followForms } from './form-events.js';
import { mayBeRestored, probe, showsStored } from './restored.js';
import { TEXT } from './text.js';

/** Keeps a field and a piece of state equal, both ways, until its owner ends. */
export class FieldBinding implements FormMember {
  readonly owner: Owner;
  heldEdit?: HeldEdit;
  protected readonly field: Field;
  readonly #state: Accessor;
  readonly #isNumber?: boolean;
  readonly #reading: Reading;
  #output?: Output;
  /** What the field showed when it was last read or written. Until then there is none. */
  #contents?: unknown[];
  #isNew = true;
  /** Whether the visitor has edited the field while the state had not come. */
  #isAhead = false;
  /** Whether the state was given a value that it may have refused. */
  #isUnconfirmed = false;

  constructor(owner: Owner, field: Field, state: Accessor, options: FieldOptions) {
    this.owner = owner;
    this.field = field;
    this.#state = state;
    this.#isNumber = options.number;
    this.#reading = { trim: options.trim, sample: options.number ? 0 : undefined };
  }

  /** Whether something has changed the field since it was last read or written. */
  get hasChanged(): boolean {
    return this.#contents !== undefined && !isSameList(this.#contents, contentsOf(this.field));
  }

  /** Returns the effect that shows the state. */
  start(): Output {
    const { owner, field } = this;
    this.#output = output(owner, field, {
      target: '',
      read: this.#state.read,
      writer: (_field, _target, value) => this.#follow(value),
    });
    followForms(field, this);
    watchShape(field, owner, () => enqueue(() => this.showAgain()));
    this.listenFor('input', () => this.input());
    this.listenFor('change', () => this.change());
    listen(owner, field, 'blur', () => this.finish(), true);
    return this.#output;
  }

  /** The visitor is editing the field. */
  input(): void {
    this.#isAhead = !this.#contents;
    if (this.#isAhead) return;
    this.noteContents();
    const original = this.#state.read();
    const value = this.#read(original);
    if (this.heldEdit) this.heldEdit.hold(value, original);
    else this.commit(value);
  }

  /** The visitor has settled on a value. */
  change(): void {
    this.input();
    this.finish();
  }

  reread(isRestored: boolean): boolean {
    if (!this.hasChanged) return false;
    if (isRestored && this.#isStored()) this.showAgain();
    else this.input();
    return true;
  }

  /** Gives the state what the visitor has entered. */
  commit(value: unknown): void {
    this.#isUnconfirmed = true;
    this.#state.write(value);
  }

  /** Commits an edit that waits. If the state turns it down, the field shows the state again. */
  finish(): void {
    this.heldEdit?.release();
    if (!this.#isUnconfirmed || this.hasChanged) return;
    this.#isUnconfirmed = false;
    this.undoEdit();
  }

  showAgain(): void {
    this.#output?.repair();
  }

  /** Capturing writes the state before any other listener runs. */
  protected listenFor(type: 'input' | 'change', listener: () => void): void {
    listen(this.owner, this.field, type, listener, true);
  }

  /** How the field is read and written right now. Its `type` may be bound, and change. */
  protected kindFor(_state: unknown): FieldKind {
    const { type } = this.field;
    if (isEditable(this.field)) return EDITABLE;
    if (/^(select|checkbox|radio)/.test(type)) throw missingPart('model-choices');
    return type === 'file' ? FILES : TEXT;
  }

  /** Whether a value of the state shows which type is wanted, where `sample` has so far. */
  protected decidesType(_value: unknown, _sample: unknown): boolean {
    return true;
  }

  protected undoEdit(): void {
    this.showAgain();
  }

  protected noteContents(): void {
    this.#contents = contentsOf(this.field);
  }

  /** Shows the state, unless the field knows better. `sample` is the value, or its first item. */
  protected show(value: unknown, sample: unknown): void {
    const reading = this.#reading;
    if (!this.#isNumber && this.decidesType(sample, reading.sample)) {
      reading.sample = sample ?? reading.sample;
    }
    const fieldLeads =
      this.#isNew && (value === undefined || this.#isAhead || this.#wasEditedEarly());
    this.#isNew &&= value === undefined;
    this.noteContents();
    if (fieldLeads) this.#state.write(this.#read(value));
    else this.write(this.heldEdit ? this.heldEdit.inPlaceOf(value) : value);
  }

  protected write(value: unknown): void {
    this.kindFor(value).write(this.field, value, this.#reading);
    this.noteContents();
  }

  #wasEditedEarly(): boolean {
    return wasEditedEarly(this.field) && !(mayBeRestored(this.field) && this.#isStored());
  }

  #isStored(): boolean {
    const place = this.#state.pin?.() ?? this.#state;
    return showsStored(probe(place.read));
  }

  #follow(value: unknown): void {
    // The effect must follow the items of a list, but not the props of a component.
    const [sample] = itemsOf(value);
    untrack(() => this.show(value, sample));
  }

  #read(state: unknown): unknown {
    return this.kindFor(state).read(this.field, state, this.#reading);
  }
}
