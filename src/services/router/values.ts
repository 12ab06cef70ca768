import { toText } from '../../kernel/dom/text.js';
import { refuse } from '../../kernel/queue/report.js';

/** Refuses a value whose type a URL cannot hold. */
export function checkValue(name: string, value: unknown): void {
  const hasObject = [value].flat().some((item) => Object(item) === item);
  if (hasObject) {
    refuse(`"${name}" cannot go in a URL. Use a string, a number, a boolean or an array of those.`);
  }
}

/** A value as the `name=text` pairs of a query. An empty array is `name=`. */
export function encode(name: string, value: unknown): string {
  const items = Array.isArray(value) && value.length > 0 ? value : [value];
  return new URLSearchParams(items.map((item) => [name, toText(item)])).toString();
}

/**
 * What a parameter's texts mean in the type of its default. Unless all fit, that is the default.
 */
export function decode(texts: string[], fallback: unknown): unknown {
  if (!Array.isArray(fallback)) {
    return texts.length > 0 ? (decodeOne(texts[0], fallback) ?? fallback) : fallback;
  }
  if (texts.length === 1 && texts[0] === '') return [];
  const items = texts.map((text) => decodeOne(text, fallback[0]));
  return items.length > 0 && !items.includes(undefined) ? items : [...fallback];
}

function decodeOne(text: string, sample: unknown): unknown {
  if (typeof sample === 'boolean') {
    return text === 'true' || text === 'false' ? text === 'true' : undefined;
  }
  if (typeof sample === 'number') {
    return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined;
  }
  return text;
}

/** A query with `pairs` in place of the parameter `name`. The others stay, letter for letter. */
export function withParameter(search: string, name: string, pairs: string): string {
  const pieces = search.replace(/^\?/, '').split('&');
  const hasName = (piece: string): boolean => new URLSearchParams(piece).has(name);
  const position = pieces.findIndex(hasName);
  const result = pieces.filter((piece) => !hasName(piece));
  result.splice(position < 0 ? result.length : position, 0, pairs);
  return result.filter((piece) => piece !== '').join('&');
}
