// Only the dev build has this.
import { elementsIn } from '../../kernel/dom/nodes.js';
import { observer } from '../../kernel/lifecycle/observer/observer.js';
import { refuse } from '../../kernel/queue/report.js';
import { runIn } from '../../kernel/signals/owner.js';
import { saveStateBelow } from '../../page/regions/saved-state.js';
import { connectInstance } from './element/connection.js';
import type { Definition, ElementOptions } from './element/definition.js';
import { instances } from './element/instance.js';
import { addProperties } from './element/properties.js';

/** What a browser fixes for good when a tag is defined. */
function fixedPartOf({ shadow, extends: tag, formAssociated }: ElementOptions): string {
  return JSON.stringify([shadow, tag, formAssociated]);
}

/** Gives a defined tag new options, and runs its elements on the page again, with their state. */
export function replaceOptions(definition: Definition, options: Definition['options']): void {
  const { tagName } = definition;
  if (fixedPartOf(options) !== fixedPartOf(definition.options)) {
    refuse(`<${tagName}> cannot change shadow, extends or formAssociated. Reload the page.`);
  }
  definition.options = options;
  addProperties(customElements.get(tagName)?.prototype, definition);
  for (const element of observer.roots().flatMap((root) => elementsIn(root, '*'))) {
    const instance = instances.get(element);
    const binding = instance?.hooks?.binding;
    if (instance?.definition !== definition || !binding || !element.isConnected) continue;
    runIn(undefined, () => {
      saveStateBelow(binding);
      binding.end();
      connectInstance(instance);
    });
  }
}
