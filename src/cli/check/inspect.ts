import { clashOf } from '../../entries/dev/clashes.js';
import { misspelling } from '../../entries/dev/spelling.js';
import { ATTRIBUTES } from '../../entries/parts.js';
import { compile } from '../../kernel/lifecycle/expressions/evaluate.js';
import { Try_ } from '../../kernel/queue/try.js';
import { readScripts } from '../read/page-scripts.js';
import { expressionsIn, parseValue } from '../read/values.js';
import type { Source } from '../source.js';
import { attributeOf, isTemplated, type Tag, tagsIn } from '../tree.js';
import { checkAttribute } from './attributes.js';
import { checkConditions } from './conditions.js';
import { findEarlyUses } from './early-use.js';
import { checkEvent } from './events.js';
import { checkFetchedFiles } from './fetched-files.js';
import { distinct, type Finding, findingAt } from './finding.js';
import { checkInit, checkThis } from './habits.js';
import { checkInclude } from './includes.js';
import { checkJson } from './json.js';
import { checkMembers } from './members.js';
import { checkForeignAttribute, isForeign, loadsNoOtherLibrary } from './other-libraries.js';
import { checkedChildren, isFilledIn, isFinished, type Page, type Vocabulary } from './page.js';
import { PLACEMENT } from './placement.js';
import { findUndeclared } from './variables/undeclared.js';

const NOT_IN_CORE = ATTRIBUTES.filter(
  ({ kind, script }) => kind === 'directive' && script === 'full',
).map(({ name }) => name);

/** The mistakes in one file from its top down, and then those that show in what it includes. */
export function inspect(source: Source, vocabulary: Vocabulary): Finding[] {
  const { file, text, root } = source;
  // Read on, such a file would seem to have no tags, and so no mistakes.
  if (text.includes('<\0') || text.includes('\0\0')) {
    const message = 'This is not text that a browser can read. Save it as UTF-8.';
    return [{ file, line: 1, column: 1, attribute: '', message }];
  }
  const scripts = readScripts(source, vocabulary.pathsFor);
  const page = { ...vocabulary, source, scripts, isFinished: isFinished(source, scripts) };
  const tags = tagsIn(root, (node) => checkedChildren(node, page.prefix));
  const bound = tags.filter(({ attrs }) => attrs.some(({ name }) => name.startsWith(page.prefix)));
  const foreign = tags.filter(({ attrs }) => attrs.some(({ name }) => isForeign(name)));
  const findings = [
    ...bound.flatMap((tag) => [...repeatsIn(tag, page), ...directiveMistakesIn(tag, page)]),
    ...(foreign.length > 0 && loadsNoOtherLibrary(page)
      ? foreign.flatMap((tag) => foreignAttributesIn(tag, page))
      : []),
    ...findUndeclared(page),
    ...findEarlyUses(page, tags),
  ];
  const placeOf = (finding: Finding): string => (finding.file === file ? '' : finding.file);
  return distinct(findings).sort(
    (a, b) => placeOf(a).localeCompare(placeOf(b), 'en') || a.line - b.line || a.column - b.column,
  );
}

function directiveMistakesIn(tag: Tag, page: Page): Finding[] {
  const { source, prefix, own } = page;
  return tag.attrs.flatMap(({ name: attribute, value }) => {
    if (!attribute.startsWith(prefix) || isTemplated(attribute)) return [];
    const found = (message: string): Finding => findingAt(source, tag, attribute, message);
    const name = attribute.slice(prefix.length);
    const otherwise = `If it is yours, add --directives ${name}.`;
    const misspelt = misspelling(attribute, prefix, own, otherwise);
    if (misspelt) return found(misspelt);
    // A page may define its own directive under a built-in's name.
    if (own.includes(name)) return [];

    const isKnown = !isFilledIn(value, source);
    const unreadable = isKnown ? refusalBy(() => checkValue(name, value, page)) : [];
    const slips = isKnown && unreadable.length === 0 ? slipsIn(name, value, tag, page) : [];
    // In a built page, rows and branches stand where their patterns stood.
    const misplaced = source.isBuilt ? [] : misplacementOf(name, tag, prefix);
    return [
      ...unreadable.map((message) => ({ ...found(message), breaksPage: true })),
      ...[...slips, ...misplaced, ...checkInCore(name, page)].map(found),
    ];
  });
}

function checkValue(directive: string, value: string, page: Page): void {
  // A key has no directive of its own: the list compiles it.
  if (directive === 'key' && value) compile(value);
  parseValue(directive, value);
  if (directive === 'include') checkInclude(value, page.source, page);
}

/** The core script passes over the directives that it lacks, with no message. */
function checkInCore(directive: string, { scripts, prefix }: Page): string[] {
  const urls = scripts.filter(({ isAttune }) => isAttune).map(({ url }) => url);
  const hasOnlyCore = urls.length > 0 && urls.every((url) => url.includes('attune.core.'));
  if (!hasOnlyCore || !NOT_IN_CORE.includes(directive)) return [];
  return [`${prefix}${directive} is not in the core script. Load attune.min.js.`];
}

function misplacementOf(directive: string, tag: Tag, prefix: string): string[] {
  const attribute = (name: string): string | undefined => attributeOf(tag, name);
  // A template engine may choose between the attributes.
  const isSure = !tag.attrs.some(({ name }) => isTemplated(name));
  const clash = isSure && clashOf(directive, { tagName: tag.tagName, prefix, attribute });
  return clash ? [clash] : refusalBy(() => PLACEMENT.get(directive)?.(tag, prefix));
}

/** What Attune can read, but the author can hardly have meant. */
function slipsIn(directive: string, value: string, tag: Tag, page: Page): string[] {
  return expressionsIn(directive, value).flatMap((expression) => [
    ...(directive === 'on' ? checkEvent(expression.label, page) : []),
    ...(directive === 'bind' ? checkAttribute(expression.label, tag, page) : []),
    ...(directive === 'state' ? checkInit(expression, tag, page) : []),
    ...checkThis(expression),
    ...checkConditions(directive, expression),
    ...checkMembers(expression, page),
    ...checkJson(expression, page),
    ...checkFetchedFiles(expression, page),
  ]);
}

function refusalBy(check: () => void): string[] {
  const [, error] = Try_.sync(check);
  return error ? [(error as Error).message] : [];
}

function foreignAttributesIn(tag: Tag, page: Page): Finding[] {
  return tag.attrs
    .filter(({ name }) => !name.startsWith(page.prefix))
    .flatMap(({ name, value }) =>
      checkForeignAttribute(name, value, page).map((message) =>
        findingAt(page.source, tag, name, message),
      ),
    );
}

function repeatsIn(tag: Tag, { source, prefix }: Page): Finding[] {
  const message = 'The tag has this attribute twice, and a browser drops the second. Join them.';
  return source
    .repeatsIn(tag)
    .filter(({ attribute }) => attribute.startsWith(prefix))
    .map((repeat) => ({ file: source.file, ...repeat, message }));
}
