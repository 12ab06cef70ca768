import { pageNames } from '../../kernel/lifecycle/names/names.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { isPromise } from '../../kernel/queue/jobs.js';
import { refuse } from '../../kernel/queue/report.js';
import { Memo } from '../../kernel/signals/memo.js';
import { awaitedBy } from '../../kernel/signals/not-yet.js';
import { running } from '../../kernel/signals/owner.js';
import { reactive } from '../../kernel/signals/reactive.js';
import { Signal } from '../../kernel/signals/signal.js';
import { type Items, itemsOf } from '../../page/lists/items.js';
import { parseLoop } from './for.js';

/** The attribute of the body in which a built page carries its item and that item's index. */
export const CARRIED_ITEM = 'data-attune-item';

/** The binding of an `at-page-for`. */
export type PageBinding = Binding<ReturnType<typeof parseLoop>>;

/** `at-page-for`: gives the whole page the item that it was built for, or else the first. */
export function install(): void {
  directive('page-for', {
    // Before `at-state`, which may start from the item. The list is read later, and sees that state.
    order: 'presence',
    replaceable: true,
    parse: parseLoop,
    connect(binding) {
      const { element, parsed } = binding;
      if (element !== document.documentElement && element !== document.body) {
        refuse('at-page-for goes on <html> or <body>. To repeat an element, use at-for.');
      }
      const carried = document.body.getAttribute(CARRIED_ITEM);
      const entry = carried ? { value: JSON.parse(carried) } : firstEntry(binding);
      parsed.names.forEach((name, index) => {
        const variable = new Signal(new Memo(binding, () => reactive(entry.value[index])));
        if (name) pageNames.add({ [name]: variable }, [name], binding);
      });
    },
  });
}

/** The items that pages are made for. The list may be a promise. */
export function pageItems(binding: PageBinding): Signal<Items> {
  const read = (): Items | PromiseLike<Items> => {
    const list = binding.parsed.list(binding.scope, binding);
    return isPromise(list) ? list.then(itemsIn) : itemsIn(list);
  };
  return new Signal(new Memo(binding, read));
}

/** A file that was saved empty, or a misspelt field, must not pass for a site with no pages. */
function itemsIn(list: unknown): Items {
  if (!list && list !== 0) refuse('There is no list. Check its name, and that its file holds one.');
  return itemsOf(list);
}

function firstEntry(binding: PageBinding): Signal<unknown[]> {
  const items = pageItems(binding);
  const read = (): unknown[] => {
    try {
      const { values, labels } = items.value;
      if (values.length === 0) refuse('The list is empty, so there is no item to show.');
      return [values[0], labels ? labels[0] : 0];
    } catch (error) {
      // Reported here, where it can be fixed, and not by each element that reads the item.
      if (!awaitedBy(running.owner)) binding.fail(error);
      throw error;
    }
  };
  return new Signal(new Memo(binding, read));
}
