import type { Syntax } from '../../../kernel/expression/syntax.js';
import { membersOf } from '../../read/values.js';

/** What serves in place of a global or of its member. The first that matches counts. */
const INSTEAD: [RegExp, string][] = [
  [/^(window\.)?(inner|outer)(Width|Height)$|^screen\b/, '$viewport.width or $viewport.height'],
  [/^(window\.)?(scroll[XY]|page[XY]Offset)$/, '$viewport.scrollX or $viewport.scrollY'],
  [/^(window\.)?matchMedia$/, '$media(query)'],
  [/^(window\.|document\.)?location\b|^history\b/, '$location to read the address, or $go(url)'],
  [/^(window\.)?(local|session)Storage\b/, 'at-persist'],
  [/^navigator\.clipboard$/, '$copy(text)'],
  [/^(window\.)?fetch$/, '$fetch(url)'],
  [/^document\.(querySelector|getElement)/, 'at-ref and $refs'],
  [/^(window|document)\.addEventListener$/, 'a modifier, as in at-on="resize window: …"'],
  [/^(window\.|document\.)?dispatchEvent$/, '$dispatch(type, detail)'],
  [/^(window\.)?(requestAnimationFrame|queueMicrotask)$/, '$nextTick(fn)'],
  [/^(window\.)?scroll(To|By)$/, 'scrollIntoView() on an element'],
  [/^(window\.)?alert$/, 'a <dialog at-model>'],
  [/^event\b/, '$event'],
];
/** Globals with no substitute. Those that are common words, as `open` is, count as variables. */
const OTHERS = `window document globalThis navigator prompt print getComputedStyle structuredClone
  crypto eval atob btoa encodeURI decodeURI Promise RegExp Error Symbol BigInt URL Blob FileReader
  Image Audio Event CustomEvent AbortController IntersectionObserver ResizeObserver`.split(/\s+/);

/** The message for a global that expressions cannot reach, or nothing for any other name. */
export function adviceOnGlobal(name: string, tree: Syntax): string | undefined {
  const instead = insteadOf(name, tree);
  if (!instead && !OTHERS.includes(name)) return undefined;
  const fix = instead ? `Use ${instead}.` : 'Use it in a function, and provide() that.';
  return `"${name}" is out of reach for expressions. ${fix}`;
}

/** Whether a name is the browser's even where it may be a variable, as a row's `document` may. */
export function isSurelyGlobal(name: string, tree: Syntax): boolean {
  if (name !== 'window' && name !== 'document') return false;
  const isOfData = (path: string): boolean => path === 'document.location';
  return pathsFrom(name, tree).some((path) => !isOfData(path) && substituteFor(path));
}

function insteadOf(name: string, tree: Syntax): string | undefined {
  return [...pathsFrom(name, tree), name].map(substituteFor).find(Boolean);
}

function substituteFor(path: string): string | undefined {
  return INSTEAD.find(([pattern]) => pattern.test(path))?.[1];
}

/** Such as `window.innerWidth`, for each member that is read from a name. */
function pathsFrom(name: string, tree: Syntax): string[] {
  return membersOf(name, tree).map((member) => `${name}.${member}`);
}
