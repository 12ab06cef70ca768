import type { Output } from '../../kernel/dom/output.js';
import { followClicks, isCheckable, repairGroup } from './checkables.js';
import { CHECKBOX, isWordAmong, RADIO, SELECT } from './choices.js';
import type { FieldKind } from './field.js';
import { FieldBinding } from './field-binding.js';
import { followOptions } from './select-options.js';

/** Binds a field that is a choice, or that a bound `type` may make one. */
export class ChoiceBinding extends FieldBinding {
  override start(): Output {
    const output = super.start();
    followOptions(this.field, output);
    followClicks(this.field, output);
    return output;
  }

  protected override kindFor(state: unknown): FieldKind {
    const { localName, type } = this.field;
    if (localName === 'select') return SELECT;
    if (type === 'checkbox') return CHECKBOX;
    return type === 'radio' ? RADIO : super.kindFor(state);
  }

  protected override decidesType(value: unknown, sample: unknown): boolean {
    const isChoice = isCheckable(this.field) || this.field.localName.includes('select');
    return !(isChoice && isWordAmong(value, sample));
  }

  /** The visitor's choice has taken the check from another radio. */
  protected override undoEdit(): void {
    if (isCheckable(this.field)) repairGroup(this.field);
    else super.undoEdit();
  }
}
