// Only the dev build has this.
import { elementsIn } from '../dom/nodes.js';
import { observer } from '../lifecycle/observer/observer.js';
import { refuse } from '../queue/report.js';
import { saveStateBelow } from '../regions/saved-state.js';
import { runIn } from '../signals/owner.js';
import { connectInstance } from './connection.js';
import { addProperties } from './element-class.js';
import { instances } from './instance.js';
import type { ComponentOptions, Definition } from './options.js';

/** What a browser fixes for good when a tag is defined. */
const fixedPartOf = ({ shadow, extends: tag, formAssociated }: ComponentOptions): string =>
  JSON.stringify([shadow, tag, formAssociated]);

/** Gives a defined tag new options, and runs its elements on the page again, with their state. */
export function replaceOptions(definition: Definition, options: ComponentOptions): void {
  if (fixedPartOf(options) !== fixedPartOf(definition.options)) {
    refuse(
      `<${definition.tagName}> cannot change shadow, extends or formAssociated. Reload the page.`,
    );
  }
  definition.options = options;
  addProperties(customElements.get(definition.tagName)!.prototype, definition);
  for (const element of observer.roots().flatMap((root) => elementsIn(root, '*'))) {
    const instance = instances.get(element);
    if (instance?.definition !== definition || !instance.context || !element.isConnected) continue;
    runIn(undefined, () => {
      const { binding } = instance.context!;
      saveStateBelow(binding);
      binding.end();
      connectInstance(instance);
    });
  }
}
