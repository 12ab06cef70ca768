import { listen } from '../../kernel/dom/listen.js';
import type { Output } from '../../kernel/dom/output.js';
import { delayInFlight } from '../../kernel/signals/delay.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { ChoiceBinding } from './choice-binding.js';
import { EDITABLE } from './contenteditable.js';
import { customKind, eventNames, lendValue, watchControl } from './custom-elements.js';
import { type FieldKind, isEditable } from './field.js';
import { mayBeRestored } from './restored.js';

/** Binds a custom element, your own or a library's. */
export class CustomBinding extends ChoiceBinding {
  /** The wait for the element to finish with a value that it was given. */
  #settling?: Owner;

  /** How it was last read or written. An empty state tells nothing new. */
  #kind?: FieldKind;

  override start(): Output {
    const { field } = this;
    const isLate = !field.matches(':defined');
    if (isLate) lendValue(field);
    const output = super.start();
    if (!isLate) this.#watch();
    else {
      customElements.whenDefined(field.localName).then(() => {
        this.#kind = undefined;
        this.showAgain();
        this.#watch();
      });
    }
    return output;
  }

  override reread(isRestored: boolean): boolean {
    const isSettling = this.#settling?.ended === false;
    return !isSettling && super.reread(isRestored);
  }

  /** The element must see the event first, as it has no new value until then. */
  protected override listenFor(type: 'input' | 'change', listener: () => void): void {
    for (const name of eventNames(this.field, type)) listen(this.owner, this.field, name, listener);
  }

  protected override kindFor(state: unknown): FieldKind {
    if (isEditable(this.field)) return EDITABLE;
    const isEmpty = state === undefined || state === null;
    this.#kind = (isEmpty && this.#kind) || customKind(this.field, state);
    return this.#kind;
  }

  /** A control may adjust its value later, as a select with no such option does. That is no edit. */
  protected override write(value: unknown): void {
    super.write(value);
    this.#settling?.end();
    this.#settling = delayInFlight(0, () => this.noteContents(), this.owner);
  }

  #watch(): void {
    watchControl(this.field, this.owner, () => {
      // A form control gets what the browser has remembered just before the page has loaded.
      super.reread(mayBeRestored(this.field));
    });
  }
}
