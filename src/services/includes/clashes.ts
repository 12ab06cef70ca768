import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { report } from '../../kernel/queue/report.js';

/** The directives that decide an element's content, as an include does. */
const OF_CONTENT = ['for', 'text', 'html'];
/** Those that only change the element itself. */
const OF_ELEMENT = ['show', 'class', 'style', 'model'];

/** Reports the directives beside an include that stop working once its part has come. */
export function reportClashes({ element, origin }: Binding, isOuter: boolean): void {
  const names = isOuter ? [...OF_CONTENT, ...OF_ELEMENT] : OF_CONTENT;
  const replaced = isOuter ? 'this element' : 'the content';
  for (const attribute of names.map(directiveAttribute)) {
    if (!element.hasAttribute(attribute)) continue;
    const message = `${attribute} cannot work, as the include replaces ${replaced}. Give each an element of its own.`;
    report(new Error(message), origin);
  }
}
