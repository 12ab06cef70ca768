import { watchAttributes } from '../../kernel/lifecycle/observer/attribute-changes.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { parseInclude } from './options.js';
import type { Naming } from './parts.js';
import { holdCopiedPart, swapInto } from './swap.js';

/** An element whose attribute names what it shows. */
export interface Caller {
  /** The newest load. */
  done?: Promise<void>;
  /** Loads what the attribute names now, even if that is what it named before. */
  load(): void;
}

/** Shows what the binding's attribute names, now and whenever it is changed. */
export function connectInclude(binding: Binding, naming?: Naming): Caller {
  const read = (): string => binding.element.getAttribute(binding.match.behaviour.attr) ?? '';
  let asked: string;
  const caller: Caller = {
    load() {
      asked = read();
      caller.done = swapInto(binding, parseInclude(asked), naming);
    },
  };
  watchAttributes(binding.element, binding, () => {
    if (read() !== asked) caller.load();
  });
  if (HAS_ADOPTION) holdCopiedPart(binding);
  caller.load();
  return caller;
}

/** How any attribute that includes a part of a page is attached. */
export const INCLUDE_OPTIONS = {
  // Last, as the element may be replaced at once, and its `at-bind` may have a newer path.
  order: 'after-children' as const,
  // The old content stays until the new one has come.
  ignoresValue: true,
};
