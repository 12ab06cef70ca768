import { fire } from './fire.js';

/** Where an error happened, as far as that is known. */
export interface Origin {
  element?: Element;
  attribute?: string;
  /** The text at fault, usually the attribute's value. */
  source?: string;
}

/**
 * The `detail` of an `attune:error` event.
 *
 * @example
 * document.addEventListener('attune:error', ({ detail }) => log(detail.message));
 */
export interface ErrorDetail extends Origin {
  /** What was thrown. */
  error: unknown;
  /** One line with the element, the attribute, the cause and the likely fix. */
  message: string;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'attune:error': CustomEvent<ErrorDetail>;
  }
}

const LONGEST_QUOTE = 80;
const LONGEST_CAUSE = 300;

/** The one way out for errors: an `attune:error` event, then the console unless it is cancelled. */
export function report(error: unknown, origin: Origin = {}): void {
  const { element } = origin;
  const cause = shorten((error as Error | undefined)?.message ?? error, LONGEST_CAUSE);
  const message = `Attune: ${describe(origin)}${cause}`;
  const target = element?.isConnected ? element : globalThis.document;
  const detail: ErrorDetail = { error, message, ...origin };
  if (target && !fire(target, 'attune:error', detail)) return;
  console.error(message, element ?? '', error);
}

/** Throws, also from within an expression. Write the cause first, and then the fix. */
export function refuse(message: string): never {
  throw new Error(message);
}

/** Data as a message may show it. The middle goes, as a message ends in its fix. */
export function shorten(data: unknown, most = LONGEST_QUOTE): string {
  const text = String(data);
  return text.length > most ? `${text.slice(0, most / 2)}…${text.slice(-most / 2)}` : text;
}

function describe({ element, attribute, source = '' }: Origin): string {
  if (!element) return '';
  const id = element.getAttribute('id');
  const quote = source.length > LONGEST_QUOTE ? `${source.slice(0, LONGEST_QUOTE)}…` : source;
  const idText = id ? ` id="${shorten(id, LONGEST_QUOTE / 2)}"` : '';
  const attributeText = attribute ? ` ${attribute}="${quote}"` : '';
  return `<${element.localName}${idText}${attributeText}>: `;
}
/** The error for using a part that `attune fit` or the core script has left out. */
export function missingPart(name: string): Error {
  return new Error(
    `This script lacks the part "${name}". Add --with ${name} to attune fit or attune build, or load attune.min.js.`,
  );
}
