import { elementsIn } from '../../kernel/dom/nodes.js';
import { directiveAttribute, GENERATED } from '../../kernel/lifecycle/registry/behaviours.js';
import { track } from '../../kernel/signals/graph.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { plainOf } from '../../kernel/signals/reactive.js';
import { Row } from '../lists/row.js';
import type { Pattern } from '../regions/pattern.js';
import { isRealAttribute, nameFor, REFLECTED, reflectAttribute } from './reflection.js';

type Fields = Record<string, unknown>;

const fieldFor = (name: string): string => (name[0] === REFLECTED ? nameFor(name.slice(1)) : name);

/** A row of a `For`, whose names are the fields of its item. */
export class FieldRow extends Row {
  override has(name: string): boolean {
    const field = fieldFor(name);
    const { item } = this;
    track(this);
    if (typeof item !== 'object' || !item || field in Object.prototype) return false;
    // Only a missing field is asked of the proxy, which wakes the caller when it is added.
    return field in plainOf(item) || field in item;
  }

  override get(name: string): unknown {
    return this.holderOf()[fieldFor(name)];
  }

  override set(name: string, value: unknown): void {
    this.holderOf()[fieldFor(name)] = value;
  }

  override names(): string[] {
    return Object.keys(Object(this.item));
  }

  holderOf(): Fields {
    return this.item as Fields;
  }
}

/** Reflects every attribute of a pattern that could be the name of a field, until `owner` ends. */
export function reflectFields(pattern: Pattern, owner: Owner): void {
  const attrs = elementsIn(pattern.root, '*').flatMap((element) =>
    element.getAttributeNames().filter((attr) => !isRealAttribute(element, attr)),
  );
  for (const attr of new Set(attrs)) {
    if (attr !== GENERATED && !attr.startsWith(directiveAttribute('')))
      reflectAttribute(attr, owner);
  }
}
