import { writeShown } from '../../kernel/dom/display.js';
import type { Writer } from '../../kernel/dom/writers.js';
import { outputDirective, whole } from '../../kernel/lifecycle/expressions/outputs.js';
import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { report } from '../../kernel/queue/report.js';
import { isUnfinished } from '../../kernel/signals/readable.js';
import { isHiddenByCSS } from '../../page/hidden-by-css.js';
import { toggleWithTransition } from '../../page/transitions/elements.js';

const reported = /* @__PURE__ */ new WeakSet<Element>();

const showWriter: Writer = (element, _target, value, wasShown) => {
  const isShown = isUnfinished(value) || Boolean(value);
  if (HAS_TRANSITIONS) toggleWithTransition(element, isShown, wasShown === !isShown);
  else writeShown(element, isShown);
  if (DEV && isShown && !wasShown && 'checkVisibility' in element) {
    // By then the same update has set the element's classes.
    requestAnimationFrame(() => reportIfHidden(element));
  }
  return isShown;
};

function reportIfHidden(element: Element): void {
  const attribute = directiveAttribute('show');
  const source = element.getAttribute(attribute);
  const isCloaked = element.hasAttribute(directiveAttribute('cloak'));
  if (source === null || isCloaked || reported.has(element) || !isHiddenByCSS(element)) return;
  reported.add(element);
  const message =
    'It is true, but your CSS hides the element. Remove that display: none, and add the hidden attribute.';
  report(new Error(message), { element, attribute, source });
}

/** `at-show`: hides the element while the value is falsy. */
export function install(): void {
  directive(
    'show',
    outputDirective((value) => whole(value, showWriter, true)),
  );
}
