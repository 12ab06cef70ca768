import { listen } from '../../kernel/dom/listen.js';
import type { Output } from '../../kernel/dom/output.js';
import { delayInFlight } from '../../kernel/signals/delay.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { ChoiceBinding } from './choice-binding.js';
import { EDITABLE } from './contenteditable.js';
import { awaitsDefinition, customKind, eventNames, watchControl } from './custom-elements.js';
import { type FieldKind, isEditable } from './field.js';

/** Binds a custom element, your own or a library's. */
export class CustomBinding extends ChoiceBinding {
  /** The wait for the element to finish with a value that it was given. */
  #settling?: Owner;

  override start(): Output {
    const output = super.start();
    if (awaitsDefinition(this.field)) {
      customElements.whenDefined(this.field.localName).then(() => {
        this.showAgain();
        this.#watch();
      });
    } else this.#watch();
    return output;
  }

  override input(): void {
    if (!awaitsDefinition(this.field)) super.input();
  }

  override reread(): void {
    const isSettling = this.#settling?.ended === false;
    if (!isSettling) super.reread();
  }

  /** The element must see the event first, as it has no new value until then. */
  protected override listenFor(type: 'input' | 'change', listener: () => void): void {
    for (const name of eventNames(this.field, type)) listen(this.owner, this.field, name, listener);
  }

  protected override kindFor(state: unknown): FieldKind {
    return isEditable(this.field) ? EDITABLE : customKind(this.field, state);
  }

  protected override show(value: unknown, sample: unknown): void {
    if (!awaitsDefinition(this.field)) super.show(value, sample);
  }

  /** A control may adjust its value later, as a select with no such option does. That is no edit. */
  protected override write(value: unknown): void {
    super.write(value);
    this.#settling?.end();
    this.#settling = delayInFlight(0, () => this.noteContents(), this.owner);
  }

  #watch(): void {
    watchControl(this.field, this.owner, () => this.hasChanged && this.input());
  }
}
