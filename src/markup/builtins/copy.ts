import { toText } from '../../kernel/dom/text.js';
import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { refuse } from '../../kernel/queue/report.js';

/** `$copy(text)`: writes to the clipboard, and gives a promise. */
export function install(): void {
  builtin('$copy', () => copy);
}

async function copy(text: unknown): Promise<void> {
  if (text instanceof Node) refuse('$copy takes text. Write $copy($refs.code.textContent).');
  if (!navigator.clipboard) refuse('$copy needs a secure page. Use https:, or localhost.');
  await navigator.clipboard.writeText(toText(text));
}
