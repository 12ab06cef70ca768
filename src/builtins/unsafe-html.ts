import { unsafeHTML } from '../dom/unsafe-html.js';
import { builtin } from '../lifecycle/expressions/builtin.js';

/** `unsafeHTML(text)`: marks a string that you trust as markup. */
export function install(): void {
  builtin('unsafeHTML', () => unsafeHTML);
}
