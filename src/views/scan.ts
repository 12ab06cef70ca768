import { directiveAttribute } from '../lifecycle/registry/behaviours.js';
import { refuse } from '../queue/report.js';
import { SPREAD } from './element-holes.js';

/** What stands for a hole while the browser parses a template. It holds the index of the value. */
const MARKER = /attune-hole-(\d+)_/;

const TOKEN = /<!--.*?-->|<[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*|attune-hole-\d+_/gis;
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
export const markerFor = (at: number): string => `attune-hole-${at}_`;

/**
 * Makes HTML of a template's strings: a hole between tags becomes a comment, and one in a tag an
 * attribute with no value. No value is ever part of it. Returns the holes by their markers too.
 */
export function scan(strings: readonly string[]): [string, Map<string, HoleSource>] {
  const holes = new Map<string, HoleSource>();

  const markAttribute = (whole: string, name: string, ...quoted: string[]): string => {
    const value = quoted[0] ?? quoted[1] ?? quoted[2];
    const pieces = (value ?? name.replace(SPREAD, '')).split(MARKER);
    const parts = pieces.filter((_piece, index) => index % 2 === 0);
    const isAlone = pieces.length === 3 && !parts.join('');
    if (!pieces[1] || (value ? MARKER.test(name) : !isAlone)) return whole;
    const prefix = directiveAttribute('');
    if (name.startsWith(prefix) && name !== `${prefix}include`) {
      refuse(`A hole in ${name} would run as code. Use a plain hole, such as model=\${…}.`);
    }
    const at = +pieces[1];
    holes.set(markerFor(at), {
      at,
      name: value ? name : SPREAD,
      parts: isAlone ? undefined : parts,
    });
    return ` ${markerFor(at)} `;
  };

  const source = strings.reduce((text, part, index) => text + markerFor(index - 1) + part);
  const html = source.replace(TOKEN, (token) => {
    if (token[0] === '<') return token[1] === '!' ? token : token.replace(ATTRIBUTE, markAttribute);
    holes.set(token, { at: +MARKER.exec(token)![1] });
    return `<!--${token}-->`;
  });
  return [html, holes];
}
