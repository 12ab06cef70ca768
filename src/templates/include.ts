import type { Directive } from '../directives/support/directive.js';
import { watchAttributes } from '../lifecycle/attribute-changes.js';
import { AFTER_CHILDREN } from '../lifecycle/behaviours.js';
import type { Binding } from '../lifecycle/binding.js';
import type { Dialect } from './parts.js';
import { checkMode, type SwapOptions, swapInto } from './swap.js';

/** An element whose attribute names what it shows. */
export interface Caller {
  /** The newest load. */
  done?: Promise<void>;
  /** Loads what the attribute names now, even if that is what it named before. */
  load(): void;
}

function split(value: string): SwapOptions {
  const [path, templateName, mode] = value.split(';').map((piece) => piece.trim());
  return { path, templateName, mode: mode as SwapOptions['mode'] };
}

/** Shows what the binding's attribute names, now and whenever it is changed. */
export function connectInclude(binding: Binding, dialect?: Dialect): Caller {
  const read = (): string => binding.element.getAttribute(binding.use.behaviour.attr) ?? '';
  let asked: string;
  const caller: Caller = {
    load() {
      asked = read();
      caller.done = swapInto(binding, split(asked), dialect);
    },
  };
  watchAttributes(binding.element, binding, () => read() === asked || caller.load());
  caller.load();
  return caller;
}

/** `at-include="path;part;mode"`: shows a part of another page. */
export const include: Directive = {
  name: 'include',
  // Last, as the element may be replaced at once, and its `at-bind` may have a newer path.
  order: AFTER_CHILDREN,
  // The old content stays until the new one has come.
  ignoresValue: true,
  parse(value): SwapOptions {
    const options = split(value);
    checkMode(options.mode);
    return options;
  },
  connect: connectInclude,
};
