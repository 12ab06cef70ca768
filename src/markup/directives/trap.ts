import { splitPieces } from '../../kernel/expression/entries.js';
import { compile, type Expression } from '../../kernel/lifecycle/expressions/evaluate.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../kernel/queue/report.js';
import { untrack } from '../../kernel/signals/owner.js';
import { react } from '../../kernel/signals/reaction.js';
import { Trap, type TrapOptions } from '../../page/focus/trap.js';

interface Parsed extends TrapOptions {
  isOn: Expression;
}

/** `at-trap`: keeps the focus inside the element while the value is true. */
export function install(): void {
  directive('trap', { order: 'events', parse, connect, replaceable: true });
}

function connect(binding: Binding<Parsed>): void {
  const { element, parsed } = binding;
  // A snapshot may have caught the page while it was inert.
  Trap.updateInert();
  let trap: Trap | undefined;
  react(() => {
    if (parsed.isOn(binding.scope, binding)) {
      trap ??= untrack(() => new Trap(binding, element, parsed));
    } else {
      trap?.end();
      trap = undefined;
    }
  }, binding);
}

function parse(value: string): Parsed {
  const [condition, ...rest] = splitPieces(value);
  if (!condition) refuse('The condition is missing. Write at-trap="open", or at-trap="true".');
  const words = rest.flatMap((piece) => piece.split(/\s+/));
  const unknown = words.find((word) => word !== 'inert' && word !== 'noscroll');
  if (unknown) refuse(`"${unknown}" is not an option. Use inert or noscroll.`);
  return {
    isOn: compile(condition),
    inert: words.includes('inert'),
    noscroll: words.includes('noscroll'),
  };
}
