import { misspelling } from '../../entries/dev/spelling.js';
import { compile } from '../../lifecycle/expressions/evaluate.js';
import { directives } from '../../lifecycle/registry/directive.js';
import { Try_ } from '../../queue/try.js';
import type { SwapOptions } from '../../templates/options.js';
import type { pathsFor } from '../files.js';
import type { Position, Source } from '../source.js';
import {
  attributeOf,
  type Child,
  contentOf,
  isTag,
  isTemplated,
  type Parent,
  type Tag,
  tagsIn,
} from '../tree.js';
import { checkInclude } from './includes.js';
import { PLACEMENT } from './placement.js';

/** One mistake. The attribute is empty if the fault is the whole file's. */
export interface Finding extends Position {
  file: string;
  attribute: string;
  /** The cause, and then the fix. */
  message: string;
  /** Whether the page surely fails for it, which stops `attune build`. */
  breaksPage?: boolean;
}

type Mistake = Pick<Finding, 'message' | 'breaksPage'>;

/** The attributes that a page may use. */
export interface Vocabulary {
  prefix: string;
  /** The names of the author's own directives, without the prefix. */
  own: string[];
  /** Finds the files of includes, where the site's root is known. */
  pathsFor?: typeof pathsFor;
}

const SKIP_COMMENT = /^\s*attune-check-ignore\b/;

/** The mistakes in one file, from its top down. */
export function inspect(source: Source, vocabulary: Vocabulary): Finding[] {
  const { file, text, root } = source;
  // Read on, such a file would seem to have no tags, and so no mistakes.
  if (text.includes('<\0') || text.includes('\0\0')) {
    const message = 'This is not text that a browser can read. Save it as UTF-8.';
    return [{ file, line: 1, column: 1, attribute: '', message }];
  }
  const { prefix } = vocabulary;
  const findings = tagsIn(root, (node) => checkedChildren(node, prefix)).flatMap((tag) => [
    ...repeatsIn(tag, source, prefix),
    ...tag.attrs.flatMap(({ name: attribute }) =>
      mistakesIn(tag, attribute, source, vocabulary).map((mistake) => ({
        file,
        ...source.positionOf(tag, attribute),
        attribute,
        ...mistake,
      })),
    ),
  ]);
  // The parser copies a formatting element that was left open, and its mistakes with it.
  const distinct = new Map(findings.map((finding) => [JSON.stringify(finding), finding]));
  return [...distinct.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}

/** The child elements that are neither ignored by Attune nor excused by a comment before them. */
function checkedChildren(node: Parent, prefix: string): Child[] {
  let isExcused = false;
  return contentOf(node).filter((child) => {
    if (!isTag(child)) {
      isExcused ||= 'data' in child && SKIP_COMMENT.test(child.data);
      return false;
    }
    const ignore = attributeOf(child, 'at-ignore') ?? attributeOf(child, `${prefix}ignore`);
    const isChecked = !isExcused && ignore === undefined;
    isExcused = false;
    return isChecked;
  });
}

function mistakesIn(
  tag: Tag,
  attribute: string,
  source: Source,
  vocabulary: Vocabulary,
): Mistake[] {
  const { prefix, own } = vocabulary;
  if (!attribute.startsWith(prefix) || isTemplated(attribute)) return [];
  const name = attribute.slice(prefix.length);
  const misspelt = misspelling(attribute, prefix, own, `If it is yours, add --directives ${name}.`);
  if (misspelt) return [{ message: misspelt }];

  const value = attributeOf(tag, attribute)!;
  const checkValue = (): void => {
    if (isTemplated(value)) return;
    // A key has no directive of its own: the list compiles it.
    if (name === 'key' && value) compile(value);
    const parsed = directives.get(name)?.parse?.(value);
    if (name === 'include')
      checkInclude(parsed as SwapOptions, source, prefix, vocabulary.pathsFor);
  };
  const checkPlace = (): void => {
    // In a built page, rows and branches stand where their patterns stood.
    if (!source.isBuilt) PLACEMENT.get(name)?.(tag, prefix);
  };
  return [
    ...refusalBy(checkValue).map((message) => ({ message, breaksPage: true })),
    ...refusalBy(checkPlace).map((message) => ({ message })),
  ];
}

function refusalBy(check: () => void): string[] {
  const [, error] = Try_.sync(check);
  return error ? [(error as Error).message] : [];
}

function repeatsIn(tag: Tag, source: Source, prefix: string): Finding[] {
  const message = 'The tag has this attribute twice, and a browser drops the second. Join them.';
  return source
    .repeatsIn(tag)
    .filter(({ attribute }) => attribute.startsWith(prefix))
    .map((repeat) => ({ file: source.file, ...repeat, message }));
}
