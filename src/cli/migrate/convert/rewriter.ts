import type { AnyNode, AssignmentExpression, CallExpression, MemberExpression } from 'acorn';
import MagicString from 'magic-string';
import { nameIn, stringIn } from '../../javascript.js';
import { keep } from '../keep.js';
import {
  type Code,
  callOf,
  freeNames,
  isDeclaredAt,
  isFunction,
  keyOf,
  memberOf,
  nodesIn,
  parentOf,
  parseCode,
  thisOwner,
} from '../read/code.js';
import { directiveOf, upFrom } from '../read/page.js';
import { readPersisted } from '../read/persisted.js';
import { alpineUsesIn } from '../read/script.js';
import { hasServerTag } from '../read/server-tags.js';
import { dependsOnCaller } from './callers.js';
import { quote, type Spot, scopeOf } from './conversion.js';
import {
  MAGIC,
  magicAt,
  operand,
  rewriteFocus,
  rewriteMember,
  rewriteWatchedStore,
  storeAfter,
} from './magics.js';
import { isGlobal, isSetMarkup } from './reach.js';
import { kindOf } from './values.js';

/** How some code is to be rewritten. */
export interface Way {
  /** In a script, variables and magics are members of `$scope`. */
  inScript: boolean;
  /** Each `this.name` that becomes the plain name, with the spot from which that is seen. */
  plainMembers?: Map<AnyNode, Spot>;
}

/** Rewrites the names in the code of an attribute, and leaves every other character. */
export class Rewriter {
  readonly out: MagicString;
  readonly #code: Code;
  readonly #spot: Spot;
  readonly #way: Way;
  readonly #holder: string;

  constructor(code: Code, spot: Spot, way: Way) {
    this.out = new MagicString(code.text);
    this.#code = code;
    this.#spot = spot;
    this.#way = way;
    this.#holder = way.inScript ? '$scope.' : '';
  }

  /** Gives the new code. */
  run(): string {
    const { root } = this.#code;
    const free = new Set<AnyNode>(freeNames(root));
    // From the end, so that a call's arguments are done before the call is.
    for (const node of nodesIn(root).sort(
      (one, other) => other.start - one.start || one.end - other.end,
    )) {
      const memberSpot = this.#way.plainMembers?.get(node);
      if (free.has(node) || memberSpot)
        this.#name(node, nameIn(node) as string, memberSpot ?? this.#spot);
      else if (node.type === 'MemberExpression' && magicAt(node)) this.#member(node);
      else if (node.type === 'ThisExpression' && !thisOwner(node)) this.#replace(node, 'window');
      else if (node.type === 'AssignmentExpression' && isSetMarkup(node.left)) this.#trust(node);
    }
    return this.out.toString().trim();
  }

  #name(node: AnyNode, name: string, spot: Spot): void {
    const scope = scopeOf(name, spot);
    const { conversion } = spot;
    if (scope?.isLocal) return;
    if (scope) this.#variable(node, name, spot);
    else if (MAGIC.test(name)) this.#magic(node, name, spot);
    else if (name === 'Alpine') this.#alpine(node);
    else if (hasServerTag(name)) return;
    else if (
      conversion.find('data', name) ||
      conversion.find('bind', name) ||
      !isGlobal(name, spot)
    ) {
      this.#replace(node, this.#holder + name);
    } else if (name.startsWith('clear') && !this.#way.inScript) conversion.clearsTimers = true;
  }

  #variable(node: AnyNode, name: string, spot: Spot): void {
    const alias = scopeOf(name, spot)?.loop?.aliases.get(name);
    this.#replace(node, this.#holder + (alias ?? name));
    const call = callOf(node);
    if (!dependsOnCaller(name, spot) || this.#way.inScript) return;
    if (call) this.#callWithScope(call);
    else this.out.appendLeft(node.end, `.bind(${this.#scope()})`);
  }

  #callWithScope({ callee, arguments: [first], end }: CallExpression): void {
    this.out.update(
      callee.end,
      first?.start ?? end - 1,
      `.call(${this.#scope()}${first ? ', ' : ''}`,
    );
  }

  #magic(node: AnyNode, name: string, spot: Spot): void {
    const { conversion } = spot;
    const holder = this.#holder;
    if (name === '$event')
      this.#replace(node, node.type === 'Identifier' ? name : `${this.#scope()}.$event`);
    else if (name === '$refs' && conversion.searchesRefs)
      this.#replace(node, `${this.#scope()}.$refs`);
    else if (name === '$id') this.#id(node, spot);
    else if (name === '$root') this.#root(node, spot);
    else if (name === '$data') this.#data(node, spot);
    else if (name === '$watch') this.#watch(node, spot);
    else if (name === '$persist') this.#persist(node);
    else if (name === '$focus') rewriteFocus(node, holder, this.out);
    else if (name === '$store') {
      const { name: store, member } = storeAfter(node);
      this.#replace(member, holder + this.#storeName(store, node));
    } else this.#replace(node, holder + name);
    // Alpine's events have an empty object where they are given no detail.
    const [type, detail] = callOf(node)?.arguments ?? [];
    if (
      name === '$dispatch' &&
      type &&
      !detail &&
      conversion.component.page.text.includes('.detail')
    ) {
      this.out.appendLeft(type.end, ', {}');
    }
  }

  #member(node: AnyNode): void {
    const name = magicAt(node) as string;
    const isOnThis = node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
    if (name === '$persist') this.#persist(node);
    else if (MAGIC.test(name)) rewriteMember(node, this.out, (store) => this.#storeName(store));
    else if (isOnThis && !scopeOf(name, this.#spot.conversion.spotAt(this.#spot.element)))
      keep(`Attune has no ${name}.`);
    if (name === '$id') this.#spot.conversion.use('$uniqueId');
  }

  #id(node: AnyNode, { conversion }: Spot): void {
    this.#replace(
      node,
      this.#holder + (conversion.countsIds ? conversion.use('$uniqueId') : '$id'),
    );
    const call = callOf(node);
    const [name, key] = call?.arguments ?? [];
    if (conversion.countsIds || !call || !key) return;
    const [first, second] = [name, key].map(({ start, end }) => this.out.slice(start, end));
    // Alpine adds no key that is false, as the first index is.
    this.#replace(call, `[${this.#holder}$id(${first}), ${second}].filter(Boolean).join('-')`);
  }

  #root(node: AnyNode, { element }: Spot): void {
    const line = upFrom(element);
    const depth = line.findIndex((step) => directiveOf(step, 'data'));
    if (line.slice(0, depth).some((step) => directiveOf(step, 'teleport')))
      keep('It uses $root inside an x-teleport.');
    this.#replace(node, `${this.#holder}$el${depth === 0 ? '' : ".closest('[at-state]')"}`);
  }

  #data(node: AnyNode, { conversion, element }: Spot): void {
    const spot = conversion.spotAt(element);
    const member = memberOf(node);
    const name = member && keyOf(member);
    const parent = parentOf(node);
    const isListed =
      parent.type === 'SpreadElement' ||
      (parent.type === 'CallExpression' &&
        /^(stringify|keys|values|entries)$/.test(nameIn(parent.callee) ?? ''));
    if (member && name && scopeOf(name, spot) && !isDeclaredAt(node, name))
      this.#variable(member, name, spot);
    else if (isListed) {
      const names = new Set(spot.scopes.flatMap((scope) => [...scope.names]));
      const fields = [...names].map((each) =>
        this.#holder ? `${each}: ${this.#holder}${each}` : each,
      );
      this.#replace(node, `{ ${fields.join(', ')} }`);
    } else this.#replace(node, this.#scope());
  }

  #watch(node: AnyNode, { conversion, element }: Spot): void {
    const [path, callback] = callOf(node)?.arguments ?? [];
    const source = stringIn(path);
    const spot = conversion.spotAt(element);
    const watched = source === undefined ? undefined : parseCode(source);
    const kind = kindOf(watched?.expression, spot);
    const isSimple = kind === 'string' || kind === 'number' || kind === 'boolean';
    const needsCopy = !isSimple && !(isFunction(callback) && callback.params.length < 2);
    const isShadowed =
      watched && freeNames(watched.root).some(({ name }) => isDeclaredAt(node, name));
    if (
      !watched ||
      !callback ||
      needsCopy ||
      isShadowed ||
      kind === 'function' ||
      this.#way.inScript
    ) {
      this.#replace(node, `${this.#scope()}.$watch`);
      rewriteWatchedStore(node, this.out, (store) => this.#storeName(store));
      return;
    }
    this.#replace(node, '$watch');
    this.#replace(path, `() => ${new Rewriter(watched, spot, { inScript: false }).run()}`);
    if (!isSimple) this.out.appendLeft(callback.end, ', { deep: true }');
  }

  #persist(node: AnyNode): void {
    const { whole, initial, field, alias, storage } = readPersisted(node);
    const isVariable = field && parentOf(parentOf(whole)) === this.#code.expression;
    if (!isVariable) keep('$persist is on a part of a variable.');
    const area = storage === 'sessionStorage' ? ", 'session'" : '';
    const given = `${quote(alias ?? `_x_${field}`)}, ${this.out.slice(initial.start, initial.end)}${area}`;
    this.#replace(
      whole,
      `${this.#holder}${this.#spot.conversion.use('$storedByAlpine')}(${given})`,
    );
  }

  #alpine(node: AnyNode): void {
    const use = alpineUsesIn(this.#code.root).find((each) => each.node === node);
    if (use?.member === '$persist') return;
    if (use?.member !== 'store' || !use.name || use.call?.arguments.length !== 1)
      keep("It calls Alpine's own functions.");
    this.#replace(use.call, this.#holder + this.#storeName(use.name, node));
  }

  /** Markup goes through `unsafeHTML`, which also a policy with Trusted Types allows. */
  #trust({ left, right, start, end }: AssignmentExpression): void {
    const { object } = left as MemberExpression;
    const [element, markup] = [object, right].map((node) => this.out.slice(node.start, node.end));
    const text = this.#way.inScript
      ? `$scope.${this.#spot.conversion.use('$setHTML')}(${element}, ${markup})`
      : `${operand(element)}.innerHTML = unsafeHTML(${markup}, { bind: true })`;
    this.out.overwrite(start, end, text);
  }

  #storeName(store: string, node?: AnyNode): string {
    const { conversion } = this.#spot;
    if (!conversion.find('store', store))
      keep(`No script that was read defines the store ${store}.`);
    const name = conversion.around.storeName(store);
    return node && !this.#way.inScript && isDeclaredAt(node, name)
      ? `${this.#scope()}.${name}`
      : name;
  }

  #scope(): string {
    return this.#spot.conversion.use('$scope');
  }

  #replace(node: AnyNode, text: string): void {
    const old = this.#code.text.slice(node.start, node.end);
    const parent = parentOf(node);
    const isShorthand = parent.type === 'Property' && parent.shorthand;
    if (text !== old) this.out.update(node.start, node.end, isShorthand ? `${old}: ${text}` : text);
  }
}
