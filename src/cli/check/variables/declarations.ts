import { ATTRIBUTES } from '../../../entries/parts.js';
import type { Syntax } from '../../../kernel/expression/syntax.js';
import { Try_ } from '../../../kernel/queue/try.js';
import { expressionsIn, parseValue, stringGivenTo } from '../../read/values.js';
import type { Source } from '../../source.js';
import { attributeOf, isTemplated, type Tag } from '../../tree.js';
import { jsonTextsFor } from '../json.js';
import type { Page } from '../page.js';

/** Some names, or nothing where they cannot be known. */
type Names = string[] | undefined;

const TYPEOF = /\btypeof\s*\(?\s*([\w$]+)(?![\w$.[])/g;

/** The variables that an element declares for itself and for all inside it. */
export function declaredBy(tag: Tag, source: Source, { prefix, own }: Page): Names {
  const lists = tag.attrs.map(({ name: attribute, value }): Names => {
    if (isTemplated(attribute) || attribute === 'x-data') return undefined;
    if (!attribute.startsWith(prefix)) return [];
    const name = attribute.slice(prefix.length);
    // The page's own directive may show copies of its content, with variables of their own.
    if (own.includes(name)) return undefined;
    if (name === 'state') return keysIn(value, source);
    if (name === 'derived') return labelsIn(value);
    if (name === 'bind' && value.includes(`${prefix}state`)) return undefined;
    // What is misspelt may be meant to declare them, and is reported already.
    const isKnown = ATTRIBUTES.some((part) => part.name === name);
    return isKnown ? [] : undefined;
  });
  return joined(lists);
}

/** The names that an element tests with `typeof`, since it knows that they may be missing. */
export function testedBy({ attrs }: Tag): string[] {
  return attrs.flatMap(({ value }) => Array.from(value.matchAll(TYPEOF), ([, name]) => name));
}

/** The variables of each row of a list. */
export function rowVariables(loop: string): Names {
  const [parsed] = Try_.sync(() => parseValue('for', loop));
  return (parsed as { names: string[] } | undefined)?.names.filter(Boolean);
}

/** The variables of an `at-page-for`, which the whole page sees. */
export function pageVariables({ source, prefix, own }: Page): Names {
  const [loop] = ['html', 'body'].flatMap((name) => source.valuesOf(name, `${prefix}page-for`));
  return loop === undefined || own.includes('page-for') ? [] : rowVariables(loop);
}

/** The props of a component's template. */
export function propsOf(template: Tag, source: Source, prefix: string): Names {
  return keysIn(attributeOf(template, `${prefix}props`) ?? '', source);
}

function labelsIn(value: string): Names {
  const labels = expressionsIn('derived', value).map(({ label }) => label);
  return labels.length > 0 && labels.every(Boolean) ? labels : undefined;
}

function keysIn(value: string, source: Source): Names {
  const [expression] = expressionsIn('state', value.trim() || '{}');
  return expression && keysOf(expression.tree, source);
}

function keysOf(node: Syntax, source: Source): Names {
  if (node.kind === 'spread') return keysOf(node.operand, source);
  if (node.kind === 'object') {
    return joined(node.fields.map(({ key, value }) => (key ? nameIn(key) : keysOf(value, source))));
  }
  const selector = stringGivenTo('$json', node);
  return selector ? keysOfJson(selector, source) : undefined;
}

function nameIn(key: Syntax): Names {
  return key.kind === 'literal' ? [String(key.value)] : undefined;
}

function keysOfJson(selector: string, source: Source): Names {
  const keysInJson = (text: string): Names => Try_.sync(() => Object.keys(JSON.parse(text)))[0];
  const lists = jsonTextsFor(selector, source).map(keysInJson);
  return lists.length > 0 ? joined(lists) : undefined;
}

function joined(lists: Names[]): Names {
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}
