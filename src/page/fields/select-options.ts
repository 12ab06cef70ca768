import { Watchers } from '../../kernel/dom/watchers.js';
import { observer } from '../../kernel/lifecycle/observer/observer.js';
import type { Owner } from '../../kernel/signals/owner.js';

/** What lies between a select and the text of its options. It covers `sl-option` and its like. */
const WITHIN_SELECT = /^#text$|OPTION|OPTGROUP/;

const watchers = /* @__PURE__ */ new Watchers<void>();

/** Has an output write again when the options of its select change: its value may be among them. */
export function followOptions(element: Element, output: Owner): void {
  // An effect ends its children whenever it runs, so the watcher belongs to the output's owner.
  const owner = output.parent;
  if (!owner || !element.localName.includes('select')) return;
  observer.listeners.add(tellSelects);
  observer.watch(element, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  watchers.add(element, owner, () => output.repair());
}

function tellSelects(records: MutationRecord[]): void {
  const selects = new Set<Node>();
  for (const { target, attributeName } of records) {
    let node: Node | null = target;
    while (node && WITHIN_SELECT.test(node.nodeName)) node = node.parentNode;
    const isOptionValue = attributeName === 'value' && node !== target;
    if (node && (!attributeName || isOptionValue)) selects.add(node);
  }
  for (const select of selects) watchers.tell(select);
}
