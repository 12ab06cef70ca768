import { listen } from '../../kernel/dom/listen.js';
import { elementsIn } from '../../kernel/dom/nodes.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { delay } from '../../kernel/signals/delay.js';
import { Owner, onEnd } from '../../kernel/signals/owner.js';
import { isInside } from '../events/outside.js';
import { focus, focusableIn, focusedElement, isShownIn, tabStopsIn } from './focusable.js';
import { makeInertAllBut, stopScrolling } from './rest-of-page.js';

/** What else a trap does to the page. */
export interface TrapOptions {
  inert: boolean;
  noscroll: boolean;
}

/** Tab moves between the parts of these, and only the browser knows which is the last. */
const HAS_PARTS = 'audio, video, [type^=date], [type=time], [type=month], [type=week]';
/** How long CSS may take to make the element visible. */
const MOST_FRAMES = 60;

/** The last one holds the focus, and the others wait for it to end. */
const traps: Trap[] = [];
/** Where a trap that has just ended is about to put the focus. */
let returningTo: Element | null = null;

/** Takes the focus into an element and keeps it there. When it ends, the focus goes back. */
export class Trap extends Owner {
  readonly #element: Element;
  readonly #isInert: boolean;
  #opener = returningTo ?? focusedElement();
  #lastFocused: Element | null = null;
  /** The press of Tab that the browser is acting on. */
  #tab?: KeyboardEvent;

  constructor(parent: Owner, element: Element, { inert, noscroll }: TrapOptions) {
    super(parent);
    this.#element = element;
    this.#isInert = inert;
    const inner = traps.findIndex((trap) => isShownIn(trap.#element, element));
    traps.splice(inner < 0 ? traps.length : inner, 0, this);
    if (noscroll) onEnd(stopScrolling(), this);
    listen(this, window, 'keydown', (event: KeyboardEvent) => this.#noteTab(event), true);
    listen(this, window, 'keydown', (event: KeyboardEvent) => this.#wrapAround(event));
    listen(this, window, 'focusin', (event) => this.#followFocus(event), true);
    listen(this, window, 'focusout', (event: FocusEvent) => this.#stayOnPage(event), true);
    // Queued, since the same change has yet to show the element.
    enqueue(() => {
      Trap.updateInert();
      this.#enter(MOST_FRAMES);
    });
  }

  /** Makes inert what the traps ask for, and nothing else. */
  static updateInert(): void {
    const lowest = traps.findLastIndex((trap) => trap.#isInert);
    makeInertAllBut(lowest < 0 ? [] : traps.slice(lowest).map((trap) => trap.#element));
  }

  protected override release(): void {
    const place = traps.indexOf(this);
    traps.splice(place, 1);
    Trap.updateInert();
    const above = traps[place];
    if (!above) this.#giveFocusBack();
    else if (isShownIn(above.#opener, this.#element)) above.#opener = this.#opener;
  }

  /** A trap that is hidden, or lies under a modal dialog, must leave the keyboard alone. */
  #isActive(): boolean {
    const element = this.#element;
    if (traps.findLast((trap) => isVisible(trap.#element)) !== this) return false;
    const modal = focusedElement()?.closest('dialog:modal');
    return !modal || isShownIn(element, modal);
  }

  #hasFocus(): boolean {
    return isShownIn(focusedElement(), this.#element);
  }

  #enter(framesLeft: number): void {
    if (this.ended || this.#hasFocus()) return;
    if (this.#isActive()) {
      focus(focusableIn(this.#element).find((element) => element.hasAttribute('autofocus')));
      if (!this.#hasFocus()) this.#focusEnd(false);
    } else if (framesLeft > 0) requestAnimationFrame(() => this.#enter(framesLeft - 1));
  }

  #focusEnd(isLast: boolean): void {
    const element = this.#element;
    const stop = tabStopsIn(element).at(isLast ? -1 : 0);
    if (!stop && !element.hasAttribute('tabindex')) {
      element.setAttribute('tabindex', '-1');
      onEnd(() => element.removeAttribute('tabindex'), this);
    }
    focus(stop ?? element);
  }

  #noteTab(event: KeyboardEvent): void {
    this.#tab = event.key === 'Tab' && !event.ctrlKey && !event.metaKey ? event : undefined;
    const forget = (): void => {
      if (this.#tab === event) this.#tab = undefined;
    };
    delay(0, forget, this);
  }

  /** Between two stops the browser moves the focus itself, as it knows of more than we do. */
  #wrapAround(event: KeyboardEvent): void {
    if (event !== this.#tab || event.defaultPrevented || !this.#isActive()) return;
    const focused = focusedElement() as HTMLElement;
    const next = this.#hasFocus() ? nextStop(this.#element, focused, event.shiftKey) : undefined;
    // A positive `tabindex` may lead the browser out of the element.
    const isInOrder = next && next.tabIndex <= 0 && focused.tabIndex <= 0;
    if (isInOrder || (this.#hasFocus() && focused.matches(HAS_PARTS))) return;
    event.preventDefault();
    if (next) focus(next);
    else this.#focusEnd(event.shiftKey);
  }

  #followFocus(event: Event): void {
    if (isInside(event, this.#element)) this.#lastFocused = focusedElement();
    // Queued, since the handler that moved the focus may also have ended the trap.
    else enqueue(() => this.#takeFocusBack());
  }

  #stayOnPage({ relatedTarget }: FocusEvent): void {
    const tab = this.#tab;
    if (!tab || relatedTarget) return;
    delay(0, () => this.#isActive() && !this.#hasFocus() && this.#focusEnd(tab.shiftKey), this);
  }

  #takeFocusBack(): void {
    if (!this.#isActive() || this.#hasFocus()) return;
    if (!this.#tab) focus(this.#lastFocused);
    if (!this.#hasFocus()) this.#focusEnd(Boolean(this.#tab?.shiftKey));
  }

  /** Queued, since the same change may yet show the opener, or put the focus somewhere else. */
  #giveFocusBack(): void {
    const opener = this.#opener;
    returningTo = opener;
    enqueue(() => {
      returningTo = null;
      const focused = focusedElement();
      const isLost = !focused || focused === document.body || !isVisible(focused);
      if (isLost || this.#hasFocus()) focus(opener);
    });
  }
}

function nextStop(container: Element, from: Element, isBack: boolean): HTMLElement | undefined {
  const stops = tabStopsIn(container);
  // The focus may be where Tab does not stop, such as on a heading.
  const order = stops.includes(from) ? stops : [container, ...focusableIn(container)];
  const place = order.indexOf(from);
  const ahead = isBack ? order.slice(0, place).reverse() : order.slice(place + 1);
  const side = isBack ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
  const isAhead = (frame: Element): boolean =>
    Boolean(from.compareDocumentPosition(frame) & side) && isVisible(frame);
  const stop = ahead.find((element) => stops.includes(element));
  return (stop ?? elementsIn(container, 'iframe').find(isAhead)) as HTMLElement | undefined;
}

/** One with `display: contents` has no box of its own to ask about. */
function isVisible(element: Element): boolean {
  const hasBox = element.checkVisibility?.({ visibilityProperty: true }) ?? true;
  return hasBox || focusableIn(element).length > 0;
}
