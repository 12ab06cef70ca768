import { listen } from '../../kernel/dom/listen.js';
import { elementsIn } from '../../kernel/dom/nodes.js';
import { watchViewport } from '../../kernel/lifecycle/observer/viewport.js';
import { GENERATED } from '../../kernel/lifecycle/registry/behaviours.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { nodeOwnersOf } from '../../kernel/lifecycle/registry/node-owners.js';
import { delay } from '../../kernel/signals/delay.js';
import { Owner } from '../../kernel/signals/owner.js';

/** Rows that do not push the element on, such as hidden ones, would be asked for without end. */
const MOST_REPEATS_IN_PLACE = 10;
const VISITORS_EVENTS = ['click', 'keydown', 'input'];

/** Fires `enter-view` and `exit-view` at the element. */
export function fireViewEvents(binding: Binding): void {
  const { element } = binding;
  let whileInView: Owner | undefined;
  watchViewport(element, binding, (isInView) => {
    whileInView?.end();
    whileInView = isInView ? new Owner(binding) : undefined;
    if (whileInView) repeatAsListGrows(element, whileInView);
    element.dispatchEvent(new Event(isInView ? 'enter-view' : 'exit-view'));
  });
}

/** The end of an infinite scroll enters again if the new rows have not pushed it out of view. */
function repeatAsListGrows(element: Element, owner: Owner): void {
  let list = listBefore(element);
  let place = placeOf(element);
  let repeatsInPlace = 0;
  let check: Owner | undefined;
  const repeat = (): void => {
    check?.end();
    repeatsInPlace = placeOf(element) === place ? repeatsInPlace + 1 : 0;
    place = placeOf(element);
    if (repeatsInPlace <= MOST_REPEATS_IN_PLACE) element.dispatchEvent(new Event('enter-view'));
  };
  let isVisitorActing = false;
  const noteVisitor = (): void => {
    isVisitorActing = true;
    delay(
      0,
      () => {
        isVisitorActing = false;
      },
      owner,
    );
  };
  for (const type of VISITORS_EVENTS) listen(owner, window, type, noteVisitor, true);
  listen(owner, element.getRootNode(), 'attune:rendered', () => {
    const earlier = list;
    list = listBefore(element);
    const hasGrown = list && (list.around !== earlier?.around || list.rows > earlier.rows);
    // A row that the visitor has just added is none that the handler asked for.
    if (!hasGrown || isVisitorActing) return;
    check?.end();
    check = watchViewport(element, owner, repeat);
  });
}

/** The nearest rows before the element: how many they are, and the ancestor that holds them. */
function listBefore(element: Element): { around: Node | null; rows: number } | undefined {
  for (let node: Element | null = element; node && !isRow(node); node = node.parentElement) {
    let rows = 0;
    for (let other = node.previousElementSibling; other; other = other.previousElementSibling) {
      rows += elementsIn(other, `[${GENERATED}]`).filter(isRow).length;
    }
    if (rows > 0) return { around: node.parentNode, rows };
  }
  return undefined;
}

/** Unlike a branch, a row is the scope of what it owns. */
function isRow(element: Element): boolean {
  return (
    element.hasAttribute(GENERATED) &&
    nodeOwnersOf(element).some((owner) => [owner, owner.parent].includes(owner.scope as never))
  );
}

function placeOf(element: Element): string {
  const { left, top } = element.getBoundingClientRect();
  return `${left} ${top}`;
}
