import { parseLabelled } from '../../../kernel/expression/entries.js';
import { parse } from '../../../kernel/expression/parse.js';
import type { Field } from '../../../kernel/expression/syntax.js';
import { compiler } from '../../../kernel/lifecycle/expressions/evaluate.js';
import { pageNames } from '../../../kernel/lifecycle/names/names.js';
import { provideAt } from '../../../kernel/lifecycle/names/provide.js';
import { namesAt } from '../../../kernel/lifecycle/names/scopes.js';
import type { Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { directives } from '../../../kernel/lifecycle/registry/directive.js';
import { awaitedBy } from '../../../kernel/signals/not-yet.js';
import {
  afterDerived,
  beforeEachRead,
  DRAWN_FROM,
  waitToDraw,
} from '../../../page/regions/adoption/drawn-variables.js';

/**
 * Has a variable that is not known, or not yet, throw when it is read, so that neither a guess nor
 * a loading text is drawn. The result marks the elements whose variables had to be waited for.
 */
export function drawKnownVariables(): () => void {
  drawKnownState();
  const awaited = new Map<Element, Set<string>>();
  afterDerived((binding) => {
    const { element, value } = binding;
    const names = parseLabelled(value, '').map(({ label }) => label);
    beforeEachRead(binding, names, (name, progress) => {
      if (progress.pending) {
        awaited.set(element, new Set(awaited.get(element)).add(name));
        waitToDraw(name, progress);
      } else if (progress.error) {
        awaited.get(element)?.delete(name);
        throw progress.error;
      }
    });
  });
  return () => {
    for (const [element, names] of awaited) {
      if (names.size > 0) element.setAttribute(DRAWN_FROM, [...names].sort().join(' '));
    }
  };
}

/** One unknown value in `at-state`, such as the time, does not keep the others from being drawn. */
function drawKnownState(): void {
  const state = directives.get('state');
  if (!state) return;
  const { connect } = state;
  state.connect = (binding) => {
    try {
      connect(binding);
    } catch (error) {
      if (awaitedBy(binding)) throw error;
      const node = parse(binding.value);
      if (node.kind === 'object' && node.fields.every(({ key }) => key?.kind === 'literal')) {
        const members = node.fields.map((field) => memberFor(field, binding));
        provideAt(binding, Object.defineProperties({}, Object.assign({}, ...members)));
      } else {
        // It may declare any name, so none from further out can be trusted below it.
        namesAt(binding.element).outer = pageNames;
        throw error;
      }
    }
  };
}

function memberFor(field: Field, binding: Binding): PropertyDescriptorMap {
  const evaluate = compiler.compile({ kind: 'object', fields: [field] });
  try {
    return Object.getOwnPropertyDescriptors(evaluate(binding.scope, binding));
  } catch (error) {
    const name = field.key?.kind === 'literal' ? String(field.key.value) : '';
    const get = (): never => {
      throw error;
    };
    return { [name]: { get, configurable: true } };
  }
}
