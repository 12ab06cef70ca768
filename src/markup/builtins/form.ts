import { closest } from '../../kernel/dom/nodes.js';
import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { refuse } from '../../kernel/queue/report.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { Region } from '../../page/regions/region.js';
import { type FormStatus, statusOf } from '../../services/forms/status.js';

/** `$form`: how the sending of the form around the element is going. */
export function install(): void {
  builtin('$form', statusAt);
}

function statusAt(binding: Binding): FormStatus {
  // A new row is not in its form yet, and a portal never is. What shows them is.
  for (let owner: Owner | undefined = binding; owner; owner = owner.parent) {
    const form = owner instanceof Binding ? formAround(owner) : null;
    if (form?.hasAttribute(directiveAttribute('submit'))) return statusOf(form);
  }
  return refuse('$form works only inside a <form at-submit>. Add at-submit, or move this element.');
}

function formAround(binding: Binding): Element | null {
  const element = placeOf(binding);
  const { form } = element as HTMLInputElement;
  return form instanceof HTMLFormElement ? form : closest(element, 'form');
}

/** The element of an `at-if` comes and goes, while the markers of its region stay. */
function placeOf(binding: Binding): Element {
  for (let child = binding.newestChild; child; child = child.olderSibling) {
    if (child instanceof Region && child.place === 'instead') {
      return child.first.parentElement ?? binding.element;
    }
  }
  return binding.element;
}
