// The directives that write to their element, as they draw: they write only what HTML can hold.
import { toCamelCase } from '../../../kernel/dom/case.js';
import { INERT, parseHTML } from '../../../kernel/dom/markup.js';
import { detach, elementsIn } from '../../../kernel/dom/nodes.js';
import { isHandler } from '../../../kernel/dom/safety.js';
import { UnsafeHTML } from '../../../kernel/dom/unsafe-html.js';
import type { Writer } from '../../../kernel/dom/writers.js';
import type { ExpressionTarget } from '../../../kernel/lifecycle/expressions/outputs.js';
import { refuse } from '../../../kernel/queue/report.js';
import { actingAttributesOf, actorsIn, cannotWait } from './acting.js';
import { forOnePage } from './leave.js';

/** One target of an output directive. */
export interface DrawingTarget extends ExpressionTarget {
  readonly directive: string;
}

const INLINE_STYLE = 'It would be an inline style, which a strict policy blocks.';
const DISPLAY_NONE = /(^|;)\s*display\s*:\s*none\s*(!\s*important\s*)?(;|$)/gi;

/** The targets that still have what the author wrote. */
export const undrawnTargets = forOnePage(new Map<Element, Set<DrawingTarget>>());
/** The elements that have been filled with markup. */
const filled = forOnePage(new Set<Element>());

/** How each directive writes, given how it does so in a browser. */
export const WRITERS: Record<string, (writer: Writer) => Writer> = {
  text: (writer) => writer,
  class: (writer) => writer,
  html: markupWriter,
  show: () => writeHidden,
  style: () => () => refuse(INLINE_STYLE),
  bind: (writer) => (element, target, value, previous) => {
    checkTarget(element, target);
    const write = /^innerHTML$/i.test(target) ? markupWriter(writer) : writer;
    return write(element, target, value, previous);
  },
};

/** A target that draws, and notes where it could not. */
export function drawingTarget(directive: string, builtIn: ExpressionTarget): DrawingTarget {
  const write = WRITERS[directive](builtIn.writer);
  const noting = <T>(element: Element, work: () => T): T => {
    try {
      return work();
    } catch (error) {
      undrawnTargets.set(element, new Set(undrawnTargets.get(element)).add(target));
      throw error;
    }
  };
  const target: DrawingTarget = {
    ...builtIn,
    directive,
    expression: (scope, binding) =>
      noting(binding.element, () => builtIn.expression(scope, binding)),
    writer(element, ...rest) {
      undrawnTargets.get(element)?.delete(target);
      return noting(element, () => write(element, ...rest));
    },
  };
  return target;
}

/** Keeps drawn markup from acting or being bound. Where it would, the browser writes it anew. */
export function writeOutMarkup(): void {
  for (const host of [...filled].filter((element) => element.firstElementChild)) {
    host.setAttribute(INERT, '');
    for (const element of actorsIn(host).filter((actor) => actor !== host)) {
      if (cannotWait(element)) detach(element);
      else for (const name of actingAttributesOf(element)) element.removeAttribute(name);
    }
  }
}

function markupWriter(writer: Writer): Writer {
  return (element, target, value, previous) => {
    if (value instanceof UnsafeHTML) checkMarkup(value);
    filled.add(element);
    return writer(element, target, value, previous);
  };
}

function checkMarkup({ html, bind }: UnsafeHTML): void {
  if (!/<(input|select|textarea)/i.test(html)) return;
  const nodes = parseHTML(html);
  const acts = (actor: Element): boolean =>
    cannotWait(actor) || actingAttributesOf(actor).length > 0;
  if (
    (bind || actorsIn(nodes).some(acts)) &&
    elementsIn(nodes, 'input,select,textarea').length > 0
  ) {
    refuse('The browser must write it anew, which would lose what is typed in its fields.');
  }
}

/** `at-show` takes `hidden` off when it shows an element, and the build's style sheet backs it up. */
function writeHidden(element: Element, _target: string, isShown: unknown): void {
  const style = element.getAttribute('style') ?? '';
  const shownStyle = style.replace(DISPLAY_NONE, '$1');
  const isRevealed = isShown && (element.hasAttribute('hidden') || shownStyle !== style);
  if (isRevealed && actorsIn(element).some(isLazyFrame)) {
    refuse('Its <iframe> would load before the script has come.');
  }
  element.toggleAttribute('hidden', !isShown);
  if (isShown && shownStyle !== style) element.setAttribute('style', shownStyle);
}

function isLazyFrame(element: Element): boolean {
  return element.localName === 'iframe' && element.getAttribute('loading') === 'lazy';
}

function checkTarget(element: Element, target: string): void {
  if (target === 'style') refuse(INLINE_STYLE);
  // The element is not asked, as jsdom knows fewer events than a browser does.
  if (isHandler(target)) refuse(`"${target}" may be an event handler in a browser.`);
  if (/^outer(HTML|Text)$/i.test(target)) refuse('It replaces its own element.');
  if (actingAttributesOf(element).includes(target.toLowerCase())) {
    refuse(`The <${element.localName}> would act on "${target}" before the script has come.`);
  }
  if (/^(class|innerText|data-.*|aria-.*)$/.test(target) || toCamelCase(target) in element) return;
  const mayBeProperty =
    element.localName.includes('-') || (/[A-Z]/.test(target) && element instanceof HTMLElement);
  if (mayBeProperty) refuse(`"${target}" may be a property of <${element.localName}>.`);
}
