import { isUnfinished, unwrap } from '../signals/readable.js';
import { toKebabCase } from './case.js';

/** One style. Its value may end in `!important`, and an empty one removes the style. */
export type Declaration = [name: string, value: string];

/** An escape, a string, a comment, a URL with no quotes, or else one character. */
const TOKEN = /\\.|(["'])(?:\\.|(?!\1).)*\1|\/\*.*?\*\/|url\([^"')]*\)|./gis;

/**
 * The declarations in text, an object or an array of those. A style whose value is `null`,
 * `undefined` or `false` is left out.
 */
export function declarationsOf(source: unknown): Declaration[] {
  const styles = unwrap(source);
  if (typeof styles === 'string') return parseDeclarations(styles).filter(([, value]) => value);
  if (Array.isArray(styles)) return styles.flatMap(declarationsOf);
  if (isUnfinished(styles)) return [];
  return Object.entries(styles || {}).flatMap(([key, held]): Declaration[] => {
    const value = unwrap(held) ?? false;
    return value === false || isUnfinished(value) ? [] : [[propertyFor(key), String(value)]];
  });
}

/**
 * Splits the text of a `style` attribute. The browser's own parser will not do, as it splits a
 * shorthand into parts that are empty if it holds a `var()`.
 */
export function parseDeclarations(text: string): Declaration[] {
  const pieces = [''];
  let depth = 0;
  for (const token of text.match(TOKEN) ?? []) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    if (token === ';' && depth <= 0) pieces.push('');
    else pieces[pieces.length - 1] += token.startsWith('/*') ? ' ' : token;
  }
  return pieces.flatMap((piece): Declaration[] => {
    const [, name, value] = /^\s*([^:\s]+)\s*:(.*)/s.exec(piece) ?? [];
    return name ? [[name.startsWith('--') ? name : name.toLowerCase(), value.trim()]] : [];
  });
}

/** Whether two properties set some of the same styles. */
export function overlaps(one: string, other: string): boolean {
  if (one === other) return true;
  const { style } = document.createElement('div');
  style.setProperty(one, 'inherit');
  const count = style.length;
  style.removeProperty(other);
  return style.length < count;
}

function propertyFor(key: string): string {
  if (key.startsWith('--')) return key;
  if (key === 'cssFloat') return 'float';
  return toKebabCase(key).replace(/^(webkit|moz|ms)-/, '-$&');
}
