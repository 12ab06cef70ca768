import { basename, isAbsolute, relative } from 'node:path';
import { nearest } from '../../../entries/dev/spelling.js';
import { PARTS } from '../../../entries/parts.js';
import { neededNames } from '../../../kernel/expression/needed-names.js';
import type { Syntax } from '../../../kernel/expression/syntax.js';
import { compiler } from '../../../kernel/lifecycle/expressions/evaluate.js';
import {
  type Expression,
  expressionsIn,
  nodesIn,
  stringGivenTo,
  stringIn,
} from '../../read/values.js';
import { type Finding, findingAt } from '../finding.js';
import { freeIn } from '../free-names.js';
import { isFilledIn, type Page } from '../page.js';
import { pageVariables } from './declarations.js';
import { adviceOnGlobal, isSurelyGlobal } from './globals.js';
import { RefsAndForms } from './refs-and-forms.js';
import { Scope } from './scope.js';
import { type Place, Survey } from './survey.js';

const BUILTINS = PARTS.filter(({ kind }) => kind === 'builtin').flatMap(({ words }) => words);
const LITERALS = ['true', 'false', 'null'];
const MAY_HOLD_TEXT = ['state', 'text', 'bind', 'class', 'style', 'show', 'if'];
/** These take the name of a variable in quotes. */
const TAKES_NAME = ['$pending', '$error'];
/** The names of Alpine and Vue that Attune lacks, and its own when they lose their sign. */
const INSTEAD = new Map([
  ['$store', 'Attune.provide()'],
  ['$persist', 'at-persist'],
  ['$root', 'at-ref and $refs'],
  ['$emit', '$dispatch'],
  ['refs', '$refs'],
  ['dispatch', '$dispatch'],
  ['viewport', '$viewport'],
]);

/** The variables that nothing declares, in a page and in what it includes. */
export function findUndeclared(page: Page): Finding[] {
  // In a built page, rows stand where their patterns stood.
  if (page.source.isBuilt) return [];
  const { places } = new Survey(page, scopeOfPage(page));
  const elements = new RefsAndForms(places, page);
  return places.flatMap((place) => findingsAt(place, page, elements));
}

function scopeOfPage(page: Page): Scope {
  const { isFinished, scripts } = page;
  const scope = new Scope(undefined, isFinished ? pageVariables(page) : undefined);
  // Attune may be bundled in one of them, where its functions have other names.
  if (scripts.length > 0 && !scripts.some(({ isAttune }) => isAttune)) scope.declare(undefined);
  for (const { provides } of scripts.filter(({ isAttune }) => !isAttune)) {
    scope.declare(!provides || provides.anything ? undefined : (provides.names ?? []));
  }
  return scope;
}

function findingsAt(place: Place, page: Page, elements: RefsAndForms): Finding[] {
  const { tag, source } = place;
  return tag.attrs.flatMap(({ name: attribute, value }) => {
    if (!attribute.startsWith(page.prefix)) return [];
    const directive = attribute.slice(page.prefix.length);
    if (page.own.includes(directive) || isFilledIn(value, source)) return [];
    return expressionsIn(directive, value)
      .flatMap((expression) => [
        ...messagesFor(directive, expression, place, page),
        ...elements.check(expression, place.scope),
      ])
      .map((message) => {
        const finding = findingAt(source, tag, attribute, message);
        if (source === page.source) return finding;
        const file = isAbsolute(page.source.file) ? source.file : relative('', source.file);
        return { ...finding, file, includedBy: basename(page.source.file) };
      });
  });
}

function messagesFor(
  directive: string,
  expression: Expression,
  place: Place,
  page: Page,
): string[] {
  const { tree } = expression;
  return namesUsedBy(expression).flatMap((name) => {
    const scope = scopeFor(directive, name, expression, place);
    if (isBuiltIn(name) || scope.has(name)) return [];
    if (scope.mayHave(name) && !isSurelyGlobal(name, tree)) return [];
    const global = adviceOnGlobal(name, tree);
    if (global && isSurelyGlobal(name, tree)) return global;
    const meant = nearestName(name, scope.names());
    // A page with no script may be there only to be included, so only a plain slip is sure.
    const isSlip = meant !== undefined && `${meant}s` !== name && `${name}s` !== meant;
    if (page.scripts.length === 0 && !isSlip) return [];
    if (global && !meant) return global;
    const fix =
      fixOfPlace(name, directive, place, page.prefix) ??
      (meant ? `Did you mean ${meant}?` : wayToDeclare(name, directive, page));
    return `"${name}" is not defined. ${fix}`;
  });
}

function namesUsedBy({ tree }: Expression): string[] {
  const quoted = nodesIn(tree).flatMap((node) =>
    TAKES_NAME.flatMap((name) => stringGivenTo(name, node) ?? []),
  );
  return [...freeIn(tree).map(({ name }) => name), ...quoted];
}

function scopeFor(directive: string, name: string, { tree }: Expression, place: Place): Scope {
  if (directive === 'key') return place.inner;
  // A branch is chosen before its element's variables are made.
  const isBeforeState =
    directive === 'if' || directive === 'else' || (directive === 'state' && needsOwn(name, tree));
  return isBeforeState ? place.outer : place.scope;
}

/** As `{ price: 4, total: price * 2 }` needs `price`. */
function needsOwn(name: string, tree: Syntax): boolean {
  const isOwn = tree.kind === 'object' && tree.fields.some(({ key }) => stringIn(key) === name);
  return isOwn && neededNames(tree).includes(name);
}

function isBuiltIn(name: string): boolean {
  return name === 'this' || BUILTINS.includes(name) || compiler.guard.globals.has(name);
}

function nearestName(name: string, variables: string[]): string | undefined {
  const known = name.startsWith('$') ? [...variables, ...BUILTINS] : variables;
  const plain = (word: string): string => word.toLowerCase().replace(/[$_]/g, '');
  const isAlike = (word: string): boolean => plain(word) === plain(name);
  const alike = [...known, ...compiler.guard.globals.keys(), ...LITERALS].find(isAlike);
  return alike ?? (name.length > 2 ? nearest(name, known) : undefined);
}

/** The fix for a variable that its element declares, but not for this directive. */
function fixOfPlace(
  name: string,
  directive: string,
  place: Place,
  prefix: string,
): string | undefined {
  if (place.scope.has(name)) {
    return directive === 'state'
      ? `One variable cannot start from another of the same ${prefix}state. Use ${prefix}derived.`
      : `${prefix}${directive} does not see the variables of its own element. Declare it further out.`;
  }
  const isOfRows = place.inner.has(name);
  return isOfRows ? `Only the children of ${prefix}for see it. Move this to a child.` : undefined;
}

function wayToDeclare(name: string, directive: string, { prefix, scripts }: Page): string {
  if (INSTEAD.has(name)) return `Use ${INSTEAD.get(name)}.`;
  const isInScript = scripts.some(
    ({ tree, text = '' }) => tree && text.split(/[^\w$]+/).includes(name),
  );
  if (isInScript) return `If a script has it, pass it in: Attune.provide({ ${name} }).`;
  const ifText = MAY_HOLD_TEXT.includes(directive)
    ? ' If it is text, put it in single quotes.'
    : '';
  return `Declare it with ${prefix}state or provide().${ifText}`;
}
