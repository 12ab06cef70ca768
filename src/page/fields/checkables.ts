import { groupOf } from '../../kernel/dom/edited-early.js';
import { listen } from '../../kernel/dom/listen.js';
import { Watchers } from '../../kernel/dom/watchers.js';
import { delayInFlight } from '../../kernel/signals/delay.js';
import type { Owner } from '../../kernel/signals/owner.js';

const watchers = /* @__PURE__ */ new Watchers<void>();

/** Whether a field is a checkbox or a radio. */
export function isCheckable(field: Element): boolean {
  const { type } = field as HTMLInputElement;
  return type === 'checkbox' || type === 'radio';
}

/**
 * Has an output write again after a click on its checkbox or radio was prevented. The browser
 * undoes such a click when the handlers are done, and with it what they had written.
 */
export function followClicks(field: Element, output: Owner): void {
  const owner = output.parent;
  if (!owner || !isCheckable(field)) return;
  watchers.add(field, owner, () => output.repair());
  const afterClick = (click: Event): Owner =>
    delayInFlight(0, () => click.defaultPrevented && repairGroup(field), owner);
  listen(owner, field, 'click', afterClick, true);
}

/** Has a checkbox, or each radio of a group, show its state again. */
export function repairGroup(field: Element): void {
  for (const member of groupOf(field)) watchers.tell(member);
}
