/** A node of an expression's syntax tree. */
export type Syntax =
  | { kind: 'literal'; value: unknown }
  | { kind: 'name'; name: string }
  | { kind: 'template'; parts: Syntax[] }
  | { kind: 'array'; items: Syntax[] }
  | { kind: 'object'; fields: [key: Syntax | undefined, value: Syntax][] }
  | { kind: 'spread'; operand: Syntax }
  | Member
  | { kind: 'call'; callee: Syntax; items: Syntax[]; optional: boolean }
  | { kind: 'new'; name: string; member?: string; items: Syntax[] }
  /** A run of members and calls with a `?.` in it, which is as far as that can skip. */
  | { kind: 'chain'; operand: Syntax }
  | { kind: 'unary'; operator: string; operand: Syntax }
  | { kind: 'update'; operator: string; operand: Syntax; isPrefix: boolean }
  | { kind: 'binary' | 'assign'; operator: string; left: Syntax; right: Syntax }
  | { kind: 'ternary'; test: Syntax; left: Syntax; right: Syntax }
  | { kind: 'arrow'; params: string[]; operand: Syntax }
  | { kind: 'sequence'; items: Syntax[] };

/** `object.key`, `object[key]` or `object?.key`. */
export interface Member {
  kind: 'member';
  object: Syntax;
  key: Syntax;
  optional: boolean;
}

/** The nodes of one kind. */
export type Node<Kind> = Syntax & { kind: Kind };
