import type { Signal } from '../../../kernel/signals/signal.js';
import { attributeText } from '../props/prop.js';

/** The state that the browser keeps for Back while a control is checked. */
export const CHECKED = 'checked';

/**
 * Tells the form what a control submits: its `value` prop, or with a `checked` prop what a checkbox
 * would. A control with neither calls `setFormValue` itself.
 */
export function writeFormValue(
  internals: ElementInternals,
  { value, checked }: Partial<Record<string, Signal<unknown>>>,
): void {
  if (checked) {
    const entry = checked.value ? (entryFor(value?.value) ?? 'on') : null;
    internals.setFormValue(entry, checked.value ? CHECKED : 'unchecked');
  } else if (value) {
    internals.setFormValue(entryFor(value.value));
  }
}

function entryFor(value: unknown): File | FormData | string | null {
  if (value instanceof File || value instanceof FormData) return value;
  return value === true ? 'on' : attributeText(value);
}
