import { Markup } from '../../dom/markup.js';
import { isElement } from '../../dom/nodes.js';
import { isCustomName, writeAttribute } from '../../dom/properties.js';
import { MARKUP_TARGET, safeValue } from '../../dom/safety.js';
import { forbid, outOfReach } from '../../expression/guard.js';

/** Members that parse HTML, or hand out an attribute or a class, with no writer in between. */
export const GUARDED_KEYS =
  /^(insertAdjacentHTML|setHTML\w*|createContextualFragment|setAttribute\w*|[gs]etAttributeNode\w*|attributes|customElementRegistry)$/;

/** Whether a value is a window, a document, an attribute node or a script, of any frame. */
export function isForbidden(value: object): boolean {
  const { window, nodeType, localName } = value as Partial<Window & Element>;
  const isScript = nodeType === 1 && localName === 'script';
  return (
    window === value || isScript || ((nodeType === 9 || nodeType === 2) && 'nodeName' in value)
  );
}

/** Reads one of the guarded keys. Only `setAttribute` is given, and it obeys the writers' rules. */
export function readGuarded(object: object, key: string): unknown {
  if (!(key in Object(object))) return undefined;
  if (key === 'attributes' && !('nodeType' in object)) return (object as Element).attributes;
  if (key !== 'setAttribute') outOfReach(`"${key}"`);
  return (given: unknown, value: unknown): void => {
    const name = String(given);
    if (MARKUP_TARGET.test(name)) writeGuarded(object, name, value);
    else writeAttribute(object as Element, name, String(value));
  };
}

/** Assigns to a member of an object that is more than data, such as an element. */
export function writeGuarded(object: object, key: string, value: unknown): void {
  const members = object as Record<string, unknown>;
  if (!MARKUP_TARGET.test(key)) {
    // An app's own object may well have a field called `online` or `data`.
    const isBrowsers = 'nodeType' in object || key === 'baseVal';
    const isOwnProperty = isElement(object as Node) && isCustomName(object as Element, key);
    members[key] = isBrowsers && !isOwnProperty ? safeValue(key, value) : value;
  } else if (value instanceof Markup && isElement(object as Node)) {
    value.assignTo(object as Element, key);
  } else
    forbid(
      `A string in "${key}" would become markup. Use textContent, or unsafeHTML() if you trust it.`,
    );
}
