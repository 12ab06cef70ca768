import { ATTRIBUTES } from '../../entries/parts.js';
import type { Node, Syntax } from '../../kernel/expression/syntax.js';
import { type Expression, nodesIn } from '../read/values.js';

const CONDITIONS = ATTRIBUTES.filter(({ takes }) => takes === 'condition').map(({ name }) => name);
const ON_OR_OFF = /^(disabled|hidden|checked|selected|required|readonly|open|inert)$/i;

/** The message for a condition that is only an assignment, where a comparison was meant. */
export function checkConditions(directive: string, expression: Expression): string[] {
  const inSteps = nodesIn(expression.tree).flatMap((node) => (node.kind === 'if' ? node.test : []));
  const mistakes = [
    ...conditionsIn(directive, expression).filter(isAssignment),
    // `if (found = find())` is an old idiom, but nobody means `if (count = 1)`.
    ...inSteps.filter(isAssignment).filter(({ right }) => right.kind === 'literal'),
  ];
  return mistakes.map(({ left }) => {
    const target = left.kind === 'name' ? ` to "${left.name}"` : '';
    return `The condition is an assignment${target}. To compare, write === in place of =.`;
  });
}

function conditionsIn(directive: string, { label, tree }: Expression): Syntax[] {
  if (directive === 'class' && tree.kind === 'object') return tree.fields.map(({ value }) => value);
  if (directive === 'bind') return ON_OR_OFF.test(label) ? [tree] : [];
  return directive === 'class' || CONDITIONS.includes(directive) ? [tree] : [];
}

function isAssignment(node: Syntax): node is Node<'assign'> {
  // The operator is what stands before the sign, as the + of +=.
  return node.kind === 'assign' && node.operator === '';
}
