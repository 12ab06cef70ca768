import { followOtherLibraries } from '../../interop/rewrites.js';
import { watchTreeOf } from '../../kernel/lifecycle/registry/other-trees.js';
import { attributeName } from '../../kernel/lifecycle/registry/register.js';
import { Owner, running } from '../../kernel/signals/owner.js';
import type { Signal } from '../../kernel/signals/signal.js';
import { reflectSignal } from '../../page/reflect/reflection.js';

/**
 * Where a named signal reflects.
 *
 * @example
 * new Let(0, 'count', { documentScope: document.querySelector('#cart') });
 */
export interface NameOptions {
  /** An element or a shadow root. By default, the whole page. The nearest one wins. */
  documentScope?: ParentNode;
}

/** Reflects a signal into an attribute. It ends with what was running when it was made. */
export class Naming extends Owner {
  readonly attr: string;

  constructor(signal: Signal<unknown>, attr: string, { documentScope }: NameOptions = {}) {
    const name = attributeName(attr);
    super(running.owner);
    this.attr = name;
    const root = documentScope ?? this.documentScope() ?? globalThis.document;
    // On a server there is no page to reflect into, and the signal works all the same.
    if (!root) return;
    watchTreeOf(root);
    followOtherLibraries();
    reflectSignal(signal, name, root, this);
  }
}
