import { addBehaviour } from '../../kernel/lifecycle/registry/register.js';
import { fire } from '../../kernel/queue/fire.js';
import { shared } from '../../kernel/queue/shared.js';
import { delayInFlight } from '../../kernel/signals/delay.js';

/**
 * The attribute that marks where `attune build` has put includes in place. It holds the `detail`
 * of each one's event, as a JSON array.
 */
export const INCLUDED = 'data-attune-included';

/**
 * Fires `attune:included` for the includes that a built page has in place. That is all that is
 * left to do for them, so a site that does not listen for it needs no script for its includes.
 */
export function install(): void {
  // Another copy of Attune runs this page's directives.
  if (shared.prefix) return;
  addBehaviour({
    attr: INCLUDED,
    order: 'after-children',
    connect({ element, value }) {
      // As after a fetch, the page's own scripts have had the time to listen.
      delayInFlight(0, () => {
        for (const detail of JSON.parse(value)) fire(element, 'attune:included', detail);
      });
    },
  });
}
