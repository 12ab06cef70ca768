import { unsafeHTML } from '../../kernel/dom/unsafe-html.js';
import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';

/** `unsafeHTML(text)`: marks a string that you trust as markup. */
export function install(): void {
  builtin('unsafeHTML', () => unsafeHTML);
}
