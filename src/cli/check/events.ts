import { nearest } from '../../entries/dev/spelling.js';
import type { Page } from './page.js';

const wordsOf = (text: string): string[] => text.trim().split(/\s+/);

/** The events that a slip of the keys may have been aimed at. */
const COMMON = wordsOf(`
  click dblclick contextmenu submit reset input change invalid select toggle beforetoggle
  beforeinput keydown keyup keypress focus blur focusin focusout paste scroll scrollend resize wheel
  mousedown mouseup mousemove mouseenter mouseleave mouseover mouseout
  pointerdown pointerup pointermove pointerenter pointerleave pointerover pointerout pointercancel
  touchstart touchend touchmove touchcancel dragstart dragend dragenter dragleave dragover
  animationstart animationend transitionstart transitionend timeupdate volumechange
  load error close cancel online offline hashchange popstate beforeunload visibilitychange
  enter-view exit-view attune:sent attune:failed attune:included attune:rendered attune:error
  attune:request`);

/** Words that are one slip from a common event, and that a page may well fire. */
const WORDS = wordsOf(`
  clock chick clink clack chance charge summit resent rest lead loan clone chose blue blurb
  past pasta reside whee outline`);
/** As in `changed`, `errors` and `loader`. */
const OTHER_FORM = /^(d|s|r)$/;
const MISTAKEN = new Map([
  ['doubleclick', 'dblclick'],
  ['rightclick', 'contextmenu'],
]);

/** The message for a near miss of a standard event. Any other name may be the page's own. */
export function checkEvent(label: string, page: Page): string[] {
  const [type] = wordsOf(label);
  const meant = eventMeantBy(type);
  if (!meant || isFiredBy(page, type)) return [];
  return [`"${type}" is not a standard event. Did you mean ${meant}?`];
}

function eventMeantBy(type: string): string | undefined {
  if (COMMON.includes(type) || WORDS.includes(type)) return undefined;
  const plain = type.toLowerCase().replace(/^on(?!line)/, '');
  if (COMMON.includes(plain)) return plain;
  // Libraries put signs in their names, as in `sl-change` and `key:down`.
  const signs = (name: string): string => name.replace(/\w/g, '');
  const alike = COMMON.filter(
    (event) =>
      event[0] === plain[0] &&
      signs(event) === signs(plain) &&
      !(plain.startsWith(event) && OTHER_FORM.test(plain.slice(event.length))),
  );
  return MISTAKEN.get(plain) ?? nearest(plain, alike, 1);
}

function isFiredBy({ source, scripts }: Page, type: string): boolean {
  const texts = [source.text, ...scripts.map(({ text }) => text ?? '')];
  const spellings = [`'${type}'`, `"${type}"`, `\`${type}\``];
  return texts.some((text) => spellings.some((quoted) => text.includes(quoted)));
}
