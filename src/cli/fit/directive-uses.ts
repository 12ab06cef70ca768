// What one directive needs: for its value, and for the element that it stands on.
import { ATTRIBUTES, PARTS, type ValueForm } from '../../entries/parts.js';
import { cached } from '../../kernel/expression/cached.js';
import { parseEntries, splitPieces } from '../../kernel/expression/entries.js';
import { Try_ } from '../../kernel/queue/try.js';
import { parseHandlers } from '../../page/events/handlers.js';
import { VISITORS_TARGET } from '../../page/fields/one-way.js';
import { GAP } from '../read/contents.js';
import {
  type Expression,
  expressionsIn,
  expressionsOfForm,
  formOf,
  membersOf,
  needsSteps,
  nodesIn,
  parseValue,
} from '../read/values.js';
import { attributeOf, type Tag } from '../tree.js';
import { libraryUsesIn } from './other-libraries.js';

/** A value could not be read, so the names in it may stand anywhere in its file. */
export const UNREAD_VALUE = 'unread value';
/** Some state may be a `Date`. */
export const DATE = 'a date';
/** The site waits for the event of an include. */
export const INCLUDE_EVENT = 'attune:included';

/** The features that a directive's value may call for, and those that its element may. */
const BY_VALUE: Record<string, string[]> = {
  on: ['keys', 'modifiers'],
  bind: ['bind-style', 'bind-fields'],
  model: ['model-lazy'],
  persist: ['indexed'],
};
const BY_FIELD = ['model-choices', 'model-custom', 'model-date', 'model-open'];

/** The forms in which a page's own directive may evaluate its value. */
const OWN_FORMS: ValueForm[] = ['steps', 'expression', 'pairs'];

const BUILTINS = new Map(
  PARTS.flatMap(({ kind, name, words }) =>
    kind === 'builtin' ? words.map((word) => [word, name] as const) : [],
  ),
);

/** Pages repeat the same few values. */
const usesByValue = cached((directive) => {
  const isBuiltIn = ATTRIBUTES.some(({ name }) => name === directive);
  return cached((value) =>
    isBuiltIn ? [directive, ...usesOfValue(directive, value)] : usesOfOwnValue(value),
  );
});

/** What a directive uses on an element. `bound` are the labels of the element's `at-bind`. */
export function usesOfDirective(name: string, value: string, tag: Tag, bound: string[]): string[] {
  return [...usesByValue(name)(value), ...(name === 'model' ? usesOfField(tag, bound) : [])];
}

/** All that a directive can use, for one whose element and value are unknown. */
export function allOfDirective(name: string): string[] {
  return [name, ...allOfValue(name), ...(name === 'model' ? BY_FIELD : [])];
}

/** The parts of the `$names` among the words of a text that could not be parsed. */
export function builtinsSearchedIn(text: string): string[] {
  const words = text.split(/\\[nrt]|[^\w$]/);
  const uses = [...new Set(words)].flatMap(usesOfName);
  return text.includes('$form.check') ? [...uses, 'validate'] : uses;
}

function allOfValue(directive: string): string[] {
  if (directive === 'submit') return ['validate'];
  return formOf(directive) ? ['steps', ...(BY_VALUE[directive] ?? []), UNREAD_VALUE] : [];
}

function usesOfValue(directive: string, value: string): string[] {
  const form = formOf(directive);
  if (directive === 'submit') return trueKeys({ validate: mayValidate(value) });
  // A page's own directive may have taken the name of this one.
  if (!form) return builtinsSearchedIn(value);
  const expressions = expressionsIn(directive, value);
  const [, error] = Try_.sync(() => parseValue(directive, value));
  if (error || expressions.length === 0 || value.includes(GAP)) {
    return [...allOfValue(directive), ...builtinsSearchedIn(value)];
  }
  return [
    ...(needsSteps(form, value) ? ['steps'] : []),
    ...expressions.flatMap(usesOfExpression),
    ...featuresOfValue(directive, value, expressions),
  ];
}

/** What a text uses that a page's own directive may evaluate. */
export function usesOfOwnValue(value: string): string[] {
  const form = OWN_FORMS.find((form) => expressionsOfForm(form, value).length > 0);
  if (!form) return builtinsSearchedIn(value);
  const uses = expressionsOfForm(form, value).flatMap(usesOfExpression);
  return needsSteps(form, value) ? ['steps', ...uses] : uses;
}

function usesOfExpression({ label, tree }: Expression): string[] {
  const names = nodesIn(tree).flatMap((node) =>
    node.kind === 'name' || node.kind === 'new' ? node.name : [],
  );
  const formReads = names.filter((name) => name === '$form').length;
  const plainReads = membersOf('$form', tree).filter((member) => member !== 'check').length;
  return [
    ...names.flatMap(usesOfName),
    ...libraryUsesIn(label),
    ...trueKeys({ validate: formReads > plainReads }),
  ];
}

function mayValidate(options: string): boolean {
  const [, error] = Try_.sync(() => parseValue('submit', options));
  return error !== undefined || options.includes('validate');
}

function usesOfName(name: string): string | never[] {
  return name === 'Date' ? DATE : (BUILTINS.get(name) ?? []);
}

function featuresOfValue(directive: string, value: string, expressions: Expression[]): string[] {
  switch (directive) {
    case 'on':
      return parseHandlers(value).flatMap(({ type, hasKeys, pace, outside }) =>
        trueKeys({
          keys: hasKeys,
          modifiers: pace || outside || type === 'enter-view' || type === 'exit-view',
          [INCLUDE_EVENT]: type === INCLUDE_EVENT,
        }),
      );
    case 'bind':
      return trueKeys({
        'bind-style': expressions.some(({ label }) => label === 'style'),
        'bind-fields': expressions.some(({ label }) => VISITORS_TARGET.test(label)),
      });
    case 'model':
      return trueKeys({
        'model-lazy': optionsOf(value).some((word) => /^(lazy|debounce)/.test(word)),
      });
    case 'persist':
      return trueKeys({
        indexed: parseEntries(value).some(
          ({ label, expression }) => label && expression.startsWith('indexed'),
        ),
      });
    default:
      return [];
  }
}

function optionsOf(value: string): string[] {
  const [, ...options] = splitPieces(value);
  return options.flatMap((piece) => piece.split(/\s+/));
}

function usesOfField(tag: Tag, bound: string[]): string[] {
  if (tag.tagName.includes(GAP)) return BY_FIELD;
  const isCustom = tag.tagName.includes('-');
  const isPopover = [...tag.attrs.map(({ name }) => name), ...bound].includes('popover');
  return trueKeys({
    'model-choices': tag.tagName === 'select' || mayHaveType(tag, bound, /^(checkbox|radio)$/i),
    'model-date': mayHaveType(tag, bound, /^(date|time|month|week|datetime-local)$/i),
    'model-custom': isCustom,
    'model-open': /^(dialog|details)$/.test(tag.tagName) || isPopover,
  });
}

function mayHaveType(tag: Tag, bound: string[], types: RegExp): boolean {
  if (tag.tagName !== 'input') return false;
  const type = attributeOf(tag, 'type');
  if (bound.includes('type')) return true;
  // A template engine may write the attribute, or its value.
  if (type === undefined) return tag.attrs.some(({ name }) => name.includes(GAP));
  return types.test(type) || /[^a-z-]/i.test(type);
}

function trueKeys(conditions: Record<string, unknown>): string[] {
  return Object.keys(conditions).filter((key) => conditions[key]);
}
