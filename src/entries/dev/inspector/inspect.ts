import { refuse } from '../../../kernel/queue/report.js';
import { Effect } from '../../../kernel/signals/effect.js';
import { running } from '../../../kernel/signals/owner.js';
import { Let } from '../../../services/named-signals/let.js';
import { render } from '../../../views/render.js';
import { html, type View } from '../../../views/view.js';
import { makeOverlay } from '../overlay.js';
import { detailsView } from './details.js';
import { declarationsAt, directivesOf, elementsOf, hasDirectives, pathTo } from './facts.js';
import { listenForPick } from './picking.js';
import { STYLES } from './styles.js';

/** How often it looks whether the element has gone, or has other directives or variables. */
const LOOK_MS = 250;

let open: Inspector | undefined;

/**
 * Opens the inspector at an element, or at the first that has a directive. It shows the element's
 * directives and the variables that it sees, and lets you change them. Only the dev script has it.
 *
 * @example
 * Attune.inspect(document.querySelector('#cart'));
 */
export function inspect(element?: Element): void {
  if (element !== undefined && !(element instanceof Element)) {
    refuse(`inspect() needs an element, but got ${element}. Check the selector.`);
  }
  open?.close();
  // It is to outlast a handler or an effect that opens it.
  const { owner, reader } = running;
  Object.assign(running, { owner: undefined, reader: undefined });
  try {
    open = new Inspector(element ?? withDirectives()[0] ?? document.documentElement);
  } finally {
    Object.assign(running, { owner, reader });
  }
}

class Inspector {
  readonly #root = makeOverlay('attune-inspector', STYLES);
  readonly #opener = focusedElement();
  readonly #selected: Let<Element>;
  /** What the details are drawn from. They follow values by themselves. */
  readonly #shape = new Let('');
  readonly #isPicking = new Let(false);
  readonly #isLeft = new Let(false);
  readonly #picking: Effect;
  readonly #timer = setInterval(() => this.#look(), LOOK_MS);
  #pointedAt?: Element;
  #path: Element[] = [];
  #frame = 0;

  constructor(element: Element) {
    const { host } = this.#root;
    this.#selected = new Let(element);
    render(this.#view(), this.#root);
    this.#look();
    this.#part('.card').focus();
    this.#outline();
    const onPoint = (pointed: Element): void => {
      this.#pointedAt = pointed;
    };
    const onEnd = (picked = this.#selected.value): void => this.#select(picked);
    this.#picking = new Effect(() => {
      this.#pointedAt = undefined;
      return this.#isPicking.value ? listenForPick({ host, onPoint, onEnd }) : undefined;
    });
  }

  close(): void {
    if (open !== this) return;
    open = undefined;
    clearInterval(this.#timer);
    cancelAnimationFrame(this.#frame);
    this.#picking.remove$();
    render(null, this.#root);
    this.#root.host.remove();
    this.#opener?.focus?.();
  }

  #view(): View {
    const [isPicking, isLeft] = [this.#isPicking, this.#isLeft];
    const details = (): View[] => [
      detailsView(this.#selected.value, (element) => this.#select(element)).key(
        Symbol(this.#shape.value),
      ),
    ];
    return html`
      <div popover="manual" class=${() => ({ left: isLeft.value })} @keydown=${(event: KeyboardEvent) => this.#onKey(event)}>
        <div class="outline"></div>
        <section class="card" role="dialog" aria-label="Attune inspector" tabindex="-1">
          <div class="bar">
            <h2>Inspector</h2>
            <button aria-pressed=${() => String(isPicking.value)} @click=${() => (isPicking.value = !isPicking.value)}>Pick</button>
            <button aria-label="Previous element" title="Previous element with a directive" @click=${() => this.#step(-1)}>&uarr;</button>
            <button aria-label="Next element" title="Next element with a directive" @click=${() => this.#step(1)}>&darr;</button>
            <button aria-label="Move to the other side" title="Move to the other side" @click=${() => (isLeft.value = !isLeft.value)}>&rlarr;</button>
            <button aria-label="Close" title="Close (Escape)" @click=${() => this.close()}>&#x2715;</button>
          </div>
          ${details}
        </section>
      </div>`;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    if (this.#isPicking.value) this.#isPicking.value = false;
    else this.close();
  }

  #select(element: Element): void {
    this.#isPicking.value = false;
    this.#selected.value = element;
    this.#look();
    // The button that was pressed may be about to go.
    if (!this.#root.activeElement?.closest('.bar')) this.#part('.card').focus();
  }

  #step(by: 1 | -1): void {
    const all = withDirectives(this.#selected.value);
    const element = all.at((all.indexOf(this.#selected.value) + by) % all.length);
    if (!element) return;
    element.scrollIntoView({ block: 'nearest' });
    this.#select(element);
  }

  /** When the element goes, the nearest that was around it takes its place. */
  #look(): void {
    const { value: selected } = this.#selected;
    const element = selected.isConnected
      ? selected
      : (this.#path.findLast(({ isConnected }) => isConnected) ?? document.documentElement);
    this.#path = pathTo(element);
    const shape = JSON.stringify([
      directivesOf(element).map(({ attribute, source }) => [attribute, source]),
      declarationsAt(element).map(({ names }) => names),
    ]);
    const isRedrawn = element !== selected || shape !== this.#shape.value;
    if (isRedrawn && this.#root.activeElement?.closest('nav, .body')) this.#part('.card').focus();
    this.#selected.value = element;
    this.#shape.value = shape;
    this.#stayInReach();
  }

  /** All that is outside a modal dialog is inert, so the inspector goes into one that is open. */
  #stayInReach(): void {
    const { host } = this.#root;
    const dialogs = [...document.querySelectorAll('dialog'), ...this.#path];
    const modal = dialogs.findLast((element) => element.matches('dialog:modal'));
    const place = modal ?? document.documentElement;
    if (host.parentNode === place) return;
    place.append(host);
    this.#part('[popover]').showPopover();
  }

  #outline(): void {
    const element = this.#pointedAt ?? this.#selected.value;
    const { left, top, width, height } = element.getBoundingClientRect();
    const { style } = this.#part('.outline');
    for (const [name, pixels] of Object.entries({ left, top, width, height })) {
      style.setProperty(name, `${pixels}px`);
    }
    this.#frame = requestAnimationFrame(() => this.#outline());
  }

  #part(selector: string): HTMLElement {
    return this.#root.querySelector(selector) as HTMLElement;
  }
}

/** The elements that have directives, and one more that is to be among them. */
function withDirectives(other?: Element): Element[] {
  return elementsOf(document).filter(
    (element) => element === other || (hasDirectives(element) && !element.closest('head')),
  );
}

function focusedElement(root: DocumentOrShadowRoot = document): HTMLElement | null {
  const element = root.activeElement as HTMLElement | null;
  return (element?.shadowRoot && focusedElement(element.shadowRoot)) ?? element;
}
