// A use is a plain string: the name of a part, or a fact that calls for one together with others.
// Those of all a site's files are joined, and `partsFor` makes parts of them.
import { readText } from '../files.js';
import { Contents, GAP } from '../read/contents.js';
import { expressionsIn } from '../read/values.js';
import { attributeOf, type Parent, type Tag } from '../tree.js';
import {
  allOfDirective,
  builtinsSearchedIn,
  INCLUDE_EVENT,
  UNREAD_VALUE,
  usesOfDirective,
} from './directive-uses.js';
import { libraryUsesIn, libraryUsesOfMarkup } from './other-libraries.js';
import { usesOfScript, usesOfUnreadCode } from './script-uses.js';

/** A build has written out an include. */
export const WRITTEN_INCLUDE = 'a written include';
/** What a build leaves in a page for the part `drawn`. The others are any script's. */
const DRAWN = /^(data-)?attune-(?!(class|style|inert|content|included|item)$)/;
/** The commonest attributes, which use nothing. */
const PLAIN = /^(class|id|href|src|alt|style|title|type|name|width|height)$/;

/** What a file of any kind uses. */
export function usesInFile(file: string, prefixes: string[]): string[] {
  return usesIn(new Contents(prefixes).readFile(file, readText(file)));
}

/** What a finished page uses, which is parsed already. */
export function usesInPage(page: { text: string; root: Parent }, prefixes: string[]): string[] {
  return usesIn(new Contents(prefixes).readPage(page.text, page.root));
}

function usesIn(contents: Contents): string[] {
  const { tags, scripts, strings, unread, looseDirectives } = contents;
  const texts = [...strings, ...unread];
  const uses = new Set([
    ...tags.filter(mayUseAnything).flatMap((tag) => usesOfTag(tag, contents)),
    ...looseDirectives.flatMap(allOfDirective),
    ...scripts.flatMap(usesOfScript),
    ...unread.flatMap(usesOfUnreadCode),
    ...texts.flatMap(libraryUsesIn),
  ]);
  if (texts.some((text) => text.includes(INCLUDE_EVENT))) uses.add(INCLUDE_EVENT);
  const searched = uses.delete(UNREAD_VALUE) ? texts.flatMap(builtinsSearchedIn) : [];
  return [...new Set([...uses, ...searched])];
}

function mayUseAnything({ tagName, attrs }: Tag): boolean {
  return /-|^(meta|script)$/.test(tagName) || attrs.some(({ name }) => !PLAIN.test(name));
}

function usesOfTag(tag: Tag, { names }: Contents): string[] {
  const uses = libraryUsesOfMarkup(tag.tagName);
  if (tag.tagName === 'meta') uses.push(...libraryUsesOfMarkup(attributeOf(tag, 'name') ?? ''));
  if (tag.tagName === 'script') uses.push(...usesOfScriptUrl(attributeOf(tag, 'src') ?? ''));
  const directives: [name: string, value: string][] = [];
  for (const { name, value } of tag.attrs) {
    for (const directive of names.ofAttribute(name)) directives.push([directive, value]);
    uses.push(...usesOfAttribute(name, value));
  }
  const bound = directives.flatMap(([name, value]) => (name === 'bind' ? targetsIn(value) : []));
  for (const [name, value] of directives) uses.push(...usesOfDirective(name, value, tag, bound));
  return uses;
}

function usesOfScriptUrl(url: string): string[] {
  if (/htmx|turbo/i.test(url)) return ['htmx'];
  return /morph/i.test(url) ? ['morphs'] : libraryUsesIn(url);
}

function usesOfAttribute(name: string, value: string): string[] {
  if (DRAWN.test(name)) return ['drawn'];
  if (name === 'data-attune-included') return [WRITTEN_INCLUDE];
  // A template engine may make any directive of it.
  if (name.endsWith(GAP) && value) return [UNREAD_VALUE, ...builtinsSearchedIn(value)];
  return libraryUsesOfMarkup(name);
}

/** What an `at-bind` sets. One that cannot be read may set all that matters to a field. */
function targetsIn(value: string): string[] {
  const labels = expressionsIn('bind', value).map(({ label }) => label.toLowerCase());
  const isKnown = labels.length > 0 && labels.every((label) => label && !label.includes(GAP));
  return isKnown ? labels : ['type', 'popover'];
}
