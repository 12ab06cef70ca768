import { cached } from '../../kernel/expression/cached.js';
import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { refuse } from '../../kernel/queue/report.js';
import { OutsideValue } from '../../kernel/signals/outside-value.js';

const matchOf = /* @__PURE__ */ cached((query) => {
  // A browser takes a query that it cannot read for one that never holds.
  if (/^[^(]*[:<>=]/.test(query))
    refuse(`The parentheses are missing. Write $media('(${query})').`);
  const list = matchMedia(query);
  return new OutsideValue(list, 'change', () => list.matches);
});

/** `$media(query)`: whether a media query holds. It is reactive. */
export function install(): void {
  builtin('$media', () => matches);
}

function matches(query: unknown): boolean {
  if (typeof query !== 'string') refuse("Write $media('(min-width: 48em)'), with the quotes.");
  return matchOf(query).read();
}
