import type { Owner } from '../../kernel/signals/owner.js';
import type { Accessor } from './accessor.js';
import { listenToWrites } from './bound-writes.js';
import { install as installChoices } from './choice-binding.js';
import { connectField } from './connect-field.js';
import { install as installEditable } from './contenteditable.js';
import { install as installCustom } from './custom-binding.js';
import { install as installDates } from './dates.js';
import { install as installFiles } from './files.js';

/**
 * Keeps any kind of field and a piece of state equal, both ways, until `owner` ends. This is for
 * views and named signals, which work with no parts installed.
 */
export function bindField(owner: Owner, field: Element, state: Accessor): void {
  listenToWrites();
  installEditable();
  installChoices();
  installCustom();
  installDates();
  installFiles();
  connectField(owner, field, state, {});
}
