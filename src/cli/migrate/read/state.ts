import type { AnyNode, MemberExpression, Property } from 'acorn';
import { nameIn } from '../../javascript.js';
import { keep } from '../keep.js';
import {
  type Code,
  isAssigned,
  isFunction,
  keyOf,
  memberOf,
  nodesIn,
  parentOf,
  parseCode,
  thisOwner,
} from './code.js';
import { type Definition, resultOf, type Script } from './script.js';
import { isServerTag } from './server-tags.js';

/** Finds what a name in `x-data` stands for. */
export type FindFactory = (name: string) => Definition | undefined;

/** The object that an `x-data` gives, as far as its source shows. */
export class State {
  readonly code: Code;
  readonly fields: Map<string, Property> = new Map();
  /** The functions of its methods, getters and setters. */
  readonly methods: AnyNode[] = [];
  /** The scripts' functions and objects that it is made from, by the names that stand for them. */
  readonly factories: Map<AnyNode, Definition> = new Map();
  /** Whether it may have more fields, such as those that a server prints. */
  isOpen = false;
  /** Whether a method is called with another element's variables as `this`. */
  isCalledFromElsewhere = false;

  constructor(value: string, find: FindFactory) {
    this.code = parseCode(value.trim() || '{}');
    this.#collect(this.code.expression ?? keep('It is not one expression.'), find);
  }

  /** The function of a method, but not of a getter. */
  method(name: string): AnyNode | undefined {
    const field = this.fields.get(name);
    return field?.kind === 'init' && isFunction(field.value) ? field.value : undefined;
  }

  /** The functions that may run when one of its methods or getters does. */
  reachedFrom(name: string): AnyNode[] {
    const names = new Set([name]);
    const reached: AnyNode[] = [];
    for (const each of names) {
      const found = this.methods.filter((method) => keyOf(parentOf(method) as Property) === each);
      reached.push(...found);
      for (const member of found.flatMap(membersOfThis)) names.add(keyOf(member) ?? '');
    }
    return reached;
  }

  /** The names that its methods assign through `this`, and that it does not have. */
  assignedOnly(): string[] {
    const assigned = this.methods.flatMap(membersOfThis).filter(isAssigned);
    const names = assigned.flatMap((member) => keyOf(member) ?? []);
    return [...new Set(names)].filter((name) => !this.fields.has(name));
  }

  #collect(node: AnyNode | undefined, find: FindFactory, script?: Script): void {
    if (node?.type === 'ObjectExpression') {
      for (const field of node.properties) {
        const name = field.type === 'Property' && keyOf(field);
        if (name && isFunction(field.value)) this.methods.push(field.value);
        if (field.type === 'SpreadElement') this.#collect(field.argument, find, script);
        else if (!name || isServerTag(name)) this.isOpen = true;
        // Of a getter and a setter, the getter says more.
        else if (field.kind !== 'set' || !this.fields.has(name)) this.fields.set(name, field);
      }
      return;
    }
    const head = node?.type === 'CallExpression' ? node.callee : node;
    const isData = head?.type === 'MemberExpression' && nameIn(head.object) === 'JSON';
    if (head?.type !== 'Identifier' || isServerTag(head.name)) {
      if (!isData && head?.type !== 'Identifier')
        keep('Its object is not written out, so its variables are not known.');
      this.isOpen = true;
      return;
    }
    const own = script?.follow(head);
    const factory = own && own !== head ? script?.definitionAt(head.name, own) : find(head.name);
    const isNested = parentOf(node as AnyNode).type === 'SpreadElement';
    if (!factory && !(isNested && node === head)) {
      keep(`No script that was read defines ${head.name}. Name the folder that holds its script.`);
    }
    if (this.factories.has(head)) keep(`${head.name} is made from itself.`);
    if (factory) {
      this.factories.set(head, factory);
      this.#collect(resultOf(factory.value), find, factory.script);
    } else this.isOpen = true;
  }
}

/** The places where a function says `this`, or a name that it gave to `this`. */
export function usesOfThis(method: AnyNode): AnyNode[] {
  const nodes = nodesIn(method);
  const direct = nodes.filter(
    (node) => node.type === 'ThisExpression' && thisOwner(node) === method,
  );
  const aliases = direct
    .map(parentOf)
    .flatMap((parent) => (parent.type === 'VariableDeclarator' && nameIn(parent.id)) || []);
  const isAlias = (node: AnyNode): boolean =>
    node.type === 'Identifier' && aliases.includes(node.name);
  return [...direct, ...nodes.filter(isAlias)];
}

/** Each `this.name` in a function. */
export function membersOfThis(method: AnyNode): MemberExpression[] {
  return usesOfThis(method).flatMap((node) => memberOf(node) ?? []);
}
