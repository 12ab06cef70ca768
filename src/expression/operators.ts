// The casts only quieten the compiler: each operator coerces its operands as JavaScript does.
type Operand = number;

/** The unary operators that need only their operand's value. */
export const UNARY: Record<string, (operand: Operand) => unknown> = {
  '-': (operand) => -operand,
  '+': (operand) => +operand,
  '!': (operand) => !operand,
  '~': (operand) => ~operand,
  typeof: (operand) => typeof operand,
  void: () => undefined,
};

/** The binary operators that always evaluate both sides. */
export const BINARY: Record<string, (left: Operand, right: Operand) => unknown> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  // biome-ignore lint/suspicious/noDoubleEquals: this is the expression's own loose equality
  '==': (left, right) => left == right,
  // biome-ignore lint/suspicious/noDoubleEquals: this is the expression's own loose equality
  '!=': (left, right) => left != right,
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '>': (left, right) => left > right,
  '<=': (left, right) => left <= right,
  '>=': (left, right) => left >= right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '>>>': (left, right) => left >>> right,
  in: (left, right) => left in (right as unknown as object),
  instanceof: (left, right) => (left as unknown) instanceof (right as unknown as typeof Object),
};

/** For each logical operator, whether the left side alone is the result. */
export const IS_DECIDED: Record<string, ((left: unknown) => boolean) | undefined> = {
  '&&': (left) => !left,
  '||': (left) => !!left,
  '??': (left) => left !== null && left !== undefined,
};
