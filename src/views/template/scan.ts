import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import { refuse } from '../../kernel/queue/report.js';
import { SPREAD } from '../holes/spread-hole.js';

/** What stands for a hole while the browser parses a template. It holds the index of the value. */
const MARKER = /attune-hole-(\d+)_/;

/** A comment, an opening tag, or a marker between tags. */
const TOKEN = /<!--.*?-->|<[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*|attune-hole-\d+_/gis;
/** A name, and perhaps a value in double quotes, in single quotes or in none. */
const ATTRIBUTE = /(?<=[\s"'])([^\s"'=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+?)(?=\s|\/?$)))?/g;

/** What a template's text says about a hole. */
export interface HoleSource {
  /** The index of its first value. */
  at: number;
  /** Its name in a tag. A hole between tags has none. */
  name?: string;
  /** The static text around its values, if an attribute has any, still as HTML. */
  parts?: string[];
}

/** The marker for the value at an index. */
export function markerFor(at: number): string {
  return `attune-hole-${at}_`;
}

/**
 * Makes HTML of a template's strings: a hole between tags becomes a comment, and one in a tag an
 * attribute with no value. No value is ever part of it. Returns the holes by their markers too.
 */
export function scan(strings: readonly string[]): {
  html: string;
  sources: Map<string, HoleSource>;
} {
  const sources = new Map<string, HoleSource>();

  function markAttribute(whole: string, name: string, ...quoted: (string | undefined)[]): string {
    const source = sourceOfAttribute(name, quoted[0] ?? quoted[1] ?? quoted[2]);
    if (!source) return whole;
    sources.set(markerFor(source.at), source);
    return ` ${markerFor(source.at)} `;
  }

  const marked = strings.reduce((text, part, index) => text + markerFor(index - 1) + part);
  const html = marked.replace(TOKEN, (token) => {
    if (token.startsWith('<!--')) return token;
    if (token.startsWith('<')) return token.replace(ATTRIBUTE, markAttribute);
    sources.set(token, { at: Number(token.replace(MARKER, '$1')) });
    return `<!--${token}-->`;
  });
  return { html, sources };
}

/** The hole in an attribute's value, or the one that stands alone in place of an attribute. */
function sourceOfAttribute(name: string, value: string | undefined): HoleSource | undefined {
  // Static text and the indexes of values take turns.
  const pieces = (value ?? name.replace(SPREAD, '')).split(MARKER);
  if (pieces.length === 1) return undefined;
  const parts = pieces.filter((_piece, index) => index % 2 === 0);
  const isAlone = parts.length === 2 && parts.join('') === '';
  const isPartOfName = value ? MARKER.test(name) : !isAlone;
  if (isPartOfName) return undefined;
  if (name.startsWith(directiveAttribute('')) && name !== directiveAttribute('include')) {
    refuse(`A hole in ${name} would run as code. Use a plain hole, such as model=\${…}.`);
  }
  return { at: Number(pieces[1]), name: value ? name : SPREAD, parts: isAlone ? undefined : parts };
}
