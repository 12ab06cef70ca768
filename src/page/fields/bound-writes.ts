import { writeListener } from '../../kernel/dom/properties.js';
import { Watchers } from '../../kernel/lifecycle/observer/watchers.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { wasEditedEarly } from './edited-early.js';

/** What decides how a field shows its state. */
const SHAPES_FIELD = /^(type|name|form|value|min|max|step|multiple)$/;

const watchers = /* @__PURE__ */ new Watchers<void>();

/**
 * Starts to listen to what other bindings write to fields. It must come before the first of them,
 * since a bound `max` or `multiple` changes a field just as a visitor would.
 */
export function listenToWrites(): void {
  writeListener.before = (element, name) => {
    if (!SHAPES_FIELD.test(name)) return;
    wasEditedEarly(element);
    const field = element.localName === 'option' ? element.closest('select') : element;
    if (field) watchers.tell(field);
  };
}

/** Calls back just before a binding changes how a field shows its state. */
export function beforeBoundWrite(field: Element, owner: Owner, callback: () => void): void {
  watchers.add(field, owner, callback);
}
