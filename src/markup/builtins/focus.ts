import { isElement } from '../../kernel/dom/nodes.js';
import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { refuse } from '../../kernel/queue/report.js';
import { focus, focusableIn, focusedElement } from '../../page/focus/focusable.js';

const PLACES = ['first', 'last', 'next', 'previous'];

interface Options {
  within?: Element;
  wrap?: boolean;
}

/** `$focus(where, { within, wrap })`: moves the focus among the elements that can have it. */
export function install(): void {
  builtin('$focus', ({ element }) => (where: string, options?: Options) => {
    const { within, wrap } = { within: element, ...options };
    if (!PLACES.includes(where)) refuse("$focus takes 'first', 'last', 'next' or 'previous'.");
    if (!isElement(within)) refuse('"within" is not an element. Write { within: $refs.menu }.');
    // The same handler may be showing the element, before this call or after it.
    enqueue(() => enqueue(() => focus(pick(focusableIn(within), where, wrap))));
  });
}

function pick(elements: Element[], where: string, wrap?: boolean): Element | undefined {
  const end = elements.at(where === 'first' || where === 'next' ? 0 : -1);
  const place = elements.indexOf(focusedElement() as Element);
  if (where === 'first' || where === 'last' || place < 0) return end;
  return elements[where === 'next' ? place + 1 : place - 1] ?? (wrap ? end : undefined);
}
