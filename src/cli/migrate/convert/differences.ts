// What is converted although it does not do quite the same. The command lists each, with its places.
import { attributeOf } from '../../tree.js';
import { type Directive, directiveOf, fieldType, upFrom } from '../read/page.js';
import type { Spot } from './conversion.js';
import { namesKey } from './events.js';
import { isOverruled } from './plugins.js';
import { kindOfSource } from './values.js';

const SWITCH = /^(disabled|checked|hidden|required|readonly|open|selected|multiple|inert)$/;

type Applies = (directive: Directive, spot: Spot) => boolean;

const DIFFERENCES: [difference: string, applies: Applies][] = [
  [
    'A built-in transition keeps its duration, and loses its delay, origin and scale.',
    ({ name, modifiers }) =>
      name === 'transition' &&
      modifiers.some(
        (word, index) =>
          /^(delay|origin)$/.test(word) || (word === 'scale' && /^\d/.test(modifiers[index + 1])),
      ),
  ],
  [
    'An x-collapse.min, and an x-show that a class overrules, change at once, with no transition.',
    ({ name, modifiers }, { element }) =>
      (name === 'collapse' && modifiers.includes('min')) ||
      (/^(collapse|transition)$/.test(name) && isOverruled(element)),
  ],
  [
    "A key's handler runs only while no other key is held but those that at-on names.",
    (directive) => directive.name === 'on' && namesKey(directive),
  ],
  [
    'A debounced handler or field does not act once its row or branch has gone.',
    ({ modifiers }, { element }) =>
      modifiers.includes('debounce') &&
      upFrom(element).some((step) => directiveOf(step, 'if') || directiveOf(step, 'for')),
  ],
  [
    'A trap takes the focus even if nothing in it can have it, and a click outside can move it.',
    ({ name }) => name === 'trap',
  ],
  [
    'A style that is bound as text is added to the style attribute, and does not replace it.',
    ({ name, argument, value }, spot) =>
      name === 'bind' &&
      argument === 'style' &&
      Boolean(attributeOf(spot.element.tag, 'style')) &&
      kindOfSource(value, spot) !== 'object',
  ],
  [
    'A field that is undefined turns an attribute such as disabled off. Alpine turns it on.',
    ({ name, argument, value }, spot) =>
      name === 'bind' && SWITCH.test(argument) && value.includes('.') && !kindOfSource(value, spot),
  ],
  [
    'When code rewrites a field during typing, the caret stays. Under Alpine it goes to the end.',
    (directive, spot) => directive.name === 'model' && mayBeRewritten(directive, spot),
  ],
];

/** How a directive will differ from Alpine's, in a sentence for each difference. */
export function differencesOf(directive: Directive, spot: Spot): string[] {
  return DIFFERENCES.filter(([, applies]) => applies(directive, spot)).map(([text]) => text);
}

function mayBeRewritten({ value }: Directive, { conversion, element }: Spot): boolean {
  if (!/^(text|search|tel|url|password|textarea)$/.test(fieldType(element.tag))) return false;
  const actsOnTyping =
    conversion.mentions('$watch') ||
    conversion.component.elements.some((each) => directiveOf(each, 'effect')) ||
    element.directives.some(({ argument }) => /^(input|keyup)$/.test(argument));
  return actsOnTyping && conversion.assignedTo(value.trim()).length > 0;
}
