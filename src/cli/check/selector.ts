import { isTag, siblingsBefore, type Tag } from '../tree.js';

type Test = (tag: Tag) => boolean;

const NAME = String.raw`[\w\u0080-\uffff-]+`;
const ATTRIBUTE = String.raw`\[\s*(?<attribute>${NAME})\s*(?:[~|^$*]?=\s*(?<quote>["']?)(?<value>.*?)\k<quote>(?:\s+[is])?\s*)?\]`;
const TOKEN = new RegExp(
  String.raw`\s*(?<combinator>[,>+~])\s*|(?<space>\s+)|(?<sign>[#.:]?)(?<name>${NAME})|\*|${ATTRIBUTE}`,
  'gy',
);
/** Escapes, namespaces and the arguments of pseudo-classes. */
const BEYOND_US = /[\\(]|\|(?!=)/;
/** A start that may match the `<html>`, `<head>` or `<body>` that a browser puts around a fragment. */
const FROM_AROUND = /(^|,)\s*((html|head|body)(?![\w-])|[:*])/i;

/**
 * The elements that a CSS selector may find, or nothing if it is too hard to tell. Pseudo-classes
 * are taken to hold, and values of attributes need only contain what is asked for, so that an
 * element that is left out surely does not match.
 */
export function candidatesFor(selector: string, tags: Tag[]): Tag[] | undefined {
  if (BEYOND_US.test(selector)) return undefined;
  if (tags[0]?.tagName !== 'html' && FROM_AROUND.test(selector)) return undefined;
  const tokens = [...selector.matchAll(TOKEN)];
  if (tokens.map(([text]) => text).join('') !== selector) return [];
  let earlier: Tag[] = [];
  let found = tags;
  for (const { groups = {} } of tokens) {
    const combinator = groups.combinator ?? groups.space;
    if (combinator === ',') {
      earlier = [...earlier, ...found];
      found = tags;
    } else if (combinator) found = following(new Set(found), combinator, tags);
    else found = found.filter(testFor(groups));
  }
  return [...earlier, ...found];
}

/** The elements that a combinator leads to. As they come in document order, one pass finds all. */
function following(starts: Set<Tag>, combinator: string, tags: Tag[]): Tag[] {
  const isAmongSiblings = combinator === '+' || combinator === '~';
  const isDirect = combinator === '+' || combinator === '>';
  const reached = new Set<Tag>();
  for (const tag of tags) {
    const from = (isAmongSiblings ? tagBefore(tag) : tag.parentNode) as Tag;
    if (starts.has(from) || (!isDirect && reached.has(from))) reached.add(tag);
  }
  return [...reached];
}

function tagBefore(tag: Tag): Tag | undefined {
  for (const sibling of siblingsBefore(tag)) if (isTag(sibling)) return sibling;
  return undefined;
}

function testFor({ sign, name, attribute, value = '' }: Record<string, string>): Test {
  // A page with no doctype ignores the case of ids and classes.
  const read = (tag: Tag, name: string): string | undefined =>
    tag.attrs.find((other) => other.name.toLowerCase() === name.toLowerCase())?.value.toLowerCase();
  const word = name?.toLowerCase();
  if (sign === '') return (tag) => tag.tagName.toLowerCase() === word;
  if (sign === '#') return (tag) => read(tag, 'id') === word;
  if (sign === '.') return (tag) => !!read(tag, 'class')?.split(/\s+/).includes(word);
  if (!attribute) return () => true;
  return (tag) => !!read(tag, attribute)?.includes(value.toLowerCase());
}
