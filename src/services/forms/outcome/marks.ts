// How pages mark an error. A page's CSS is not known, so this goes by the names in common use.
import { closest, elementsIn, native } from '../../../kernel/dom/nodes.js';

export const FIELDS = 'input:not([type=hidden]), select, textarea';
export const ALERT = '[role=alert], .alert, #alert, .flash-alert, .flash_alert';

const ERROR =
  /\b(err|errors?|error(list|note|msg|message|box|text)|invalid|not valid|failed|failure|danger)\b/;
/** These are also for what is only red, such as a sum or a badge. */
const RED = /^(text|bg|border|table|has-text)-(danger|error|red)\b/;
/** States, buttons, highlighted code and WordPress's classes for a post's tags. */
const NOT_A_MARK = /:|^(no|not(?!-valid)|without|btn|button|hljs|tag|category)[-_]/;
const SUCCESS = /\b(success(ful)?|(?<!not )sent|saved|updated|green|woocommerce message)\b/;
const INFORMATION = /\b(info|notice|note|status|primary|secondary|light|blue)\b/;
const MESSAGE = /\b(alert|flash|messages?|msg|notice|notification|toast)\b|^success$/;
const HIDDEN =
  'noscript, [hidden], dialog:not([open]), .hidden, .hide, .d-none, .is-hidden, .invisible';
const SWITCHED_ON = '.show, .visible, .is-visible, .active, .d-block';
const GOOD_NEWS = /\b(thanks?|success\w*|sent|saved|received|created|updated|subscribed)\b/i;
const BAD_NEWS =
  /\b(not?|but|cannot|unable|failed|errors?|already|must|required|invalid)\b|n['\u2019]t/i;
const CANDIDATES = '[class], [id], [role], [aria-invalid], [data-style]';

/** The keys of the marks that each form and each body had at first. */
const standing = new WeakMap<Element, string[]>();

/** An element that says that something is wrong. */
export interface Mark {
  element: Element;
  /** It is empty for a field, and for an element around fields. */
  text: string;
  /** What it has in common with the same mark in another copy of the page. */
  key: string;
  /** A `hint` may also be a sample or a colour. An `alert` does not say of which kind it is. */
  kind: 'error' | 'alert' | 'hint';
}

/** Notes the marks of a form and of its page, before a binding or the visitor changes them. */
export function noteStandingMarks(form: Element): void {
  for (const root of [form, document.body]) {
    if (root && !standing.has(root)) standing.set(root, marksIn(root).flatMap(keysOf));
  }
}

/** The keys of the marks that the open page has, or has had. */
export function standingMarks(form: Element): Set<string> {
  // Bound text may by now be what the last refusal said.
  const present = marksIn(form.getRootNode()).filter(({ element }) => !hasBoundText(element));
  const first = [form, document.body].flatMap((root) => standing.get(root) ?? []);
  return new Set([...first, ...present.flatMap(keysOf)]);
}

/** A mark that is switched on is no news when it comes back switched off. */
function keysOf({ key, text }: Mark): string[] {
  return [key, text];
}

export function marksIn(root: Node): Mark[] {
  const marks: Mark[] = [];
  for (const element of elementsIn(root, CANDIDATES)) {
    const kind = kindOf(element);
    if (!kind || isHidden(element)) continue;
    const fields = elementsIn(element, FIELDS);
    if (fields.length > 0 || element.hasAttribute('aria-invalid')) {
      const key = `<${element.localName} ${(fields[0] ?? element).getAttribute('name')}>`;
      if (kind === 'error') marks.push({ element, text: '', key, kind });
      continue;
    }
    const text = textOf(element);
    if (!/\p{L}/u.test(text)) continue;
    const key = element.matches(SWITCHED_ON) ? `<on> ${text}` : text;
    marks.push({ element, text, key, kind: hasBoundText(element) ? 'hint' : kind });
  }
  return marks;
}

function kindOf(element: Element): Mark['kind'] | undefined {
  if (/^(true|grammar|spelling)$/i.test(element.getAttribute('aria-invalid') ?? '')) return 'error';
  const names = classesOf(element);
  const errors = names.filter((name) => ERROR.test(wordsOf(name)) || RED.test(name));
  const isAlert = matches(element, ALERT);
  const isRed = errors.length > 0 || /(^|[;\s])color:\s*red/i.test(styleOf(element));
  if (!(isRed || isAlert) || closest(element, 'a, button, pre, code')) return undefined;
  // Some pages put good and bad news into one box, such as `#errors.success`.
  if (isNamed(element, /\bsuccess\b/)) return undefined;
  if (errors.some((name) => isAlert || !RED.test(name))) return 'error';
  if (!isAlert) return 'hint';
  const isHarmless = (one: Element): boolean => isNamed(one, SUCCESS) || isNamed(one, INFORMATION);
  return elementsIn(element, '*').some(isHarmless) || thanks(textOf(element)) ? undefined : 'alert';
}

/** The messages by which a page says that all went well. Contact Form 7 marks the form instead. */
export function successesIn(root: Node): string[] {
  const isMessage = (element: Element): boolean =>
    (matches(element, ALERT) || isNamed(element, MESSAGE)) && !holdsFields(element);
  return elementsIn(root, CANDIDATES)
    .filter((one) => isNamed(one, SUCCESS) && (isMessage(one) || matches(one, 'form.sent')))
    .filter((element) => !isHidden(element))
    .map(textOf)
    .filter(Boolean);
}

/** Whether English text tells of a success. It decides only where the markup says nothing. */
export function thanks(text: string): boolean {
  return GOOD_NEWS.test(text) && !BAD_NEWS.test(text);
}

export function holdsFields(element: Element): boolean {
  return elementsIn(element, FIELDS).length > 0;
}

/** What a visitor would read in an element. */
export function textOf(element: Element): string {
  const read = (node: Node): string => {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
    const isSkipped = node.matches('button, script, style, noframes') || hidesItself(node);
    if (isSkipped && node !== element) return '';
    const text = Array.from(node.childNodes, read).join('');
    return node.matches('br, p, li, div') ? ` ${text} ` : text;
  };
  return read(element).replace(/\s+/g, ' ').trim();
}

/** What hides fields too is a step or a dialog, which the visitor had open. */
export function isHidden(element: Element | null): boolean {
  if (!element) return false;
  return hidesItself(element) ? !holdsFields(element) : isHidden(native(element, 'parentElement'));
}

/** What a directive shows is the page's own text for a failure, and not the server's. */
function hidesItself(element: Element): boolean {
  return (
    matches(element, HIDDEN) ||
    /display:\s*none|visibility:\s*hidden/i.test(styleOf(element)) ||
    (hasAttribute(element, /-(show|if|else|cloak)$/) && !hasBoundText(element))
  );
}

function hasBoundText(element: Element): boolean {
  return elementsIn(element, '*').some((one) => hasAttribute(one, /at-(text|html)$/));
}

/** A form's own `matches` may be a field. */
function matches(element: Element, selector: string): boolean {
  return Element.prototype.matches.call(element, selector);
}

function hasAttribute(element: Element, name: RegExp): boolean {
  return element.getAttributeNames().some((attribute) => name.test(attribute));
}

/** A reply's styles are in `data-style`. */
function styleOf(element: Element): string {
  return element.getAttribute('style') ?? element.getAttribute('data-style') ?? '';
}

function isNamed(element: Element, words: RegExp): boolean {
  return classesOf(element).some((name) => words.test(wordsOf(name)));
}

/** With the id, which is used in the same way. */
function classesOf(element: Element): string[] {
  const names = `${element.getAttribute('class') ?? ''} ${element.getAttribute('id') ?? ''}`;
  return names.split(/\s+/).filter((name) => name && !NOT_A_MARK.test(name));
}

/** `formError` and `form_error` both give `form error`. */
function wordsOf(name: string): string {
  return name.replace(/[-_]+|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
}
