/** The fields of each kind of node in a syntax tree. */
export interface NodeFields {
  literal: { value: unknown };
  /** The offset is where it stands in the text. */
  name: { name: string; offset: number };
  array: { items: Syntax[] };
  object: { fields: Field[] };
  spread: { operand: Syntax };
  /** `object.key`, `object[key]` or `object?.key`. */
  member: { object: Syntax; key: Syntax; optional: boolean };
  call: { callee: Syntax; items: Syntax[]; optional: boolean };
  /** A run of members and calls with a `?.` in it, which is as far as that can skip. */
  chain: { operand: Syntax };
  unary: { operator: string; operand: Syntax };
  delete: { operand: Node<'member'> };
  update: { operator: string; operand: Syntax; isPrefix: boolean };
  binary: { operator: string; left: Syntax; right: Syntax };
  /** The operator is what stands before the `=`, which may be nothing. */
  assign: { operator: string; left: Syntax; right: Syntax };
  ternary: { test: Syntax; left: Syntax; right: Syntax };
  arrow: { params: string[]; operand: Syntax };
  /** Expressions with `,` or `;` between them. */
  sequence: { items: Syntax[] };
  template: { parts: Syntax[] };
  new: { name: string; member?: string; items: Syntax[] };

  /** The steps of a function or of a whole text, as an expression: its value is what they return. */
  body: { operand: Syntax; isAsync: boolean };
  /** A `function` expression, a method or a getter. */
  function: { name?: string; params: string[]; operand: Syntax };
  await: { operand: Syntax; offset: number };
  /** A step of a handler whose promise nobody awaits. `mayCall` lets a bare function be called. */
  action: { operand: Syntax; mayCall: boolean };

  // The rest stand only among steps.
  block: { items: Syntax[]; variables: Declared[] };
  declare: Declared & { operand: Syntax };
  if: { test: Syntax; left: Syntax; right?: Syntax };
  for: Declared & { list: Syntax; operand: Syntax };
  /** The name is that of the error in `handler`. */
  try: { operand: Syntax; name?: string; handler?: Syntax; finalizer?: Syntax };
  return: { operand: Syntax };
}

/** A variable that `const` or `let` declares. */
export interface Declared {
  name: string;
  isConst: boolean;
}

/** The kinds of node. */
export type Kind = keyof NodeFields;

/** A node of one kind, such as `Node<'call'>`. */
export type Node<K extends Kind> = { [Each in K]: { kind: Each } & NodeFields[Each] }[K];

/** Any node of a syntax tree. */
export type Syntax = Node<Kind>;

/** One field of an object literal. A spread has no key. */
export interface Field {
  key?: Syntax;
  value: Syntax;
  isGetter?: boolean;
}

/** The node for a fixed value. */
export function literal(value: unknown): Syntax {
  return { kind: 'literal', value };
}

/** The node that runs `items` in turn, or the item itself if there is only one. */
export function sequence(items: Syntax[]): Syntax {
  return items.length > 1 ? { kind: 'sequence', items } : items[0];
}

/** The nodes directly inside a node, of whatever kind it is. */
export function childrenOf(node: Syntax): Syntax[] {
  const fields = node.kind === 'object' ? node.fields : [node];
  return fields
    .flatMap((field) => Object.values(field).flat())
    .filter((part): part is Syntax => Boolean(part?.kind));
}
