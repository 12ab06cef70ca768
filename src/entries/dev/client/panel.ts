import type { Mistake } from '../messages.js';
import { makeOverlay } from '../overlay.js';

const MOST_SHOWN = 100;

const STYLES = `
[popover] { left: 12px; bottom: 12px; display: grid; gap: 8px; justify-items: start; pointer-events: none; }
[popover] > * { pointer-events: auto; }
.card { width: min(560px, 100vw - 24px); max-height: 45vh; }
ul { overflow: auto; }
li { padding: 8px 12px; border-left: 3px solid var(--bad); white-space: pre-wrap; overflow-wrap: anywhere; }
li + li { border-top: 1px solid var(--line); }
li.note { border-left-color: var(--accent); }
li code { display: block; color: var(--faint); }
.buttons { display: flex; gap: 6px; }
.buttons button { border-radius: 14px; box-shadow: 0 2px 8px #0003; }
.buttons .bad { color: var(--bad); font-weight: 650; }
`;

type Inspect = () => void;

/** The list of mistakes over the page, with the buttons that open it and the inspector. */
export class Panel {
  readonly #mistakes: Mistake[] = [];
  readonly #root = makeOverlay('attune-panel', STYLES);
  readonly #title = make('h2');
  readonly #list = make('ul', { tabIndex: 0, ariaLabel: 'Messages', ariaLive: 'polite' });
  readonly #close = make('button', { onclick: () => this.#setOpen(false, true) }, 'Close');
  readonly #card = make(
    'section',
    { className: 'card', ariaLabel: 'attune dev', hidden: true },
    make('div', { className: 'bar' }, this.#title, this.#close),
    this.#list,
  );
  readonly #reopen = make('button', { hidden: true, onclick: () => this.#setOpen(true, true) });
  readonly #inspect = make('button', { hidden: true, onclick: () => inspector()?.() }, 'Inspect');
  readonly #layer = make(
    'div',
    { popover: 'manual' },
    this.#card,
    make('div', { className: 'buttons' }, this.#inspect, this.#reopen),
  );

  constructor() {
    this.#root.append(this.#layer);
    this.#card.addEventListener('keydown', ({ key }) => {
      if (key === 'Escape') this.#setOpen(false, true);
    });
    document.addEventListener('DOMContentLoaded', () => this.#show());
    addEventListener('load', () => this.#show());
  }

  /** Adds an entry, unless the check and the page have both found it. */
  add(mistake: Mistake): void {
    const { place, message, isNote } = mistake;
    const isSame = (other: Mistake): boolean =>
      place
        ? other.place === place && isAboutSame(other.message, message)
        : other.message === message;
    if (this.#mistakes.length >= MOST_SHOWN) return;
    if (!this.#mistakes.some(isSame)) {
      this.#mistakes.push(mistake);
      const parts = place ? [make('code', {}, place), message] : [message];
      this.#list.append(make('li', { className: isNote ? 'note' : '' }, ...parts));
    } else if (!isNote) return;

    const wrong = this.#mistakes.filter(({ isNote }) => !isNote).length;
    const [count, noun] = wrong > 0 ? [wrong, 'mistake'] : [this.#mistakes.length, 'note'];
    this.#title.textContent = `${count} ${noun}${count === 1 ? '' : 's'}`;
    this.#reopen.textContent = this.#title.textContent;
    this.#reopen.className = wrong > 0 ? 'bad' : '';
    this.#setOpen(true);
    if (document.readyState !== 'loading') this.#show();
  }

  /** Beside the body, where no selector of the page expects anything, and no swap reaches. */
  #show(): void {
    const { host } = this.#root;
    this.#inspect.hidden = !inspector();
    if (!host.isConnected) document.documentElement.append(host);
    this.#layer.togglePopover(true);
  }

  #setOpen(isOpen: boolean, movesFocus = false): void {
    this.#card.hidden = !isOpen;
    this.#reopen.hidden = isOpen;
    if (movesFocus) (isOpen ? this.#close : this.#reopen).focus();
  }
}

/** The two word their messages alike, but for how they name the attribute and the fix. */
function isAboutSame(one: string, other: string): boolean {
  const causeOf = (message: string): string =>
    message
      .replace(/^(<.*?">|[\w-]+): /s, '')
      .split(/\.\s/)[0]
      .slice(0, 20);
  return causeOf(one) === causeOf(other);
}

function inspector(): Inspect | undefined {
  return (window as { Attune?: { inspect?: Inspect } }).Attune?.inspect;
}

function make<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = Object.assign(document.createElement(name), properties);
  element.append(...children);
  return element;
}
