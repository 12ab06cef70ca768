import { wasToggledEarly } from '../../kernel/dom/edited-early.js';
import { listen } from '../../kernel/dom/listen.js';
import { output } from '../../kernel/dom/output.js';
import { watchAttributes } from '../../kernel/lifecycle/observer/attribute-changes.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { type Owner, runGuarded } from '../../kernel/signals/owner.js';
import type { Accessor } from './field.js';

/** `at-model` on a dialog, a details or a popover: whether it is open. */
export function bindOpen(owner: Owner, element: HTMLElement, state: Accessor): void {
  /** Whether it was open when it was last read or written. Until then it is not known. */
  let wasOpen: boolean | undefined;
  const wasToggled = wasToggledEarly(element);

  const take = (): void => {
    if (wasOpen === undefined || wasOpen === isOpen(element)) return;
    wasOpen = isOpen(element);
    // A state that is open by holding a record keeps that record.
    if (Boolean(state.read()) !== wasOpen) state.write(wasOpen);
    // The state may have turned the change down.
    effect.repair();
  };
  const show = (): void => {
    if (owner.ended) return;
    const value = state.read();
    // Only the visitor, or a script, can have put it on top of the page before Attune came.
    const isAhead = wasToggled ? Boolean(value) !== isOpen(element) : !value && isOnTop(element);
    if (wasOpen === undefined && (value === undefined || isAhead)) {
      state.write(isOpen(element));
    }
    if (element.isConnected || element.localName === 'details') setOpen(element, !!state.read());
    wasOpen = isOpen(element);
  };
  // Queued, so that the element is on the page, and its content ready for the focus.
  const effect = output(owner, element, {
    target: '',
    read: state.read,
    writer: () => enqueue(() => runGuarded(owner, show)),
  });
  watchAttributes(element, owner, ({ attr }) => attr === 'open' && take());
  listen(owner, element, 'toggle', take, true);
  if (!isPopover(element)) return;
  // `toggle` comes in a later task, which the visitor's next key or press can overtake.
  listen(owner, window, 'keydown', take, true);
  listen(owner, window, 'pointerdown', take, true);
}

function isOpen(element: HTMLElement): boolean {
  return isPopover(element) ? element.matches(':popover-open') : element.hasAttribute('open');
}

function isOnTop(element: HTMLElement): boolean {
  return isPopover(element) ? isOpen(element) : isDialog(element) && element.matches(':modal');
}

function setOpen(element: HTMLElement, open: boolean): void {
  if (isPopover(element)) element.togglePopover(open);
  else if (element.localName === 'details') element.toggleAttribute('open', open);
  else if (isDialog(element)) setModal(element, open);
}

function setModal(element: HTMLDialogElement, open: boolean): void {
  if (!open) {
    // A morph may have taken the attribute off a modal, which `close()` would then pass over.
    if (element.matches(':modal')) element.open = true;
    element.close();
  } else if (element.matches(':modal')) element.open = true;
  else {
    // A snapshot, or a move, leaves a dialog open but not modal.
    element.open = false;
    element.showModal();
  }
}

/** Where a page is drawn with no browser, neither dialogs nor popovers have their methods. */
function isDialog(element: HTMLElement): element is HTMLDialogElement {
  return 'showModal' in element;
}

function isPopover(element: HTMLElement): boolean {
  return Boolean(element.popover);
}
