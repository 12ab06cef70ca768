import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { OutsideValue } from '../../kernel/signals/outside-value.js';

/** `$viewport`: the window's `width`, `height`, `scrollX` and `scrollY`, reactive and read-only. */
export function install(): void {
  let viewport: object | undefined;
  builtin('$viewport', () => {
    viewport ??= makeViewport();
    return viewport;
  });
}

function makeViewport(): object {
  const follow = (type: string, read: () => number): PropertyDescriptor => {
    const value = new OutsideValue(window, type, read);
    return { enumerable: true, get: () => value.read(), set: refuseWrite };
  };
  const members = {
    width: follow('resize', () => window.innerWidth),
    height: follow('resize', () => window.innerHeight),
    scrollX: follow('scroll', () => window.scrollX),
    scrollY: follow('scroll', () => window.scrollY),
  };
  return Object.freeze(Object.defineProperties({}, members));
}

function refuseWrite(): never {
  throw new Error('$viewport is read-only. To scroll, call scrollIntoView() on an element.');
}
