import { plainOf } from '../signals/reactive.js';
import { isUnfinished } from '../signals/readable.js';

// biome-ignore lint/suspicious/noExplicitAny: each operator coerces any operand, as JavaScript does
type Operand = any;

/** The binary operators, from the loosest to the tightest. */
const LEVELS = [
  ['??'],
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!=', '===', '!=='],
  ['<', '>', '<=', '>=', 'in', 'instanceof'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
];
const PRECEDENCE = /* @__PURE__ */ new Map(
  /* @__PURE__ */ LEVELS.flatMap((level, index) =>
    level.map((operator) => [operator, index + 1] as const),
  ),
);

/** How tightly a binary operator binds. Any other token gives 0. */
export function precedenceOf(token: string): number {
  return PRECEDENCE.get(token) ?? 0;
}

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
  '+': (left, right) => checked(left) + checked(right),
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  // biome-ignore lint/suspicious/noDoubleEquals: this is the expression's own loose equality
  '==': (left, right) => plainOf(left) == plainOf(right),
  // biome-ignore lint/suspicious/noDoubleEquals: this is the expression's own loose equality
  '!=': (left, right) => plainOf(left) != plainOf(right),
  '===': (left, right) => plainOf(left) === plainOf(right),
  '!==': (left, right) => plainOf(left) !== plainOf(right),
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
  in: (left, right) => left in right,
  instanceof: (left, right) => left instanceof right,
};

/** For each logical operator, whether the left side alone is the result. */
export const IS_DECIDED: Record<string, ((left: unknown) => boolean) | undefined> = {
  '&&': (left) => !left,
  '||': (left) => Boolean(left),
  '??': (left) => left !== null && left !== undefined,
};

/** Reports a function or a promise that is about to be joined to text. */
export function checked(operand: Operand): Operand {
  isUnfinished(operand);
  return operand;
}
