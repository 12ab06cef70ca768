/** What may stand at the head of a sheet. An `@import` anywhere else does not count. */
const HEAD_ITEM =
  /\s+|\/\*.*?\*\/|@(?:charset|layer)\b[^;{]*;|@import\s*(?:url\(\s*(["']?)(.*?)\1\s*\)|(["'])(.*?)\3)([^;]*);?/gisy;
/** `layer` or `layer(name)`, `supports(…)` with brackets up to two deep, and the media. */
const CONDITIONS =
  /^\s*(?:(layer)(?:\((.*?)\)|(?![\w-])))?\s*(?:supports(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))?(.*)$/is;

/** One `@import` rule. */
export interface Import {
  /** Where the rule stands in the text. */
  start: number;
  end: number;
  url: string;
  /** The name of its cascade layer. That of an anonymous one is empty. */
  layer?: string;
  /** With its brackets. */
  supports?: string;
  media: string;
}

/** The `@import` rules of a sheet, in order. */
export function findImports(css: string): Import[] {
  return [...css.matchAll(HEAD_ITEM)].flatMap((match) => {
    const [rule, , inFunction, , inQuotes, conditions] = match;
    const url = inFunction ?? inQuotes;
    if (url === undefined) return [];
    const [, hasLayer, layer = '', supports, media = ''] = CONDITIONS.exec(conditions) ?? [];
    return {
      start: match.index,
      end: match.index + rule.length,
      url: url.replace(/\\(.)/g, '$1'),
      layer: hasLayer && layer,
      supports,
      media: media.trim(),
    };
  });
}

/** Imported rules within the layer and the conditions that their `@import` names. */
export function withConditions(css: string, { layer, supports, media }: Import): string {
  let rules = css;
  if (layer !== undefined) rules = `@layer ${layer} {${rules}\n}`;
  if (supports) rules = `@supports ${supports} {${rules}\n}`;
  if (media) rules = `@media ${media} {${rules}\n}`;
  return rules;
}
