import type { AnyNode } from 'acorn';
import { nameIn } from '../../javascript.js';
import { isFunction, keyOf, parseCode } from '../read/code.js';
import { persistCallIn } from '../read/persisted.js';
import { type Spot, scopeOf } from './conversion.js';

/** What a value is known to be. */
export type Kind =
  'string' | 'number' | 'boolean' | 'null' | 'array' | 'object' | 'map' | 'function';

const COMPARES = /^([=!]==?|[<>]=?|in|instanceof)$/;
const GIVES_TEXT = /^(String|\$id|toString|toFixed|toUpperCase|toLowerCase|trim|join|stringify)$/;

/** The node that gives a variable, or a member of one, its first value. */
export function initialOf(node: AnyNode | undefined, spot: Spot): AnyNode | undefined {
  const value = node && declaredValue(node, spot);
  return persistCallIn(value)?.arguments[0] ?? value;
}

/** What some code gives when the page starts, if its source shows that. */
export function kindOf(node: AnyNode | undefined, spot?: Spot): Kind | undefined {
  if (isFunction(node)) return 'function';
  switch (node?.type) {
    case 'Literal':
      return node.value === null ? 'null' : (typeof node.value as Kind);
    case 'TemplateLiteral':
      return 'string';
    case 'ArrayExpression':
      return 'array';
    case 'ObjectExpression':
      return 'object';
    case 'NewExpression':
      return nameIn(node.callee) === 'Map' ? 'map' : undefined;
    case 'CallExpression':
      return GIVES_TEXT.test(nameIn(node.callee) ?? '') ? 'string' : undefined;
    case 'UnaryExpression':
      return ({ '!': 'boolean', '-': 'number', '+': 'number' } as Record<string, Kind>)[
        node.operator
      ];
    case 'BinaryExpression':
      if (node.operator !== '+') return COMPARES.test(node.operator) ? 'boolean' : 'number';
      return [node.left, node.right].some((side) => kindOf(side, spot) === 'string')
        ? 'string'
        : undefined;
    case 'ConditionalExpression':
      return shared(kindOf(node.consequent, spot), kindOf(node.alternate, spot));
    case 'LogicalExpression':
      return shared(kindOf(node.left, spot), kindOf(node.right, spot));
    default:
      // A first value is written elsewhere, where names mean other things.
      return spot && kindOf(initialOf(node, spot));
  }
}

/** The kind of an attribute's value. */
export function kindOfSource(source: string, spot: Spot): Kind | undefined {
  return kindOf(parseCode(source).expression, spot);
}

/** The value of an object's field, unless it is a getter. */
export function fieldOf(
  object: AnyNode | undefined,
  name: string | undefined,
): AnyNode | undefined {
  if (object?.type !== 'ObjectExpression') return undefined;
  const field = object.properties.findLast(
    (each) => each.type === 'Property' && keyOf(each) === name,
  );
  return field?.type === 'Property' && field.kind === 'init' ? field.value : undefined;
}

function declaredValue(node: AnyNode, spot: Spot): AnyNode | undefined {
  if (node.type === 'MemberExpression') {
    const name = keyOf(node);
    if (nameIn(node.object) === '$store') return spot.conversion.find('store', name ?? '')?.value;
    return fieldOf(initialOf(node.object, spot), name);
  }
  if (node.type !== 'Identifier') return undefined;
  const scope = scopeOf(node.name, spot);
  if (scope?.loop?.item === node.name) {
    const outer = { ...spot, scopes: spot.scopes.slice(spot.scopes.indexOf(scope) + 1) };
    const written = parseCode(scope.loop.list).expression;
    const list = written?.type === 'ArrayExpression' ? written : initialOf(written, outer);
    return (list?.type === 'ArrayExpression' && list.elements[0]) || undefined;
  }
  if (!scope) return [spot.conversion.find('global', node.name)?.value].find(isFunction);
  const field = scope.state?.fields.get(node.name);
  return field?.kind === 'init' ? field.value : undefined;
}

function shared(one: Kind | undefined, other: Kind | undefined): Kind | undefined {
  return one === other ? one : undefined;
}
