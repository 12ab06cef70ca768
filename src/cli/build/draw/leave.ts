// One copy of Attune draws page after page, much as it would show them under Turbo.
import { observer } from '../../../kernel/lifecycle/observer/observer.js';
import { failures } from '../../../kernel/lifecycle/registry/binding.js';
import { directives } from '../../../kernel/lifecycle/registry/directive.js';
import { unregister } from '../../../kernel/lifecycle/registry/register.js';
import { pages } from '../../../services/includes/pages.js';

interface Notes {
  clear(): void;
}

const allNotes: Notes[] = [];

/** Has a set or a map emptied when the page is left. */
export function forOnePage<T extends Notes>(notes: T): T {
  allNotes.push(notes);
  return notes;
}

/** Ends all that the page has bound, and forgets what was learnt of it. */
export function leavePage(): void {
  observer.listeners.clear();
  directives.forEach(unregister);
  directives.clear();
  failures.clear();
  // A file may be saved before the next page includes it.
  pages.clear();
  for (const notes of allNotes) notes.clear();
}
