import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../kernel/queue/report.js';
import { FormSender, SEND_OPTIONS, type SendOptions } from '../../services/forms/sender.js';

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
  const words = value.match(/[^;\s]+/g) ?? [];
  const known = `Use ${SEND_OPTIONS.join(', ')}. The address goes in action.`;
  return new Set(
    words.map(
      (word) =>
        SEND_OPTIONS.find((option) => option === word) ??
        refuse(`"${word}" is not an option. ${known}`),
    ),
  );
}
