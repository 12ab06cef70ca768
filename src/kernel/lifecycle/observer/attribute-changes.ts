import { Watchers } from '../../dom/watchers.js';
import type { Owner } from '../../signals/owner.js';
import { observer } from './observer.js';

/**
 * One change of an attribute. A value is `null` while the attribute is absent.
 *
 * @example
 * onAttributeChanged(({ attr, newValue }) => attr === 'lang' && translate(newValue));
 */
export interface AttributeChange {
  attr: string;
  newValue: string | null;
  oldValue: string | null;
}

const watchers = /* @__PURE__ */ new Watchers<AttributeChange>();

/** Tells of each change to any attribute of an element, until `owner` ends. */
export function watchAttributes(
  element: Element,
  owner: Owner,
  callback: (change: AttributeChange) => void,
): void {
  observer.listeners.add(tell);
  observer.watch(element, { attributeOldValue: true });
  watchers.add(element, owner, callback);
}

function tell(records: MutationRecord[]): void {
  // A record has only the old value. The new one is the old value of the next, so go backwards.
  const later = new Map<Node, Map<string, string | null>>();
  const changes: [Node, AttributeChange][] = [];
  for (const {
    target,
    attributeName: attr,
    attributeNamespace,
    oldValue,
  } of records.toReversed()) {
    if (!attr) continue;
    const values = later.get(target) ?? new Map<string, string | null>();
    const next = values.get(attr);
    const newValue =
      next === undefined ? (target as Element).getAttributeNS(attributeNamespace, attr) : next;
    later.set(target, values.set(attr, oldValue));
    if (newValue !== oldValue) changes.push([target, { attr, newValue, oldValue }]);
  }
  for (const [target, change] of changes.reverse()) watchers.tell(target, change);
}
