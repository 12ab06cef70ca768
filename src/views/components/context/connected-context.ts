import {
  ELEMENT_MEMBERS,
  type ElementContext,
} from '../../../kernel/lifecycle/context/element-context.js';
import type { Binding } from '../../../kernel/lifecycle/registry/binding.js';

/** A Lifecycle's context as an object of its own, for a component to add its members to. */
export class ConnectedContext<E extends Element> implements ElementContext<E> {
  /** @internal */
  readonly binding: Binding;

  /** @internal */
  constructor(binding: Binding) {
    this.binding = binding;
  }

  get element(): E {
    return this.binding.element as E;
  }

  get value(): string {
    return this.binding.value;
  }

  get isConnected(): boolean {
    return ELEMENT_MEMBERS.isConnected(this.binding);
  }

  get signal(): AbortSignal {
    return ELEMENT_MEMBERS.signal(this.binding);
  }

  get onDisconnected(): ElementContext['onDisconnected'] {
    return ELEMENT_MEMBERS.onDisconnected(this.binding);
  }

  get onAttributeChanged(): ElementContext['onAttributeChanged'] {
    return ELEMENT_MEMBERS.onAttributeChanged(this.binding);
  }

  get onViewPort(): ElementContext['onViewPort'] {
    return ELEMENT_MEMBERS.onViewPort(this.binding);
  }

  get provide(): ElementContext['provide'] {
    return ELEMENT_MEMBERS.provide(this.binding);
  }
}
