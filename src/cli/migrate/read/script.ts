import type { AnyNode, CallExpression } from 'acorn';
import { nameIn, parseScript, stringIn } from '../../javascript.js';
import type { Reason } from '../keep.js';
import {
  ancestorsOf,
  callOf,
  isFunction,
  keyOf,
  linkParents,
  memberOf,
  nodesIn,
  parentOf,
  stringsIn,
} from './code.js';
import { hasDirectives } from './page.js';
import type { TextFile } from './text-file.js';

/** Something that is converted whole or not at all, together with what it is tied to. */
export interface Unit {
  /** What the report calls it. */
  title: string;
  place: string;
  ties: Set<Unit>;
  reason?: Reason;
}

/** What a script gives to the markup: `Alpine.data`, `Alpine.bind`, a store or a global. */
export interface Definition extends Unit {
  kind: 'data' | 'bind' | 'store' | 'global';
  name: string;
  script: Script;
  /** Its function or its object. */
  value: AnyNode;
}

/** A mention of `Alpine`. In `Alpine.store('cart')`, the member is `store` and the name is `cart`. */
export interface AlpineUse {
  node: AnyNode;
  member?: string;
  call?: CallExpression;
  name?: string;
}

/** A script of the site: a file, or the content of a tag. */
export class Script {
  readonly source: TextFile;
  /** Where it starts in its file. */
  readonly offset: number;
  readonly text: string;
  readonly root?: AnyNode;
  readonly uses: AlpineUse[];
  /** Those that it registers with Alpine. */
  readonly definitions: Definition[];
  /** The plain functions and objects that markup has asked for. */
  readonly plain: Map<AnyNode, Definition> = new Map();
  #onWindow?: Map<string | undefined, AnyNode>;

  constructor(source: TextFile, text: string = source.text, offset = 0) {
    const root = parseScript(text);
    this.source = source;
    this.offset = offset;
    this.text = text;
    this.root = root && linkParents(root);
    this.uses = root && text.includes('Alpine') ? alpineUsesIn(root) : [];
    this.definitions = this.uses.flatMap(({ member, call, name }) => {
      const isKind = member === 'data' || member === 'bind' || member === 'store';
      if (!isKind || !name || !call?.arguments[1]) return [];
      return this.#define(member, name, this.follow(call.arguments[1]), call);
    });
  }

  placeOf(node: AnyNode | undefined): string {
    return this.source.placeOf(this.offset + (node?.start ?? 0));
  }

  /** What a name stands for, if the script declares it. Any other node stands for itself. */
  follow(node: AnyNode): AnyNode {
    if (node.type !== 'Identifier') return node;
    return ancestorsOf(node).flatMap((scope) => valueIn(scope, node.name) ?? [])[0] ?? node;
  }

  /** The global function or object of that name, if this script makes it. */
  global(name: string): Definition | undefined {
    const { root } = this;
    if (!root) return undefined;
    this.#onWindow ??= setOnWindow(root);
    const isClassic = root.type === 'Program' && root.sourceType === 'script';
    const value = (isClassic && valueIn(root, name)) || this.#onWindow.get(name);
    return value && this.definitionAt(name, this.follow(value));
  }

  /** The definition for a plain function or object. */
  definitionAt(name: string, value: AnyNode): Definition {
    const definition = this.plain.get(value) ?? this.#define('global', name, value, value);
    this.plain.set(value, definition);
    return definition;
  }

  /** Whether it writes markup that needs Alpine. */
  makesAlpineMarkup(): boolean {
    const { root, text } = this;
    // What is not JavaScript may be a template, as in `<script type="text/html">`.
    return /\s(x-|[@:])[a-z]/.test(text) && (root ? stringsIn(root) : [text]).some(hasDirectives);
  }

  #define(kind: Definition['kind'], name: string, value: AnyNode, node: AnyNode): Definition {
    const title = kind === 'global' ? name : `Alpine.${kind}('${name}')`;
    return { kind, name, value, script: this, title, place: this.placeOf(node), ties: new Set() };
  }
}

/** Ties two units, so that if one stays with Alpine, both do. */
export function tie(one: Unit, other: Unit): void {
  one.ties.add(other);
  other.ties.add(one);
}

/** The mentions of `Alpine` and `window.Alpine` in some code. */
export function alpineUsesIn(root: AnyNode): AlpineUse[] {
  return nodesIn(root).flatMap((found) => {
    if (found.type !== 'Identifier' || found.name !== 'Alpine') return [];
    const parent = parentOf(found);
    const node = parent.type === 'MemberExpression' && parent.property === found ? parent : found;
    const member = memberOf(node);
    const call = member && callOf(member);
    return { node, member: member && keyOf(member), call, name: stringIn(call?.arguments[0]) };
  });
}

/** Whether code finds elements by Alpine's attributes, or reads what Alpine keeps on them. */
export function looksForAlpine(root: AnyNode): boolean {
  const isInternal = (node: AnyNode): boolean =>
    node.type === 'MemberExpression' &&
    /^(_x_(dataStack|refs|model|isShown)|__x)$/.test(keyOf(node) ?? '');
  return (
    nodesIn(root).some(isInternal) ||
    stringsIn(root).some((text) => /\[x-(?!cloak|placement|webkit)/.test(text))
  );
}

/** The object that a function returns, if it has one way out. Any other node gives itself. */
export function resultOf(node: AnyNode): AnyNode | undefined {
  if (!isFunction(node)) return node;
  if (node.body.type !== 'BlockStatement') return node.body;
  const returns = nodesIn(node.body).filter(
    (step) => step.type === 'ReturnStatement' && ancestorsOf(step).find(isFunction) === node,
  );
  const [only] = returns;
  return (returns.length === 1 && only.type === 'ReturnStatement' && only.argument) || undefined;
}

function valueIn(scope: AnyNode, name: string): AnyNode | undefined {
  const steps = scope.type === 'Program' || scope.type === 'BlockStatement' ? scope.body : [];
  for (const step of steps) {
    const isNamed = step.type === 'FunctionDeclaration' || step.type === 'ClassDeclaration';
    if (isNamed && step.id.name === name) return step;
    if (step.type !== 'VariableDeclaration') continue;
    const variable = step.declarations.find(({ id }) => nameIn(id) === name);
    if (variable) return variable.init ?? variable;
  }
  return undefined;
}

function setOnWindow(root: AnyNode): Map<string | undefined, AnyNode> {
  const values = new Map<string | undefined, AnyNode>();
  for (const node of nodesIn(root)) {
    if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') continue;
    if (nameIn(node.left.object) === 'window') values.set(keyOf(node.left), node.right);
  }
  return values;
}
