import { forbid } from '../expression/guard.js';
import { native } from './nodes.js';

/** Targets that a browser parses as HTML. */
export const MARKUP_TARGET = /^((inn|out)erhtml|srcdoc)$/i;
/** Targets that a browser may follow, with those by which SVG animates a link. */
const URL_TARGET = /^((xlink:)?href|src|(form)?action|data|to|from|by|values|baseVal|protocol)$/i;
const SCRIPT_URL = /(^|;)[\0- ]*javascript(:|$)/i;

/** Attributes that some browser runs as handlers, although elements have no such property there. */
const HIDDEN_HANDLER =
  /^on(focus|touch|gesture|webkit|moz|before|after|begin|end|repeat|\w*load|anim|trans|pointer)/;

/**
 * Whether a browser would run an attribute as code. `online` and `once` only look as if it would.
 * With no element to ask, all names that start with `on` count.
 */
export function isHandler(name: string, element?: Element): boolean {
  const lower = name.toLowerCase();
  if (!/^on./.test(lower)) return false;
  if (!element || lower in HTMLElement.prototype || HIDDEN_HANDLER.test(lower)) return true;
  const member = native(builtInOf(element), lower as keyof Element);
  return member === null || typeof member === 'function';
}

/** An element with only the browser's members. A component's own, such as `once`, are no handlers. */
export function builtInOf(element: Element): Element {
  if (!globalThis.customElements?.getName?.(element.constructor as never)) return element;
  return document.createElement(element.localName.includes('-') ? 'div' : element.localName);
}

/** Refuses any write to a script, whose text and attributes are code. The text of JSON-LD is not. */
export function checkNotScript(node: Node | null, isText = false): void {
  const script = node as HTMLScriptElement | null;
  if (script?.localName !== 'script') return;
  if (isText && /^\s*application\/ld\+json\s*$/i.test(script.type)) return;
  forbid('Bindings never write to a <script>. Bind another element.');
}

/** Returns what may be written to an attribute or a property, or refuses what would run as code. */
export function safeValue(target: string, value: unknown, element?: Element): unknown {
  if (value === null || value === undefined || value === false) return value;
  if (isHandler(target, element) && typeof value !== 'function') {
    forbid(`A string in "${target}" would run as code. Use at-on, or give a function.`);
  }
  if (!URL_TARGET.test(target) || value === true) return value;
  // Converted once, so that a `toString` cannot show the check one URL and the browser another.
  const url = String(value);
  const [, separator, colon] = SCRIPT_URL.exec(url.replace(/[\t\n\r]/g, '')) ?? [];
  const isScript =
    (colon || target === 'protocol') && (separator === '' || (separator && target === 'values'));
  return isScript ? forbid(`A javascript: URL in "${target}" would run as code. Use at-on.`) : url;
}
