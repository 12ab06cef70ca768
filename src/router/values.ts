import { refuse } from '../queue/report.js';

/** Refuses a default whose type a URL cannot hold. */
export function checkDefault(name: string, fallback: unknown): void {
  if ([fallback].flat().some((item) => Object(item) === item))
    refuse(`"${name}" cannot go in a URL. Use a string, a number, a boolean or an array of those.`);
}

/** A value as the `name=text` pairs of a query. An empty array is `name=`. */
export function encode(name: string, value: unknown): string {
  const items = Array.isArray(value) && value.length ? value : [value];
  return `${new URLSearchParams(items.map((item) => [name, `${item ?? ''}`]))}`;
}

/** What a parameter's texts mean in the type of its default. Unless all fit, that is the default. */
export function decode(texts: string[], fallback: unknown): unknown {
  if (!Array.isArray(fallback)) return decodeOne(texts[0], fallback) ?? fallback;
  if (texts.length === 1 && !texts[0]) return [];
  const items = texts.map((text) => decodeOne(text, fallback[0]));
  return items.length && !items.includes(undefined) ? items : [...fallback];
}

function decodeOne(text: string | undefined, sample: unknown): unknown {
  if (typeof sample === 'boolean')
    return /^(true|false)$/.test(text!) ? text === 'true' : undefined;
  if (typeof sample !== 'number') return text;
  return text?.trim() && Number.isFinite(+text) ? +text : undefined;
}

/** A query with `pairs` in place of the parameter `name`. The others stay, letter for letter. */
export function withParameter(search: string, name: string, pairs: string): string {
  const pieces = search.replace('?', '').split('&');
  const isOwn = (piece: string): boolean => new URLSearchParams(piece).has(name);
  const first = pieces.findIndex(isOwn);
  const others = pieces.filter((piece) => !isOwn(piece));
  others.splice(first < 0 ? others.length : first, 0, pairs);
  return others.filter(Boolean).join('&');
}
