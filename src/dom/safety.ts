import { refuse } from '../queue/report.js';

/** Targets that a browser parses as HTML. */
export const MARKUP_TARGET = /^((inn|out)erhtml|srcdoc)$/i;
/** Targets that a browser may follow, with those by which SVG animates a link. */
const URL_TARGET = /^((xlink:)?href|src|(form)?action|data|to|from|by|values|baseVal|protocol)$/i;
const SCRIPT_URL = /(^|;)[\0- ]*javascript(:|$)/i;

/** Refuses any write to a script, whose text and attributes are code. */
export function checkNotScript(element: Node | null): void {
  if ((element as Element | null)?.localName !== 'script') return;
  refuse('Bindings never write to a <script>. Bind another element.');
}

/** Returns what may be written to an attribute or a property, or refuses what would run as code. */
export function safeValue(target: string, value: unknown): unknown {
  if (value === null || value === undefined || value === false) return value;
  if (/^on./i.test(target) && typeof value !== 'function') {
    refuse(`A string in "${target}" would run as code. Use at-on, or give a function.`);
  }
  if (!URL_TARGET.test(target) || value === true) return value;
  // Converted once, so that a `toString` cannot show the check one URL and the browser another.
  const url = String(value);
  const [, separator, colon] = SCRIPT_URL.exec(url.replace(/[\t\n\r]/g, '')) ?? [];
  const isScript =
    (colon || target === 'protocol') && (separator === '' || (separator && target === 'values'));
  return isScript ? refuse(`A javascript: URL in "${target}" would run as code. Use at-on.`) : url;
}
