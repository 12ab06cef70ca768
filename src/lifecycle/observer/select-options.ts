import type { Owner } from '../../signals/owner.js';
import { observer } from './observer.js';
import { Watchers } from './watchers.js';

const watchers = /* @__PURE__ */ new Watchers<void>();

/** Has an output write again when the options of its select change, as its value may be among them. */
export function followOptions(element: Element, output: Owner): void {
  if (element.localName !== 'select') return;
  observer.listeners.add(tell);
  observer.watch(element, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  // An effect ends its children whenever it runs, so the watcher belongs to the output's owner.
  watchers.add(element, output.parent!, () => output.repair());
}

function tell(records: MutationRecord[]): void {
  const selects = new Set<Node>();
  for (const { target, attributeName } of records) {
    if (attributeName && attributeName !== 'value') continue;
    let node: Node | null = target;
    while (node && /^(#text|OPTION|OPTGROUP)$/.test(node.nodeName)) node = node.parentNode;
    if (node?.nodeName === 'SELECT') selects.add(node);
  }
  for (const select of selects) watchers.tell(select);
}
