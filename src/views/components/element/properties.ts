import { toKebabCase } from '../../../kernel/dom/case.js';
import { boundBeforeDefinition } from '../../../kernel/dom/properties.js';
import { writeSignal } from '../../../kernel/expression/scope.js';
import type { Definition } from './definition.js';
import { FIELD_ATTRIBUTES, writeFieldAttribute } from './form-control.js';
import { instances } from './instance.js';

/** Gives a component's elements a property for each prop. */
export function addProperties(prototype: HTMLElement, { options }: Definition): void {
  for (const name of Object.keys({ ...options.props, ...options.computed })) {
    // A form must learn of a control's name, even where that is a prop.
    const isFormsToo = options.formAssociated && FIELD_ATTRIBUTES.includes(name);
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Element) {
        return instances.get(this)?.signals[name]?.value;
      },
      set(this: Element, value: unknown) {
        if (isFormsToo) writeFieldAttribute(this, name, value);
        writeSignal(instances.get(this)?.signals[name], value);
      },
    });
  }
}

/** Hands the props what was bound or assigned to an element before its tag was defined. */
export function takeEarlyValues(element: HTMLElement, { options }: Definition): void {
  const bound = boundBeforeDefinition.get(element) ?? {};
  const fieldMembers = options.formAssociated ? FIELD_ATTRIBUTES : [];
  for (const name of [...Object.keys(options.props ?? {}), ...fieldMembers]) {
    if (Object.hasOwn(element, name)) {
      const value = Reflect.get(element, name);
      // The element's own property would hide the prop.
      Reflect.deleteProperty(element, name);
      Reflect.set(element, name, value);
    } else if (Object.hasOwn(bound, name)) {
      // Text in the prop's attribute is read by the prop's type, as any other is.
      const isInAttribute = element.getAttribute(toKebabCase(name)) === bound[name];
      if (!isInAttribute) Reflect.set(element, name, bound[name]);
    }
  }
  boundBeforeDefinition.delete(element);
}
