// Parts such as `model-date` extend a directive for one kind of element. Their words are common in
// any HTML, so they count only where the directive could meet them.
import { PARTS, type Part } from '../../entries/parts.js';
import type { Tag } from '../tree.js';
import type { Passages } from './passages.js';
import { hasWordOf } from './words.js';

/** The directive that a part extends, if it does. */
export function directiveExtendedBy(partName: string): Part | undefined {
  const [first, second] = partName.split('-');
  if (!second) return undefined;
  return PARTS.find(({ kind, name }) => kind === 'directive' && name === first);
}

/**
 * Whether an extension's words stand on an element with its directive, or in code or data, from
 * which a field may get its type or its value.
 *
 * @param values The values of the file's directives.
 */
export function isUsedByDirective(
  part: Part,
  { tags, scripts }: Passages,
  values: string[],
): boolean {
  const directive = directiveExtendedBy(part.name)?.name ?? '';
  const bound = tags.filter(({ attrs }) => attrs.some(({ name }) => name.endsWith(directive)));
  const data = tags
    .flatMap(({ attrs }) => attrs)
    .filter(({ name }) => name === 'value' || name.startsWith('data-'))
    .map(({ value }) => value);
  return (
    isInAnyCase(part, [...bound.map(kindOf), ...data, ...values, ...scripts]) ||
    // A script may spell what comes before the word as an escape, as in `\u003cselect`.
    scripts.some((script) => part.words.some((word) => script.includes(word)))
  );
}

/**
 * Whether one of the elements matches a part's `element`, or code may make one that does.
 *
 * @param directivesInText The names of the directives that stand in scripts, templates or values.
 */
export function isUsedByElement(
  { element, beside = [] }: Part,
  startTags: string[],
  directivesInText: string[],
): boolean {
  const isInText = beside.some((name) => directivesInText.includes(name));
  return isInText || startTags.some((text) => element?.test(text));
}

/** An element as the text that a part's `element` is matched against. */
export function startTagOf({ tagName, attrs }: Tag): string {
  return [tagName, ...attrs.map(({ name, value }) => `${name}="${value}"`)].join(' ');
}

/** Whether an extension is for one of these elements, should a script bind it. */
export function isOnAnyElement(part: Part, tags: Tag[]): boolean {
  return isInAnyCase(part, tags.map(kindOf));
}

/** What tells the kind of an element: its name, its type, and the names of its attributes. */
function kindOf({ tagName, attrs }: Tag): string {
  return [tagName, ...attrs.map(({ name, value }) => (name === 'type' ? value : name))].join(' ');
}

function isInAnyCase(part: Part, texts: string[]): boolean {
  const words = part.words.map((word) => word.toLowerCase());
  return hasWordOf({ words }, texts.join('\n').toLowerCase());
}
