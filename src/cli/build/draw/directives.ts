import { toCamelCase } from '../../../kernel/dom/case.js';
import { elementsIn } from '../../../kernel/dom/nodes.js';
import { isHandler } from '../../../kernel/dom/safety.js';
import type { Writer } from '../../../kernel/dom/writers.js';
import { cached } from '../../../kernel/expression/cached.js';
import type { Expression } from '../../../kernel/lifecycle/expressions/evaluate.js';
import type { ExpressionTarget } from '../../../kernel/lifecycle/expressions/outputs.js';
import { directives } from '../../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../../kernel/queue/report.js';
import { itemsOf } from '../../../page/lists/items.js';

/** The directives that make the first state. All others act, or ask the browser. */
const DRAWING = [
  ...['state', 'derived', 'text', 'html', 'bind', 'class', 'style', 'show'],
  ...['if', 'else', 'for', 'portal', 'model', 'current'],
];

const MOST_ROWS = 10_000;
const INLINE_STYLE = 'It would be an inline style, which a strict policy blocks.';
const DISPLAY_NONE = /(^|;)\s*display\s*:\s*none\s*(!\s*important\s*)?(;|$)/gi;

/** Takes out the directives that do not draw, and has the others write only what HTML can hold. */
export function keepDrawingDirectives(): void {
  for (const name of directives.keys()) if (!DRAWING.includes(name)) directives.delete(name);
  changeWriters('show', () => writeHidden);
  changeWriters('style', () => () => refuse(INLINE_STYLE));
  changeWriters('html', withoutScripts);
  changeWriters('bind', (writer) => (element, target, value, previous) => {
    checkTarget(element, target);
    const write = /^innerHTML$/i.test(target) ? withoutScripts(writer) : writer;
    return write(element, target, value, previous);
  });
  limitRows();
}

function changeParsed<Parsed>(name: string, change: (parsed: Parsed) => Parsed): void {
  const behaviour = directives.get(name);
  const parse = behaviour?.parse;
  if (parse) behaviour.parse = cached((value) => change(parse(value) as Parsed));
}

function changeWriters(name: string, change: (writer: Writer) => Writer): void {
  changeParsed<ExpressionTarget[]>(name, (targets) =>
    targets.map((target) => ({ ...target, writer: change(target.writer) })),
  );
}

/** `at-show` takes `hidden` off when it shows an element, and the build's style sheet backs it up. */
const writeHidden: Writer = (element, _target, isShown) => {
  element.toggleAttribute('hidden', !isShown);
  const style = element.getAttribute('style') ?? '';
  const shownStyle = style.replace(DISPLAY_NONE, '$1');
  if (isShown && shownStyle !== style) element.setAttribute('style', shownStyle);
};

/** A script in markup that a directive inserts never runs, but one in a page's source would. */
function withoutScripts(writer: Writer): Writer {
  return (element, target, value, previous) => {
    const written = writer(element, target, value, previous);
    for (const script of elementsIn(element, 'script:not([type*=json i])')) script.remove();
    return written;
  };
}

function checkTarget(element: Element, target: string): void {
  if (target === 'style') refuse(INLINE_STYLE);
  // The element is not asked, as jsdom knows fewer events than a browser does.
  if (isHandler(target)) refuse(`"${target}" may be an event handler in a browser.`);
  if (/^outer(HTML|Text)$/i.test(target)) refuse('It replaces its own element.');
  if (/^(class|innerText|data-.*|aria-.*)$/.test(target) || toCamelCase(target) in element) return;
  const mayBeProperty =
    element.localName.includes('-') || (/[A-Z]/.test(target) && element instanceof HTMLElement);
  if (mayBeProperty) refuse(`"${target}" may be a property of <${element.localName}>.`);
}

function limitRows(): void {
  const rows = new Map<unknown, number>();
  let total = 0;
  changeParsed<{ list: Expression }>('for', (parsed) => ({
    ...parsed,
    list(scope, binding) {
      const list = parsed.list(scope, binding);
      // Walking an iterator would use it up.
      const items =
        typeof Object(list).next === 'function' ? [...(list as Iterable<unknown>)] : list;
      const { length } = itemsOf(items).values;
      const others = total - (rows.get(binding) ?? 0);
      if (others + length > MOST_ROWS) refuse('The page would have more than 10,000 rows.');
      rows.set(binding, length);
      total = others + length;
      return items;
    },
  }));
}
