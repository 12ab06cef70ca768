import { closest } from '../../kernel/dom/nodes.js';
import { Watchers } from '../../kernel/dom/watchers.js';
import { observer } from '../../kernel/lifecycle/observer/observer.js';
import type { Owner } from '../../kernel/signals/owner.js';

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
  watchers.add(element, owner, () => {
    output.repair();
    copyChosenOption(element as HTMLSelectElement);
  });
}

function tellSelects(records: MutationRecord[]): void {
  const selects = new Set<Node>();
  for (const { target, attributeName } of records) {
    const select = selectAround(target);
    const isOptionValue = attributeName === 'value' && select !== target;
    if (select && (!attributeName || isOptionValue)) selects.add(select);
  }
  for (const select of selects) watchers.tell(select);
}

/** Climbs out of options and their groups, also those of `sl-select` and its like. */
function selectAround(start: Node): Node | null {
  let node: Node | null = (start.parentElement && closest(start.parentElement, 'option')) ?? start;
  while (node && /^#text$|OPTION|OPTGROUP/.test(node.nodeName)) node = node.parentNode;
  return node;
}

/** The browser copies an option when it is chosen, but not when its content changes. */
function copyChosenOption(select: HTMLSelectElement): void {
  const copy = select.querySelector('selectedcontent');
  const option = copy && select.selectedOptions?.[0];
  if (option) copy.replaceChildren(...option.cloneNode(true).childNodes);
}
