// A binding that cannot be drawn leaves the designer's sample. Beside real data, that would be false.
import { toKebabCase } from '../../../kernel/dom/case.js';
import { toggleClasses } from '../../../kernel/dom/classes.js';
import { elementsIn, withAttribute } from '../../../kernel/dom/nodes.js';
import { directiveAttribute } from '../../../kernel/lifecycle/registry/behaviours.js';
import type { Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { childrenOf } from '../../../page/regions/pattern.js';
import { hideUntilConnected, noteAuthored } from './authored.js';
import { copierOf } from './copies.js';
import type { Skipped } from './failures.js';
import { emptyField } from './fields.js';
import { type DrawingTarget, undrawnTargets } from './outputs.js';
import { itemNames } from './rests-on.js';

/** Empties what is undrawn in the copies of a pattern, and all over a page that is made for an item. */
export function removeSamples(skipped: Skipped, failed: [Binding, string][], own: string[]): void {
  const isForItem = itemNames().length > 0;
  const isAmongData = (element: Element): boolean =>
    element.isConnected && (isForItem || copierOf(element) !== undefined);

  for (const [element, targets] of undrawnTargets) {
    if (targets.size === 0 || !isAmongData(element)) continue;
    for (const target of targets) removeSample(element, target);
  }
  for (const [{ element, match }] of failed) {
    if (match.behaviour.order === 'input' && isAmongData(element)) emptyField(element);
  }
  for (const { element, match } of skipped.bindings.keys()) {
    if (!isAmongData(element)) continue;
    const samples = match.behaviour.claims === 'children' ? childrenOf(element) : [element];
    samples.forEach(hideUntilConnected);
  }
  filledByBrowser(own).filter(isAmongData).forEach(hideUntilConnected);
}

/** The includes that are left, and the texts that a directive of the page's own may replace. */
function filledByBrowser(own: string[]): Element[] {
  const having = (name: string): Element[] =>
    elementsIn(document, withAttribute(directiveAttribute(name)));
  const isOnlyText = (element: Element): boolean =>
    !element.firstElementChild && !element.hasAttribute(directiveAttribute('text'));
  const ownTexts = own
    .filter((name) => !name.startsWith('$'))
    .flatMap(having)
    .filter(isOnlyText);
  return [...having('include'), ...ownTexts].filter(({ textContent }) => textContent.trim() !== '');
}

/** Whether an element's attribute is still a sample, from which nothing may be worked out. */
export function isSample(element: Element, attribute: string, skipped: Skipped): boolean {
  const targets = [...(undrawnTargets.get(element) ?? [])];
  return skipped.covers(element) || targets.some(({ target }) => target === attribute);
}

function removeSample(element: Element, { directive, target }: DrawingTarget): void {
  if (directive === 'show') element.setAttribute('hidden', '');
  else if (directive === 'class') toggleClasses(element, target, false);
  else if (directive === 'style') removeStyle(element as HTMLElement, target);
  else if (directive !== 'bind' || /^(textContent|inner(Text|HTML))$/i.test(target))
    element.replaceChildren();
  else if (/^(value|checked)$/.test(target) && isFilledIn(element, target)) emptyField(element);
  // The author's own classes and styles stay beside the bound ones.
  else if (!/^(class|style)$/.test(target)) element.removeAttribute(target);
}

function isFilledIn(element: Element, target: string): boolean {
  const isCheckable = element.matches('[type=checkbox],[type=radio]');
  return /^(input|textarea)$/.test(element.localName) && isCheckable === (target === 'checked');
}

function removeStyle(element: HTMLElement, target: string): void {
  const name = target.startsWith('--') ? target : toKebabCase(target);
  if (!element.style.getPropertyValue(name)) return;
  noteAuthored(element, 'style', element.getAttribute('style'));
  element.style.removeProperty(name);
}
