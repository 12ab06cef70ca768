import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../kernel/queue/report.js';
import { FormSender, type SendOptions } from '../../services/forms/sender.js';

/** `at-submit`: sends a form without leaving the page. */
export function install(): void {
  directive('submit', { order: 'events', parse, connect, replaceable: true });
}

function connect(binding: Binding<SendOptions>): void {
  const { element } = binding;
  if (!(element instanceof HTMLFormElement)) refuse('Put at-submit on the <form> itself.');
  new FormSender(binding, element, binding.parsed);
}

function parse(value: string): SendOptions {
  const options: SendOptions = {};
  for (const word of value.match(/[^;\s]+/g) ?? []) {
    if (word === 'json' || word === 'reset') options[word] = true;
    else refuse(`"${word}" is not an option. Use json or reset. The address goes in action.`);
  }
  return options;
}
