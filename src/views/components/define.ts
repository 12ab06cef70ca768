import { elementsIn } from '../../kernel/dom/nodes.js';
import { observer } from '../../kernel/lifecycle/observer/observer.js';
import { refuse } from '../../kernel/queue/report.js';
import { runIn } from '../../kernel/signals/owner.js';
import { saveStateBelow } from '../../page/regions/saved-state.js';
import { connectInstance } from './element/connection.js';
import type { Definition, ElementOptions } from './element/definition.js';
import { elementClassFor } from './element/element-class.js';
import { instances } from './element/instance.js';
import { addProperties } from './element/properties.js';

/** The dev build's definitions, which can be replaced. */
const definitions = /* @__PURE__ */ new Map<string, Definition>();

/** Defines a custom element. In the dev build, a second definition replaces the first. */
export function defineComponent(definition: Definition): void {
  const { tagName, options } = definition;
  checkTagName(tagName);
  // On a server there is nothing to define, and the module loads all the same.
  if (!globalThis.customElements) return;
  const known = DEV && definitions.get(tagName);
  if (DEV && known) {
    replaceDefinition(known, definition);
    return;
  }
  if (customElements.get(tagName)) {
    refuse(`<${tagName}> is defined already. Choose another name, or use attune.dev.js.`);
  }
  customElements.define(tagName, elementClassFor(definition), { extends: options.extends });
  if (DEV) definitions.set(tagName, definition);
}

/** Refuses what cannot be the name of a custom element. */
export function checkTagName(name: string): void {
  if (!/^[a-z][^\sA-Z/>]*-[^\sA-Z/>]*$/.test(name)) {
    refuse(`"${name}" is not a tag name. Use lower case and a hyphen, as in "user-card".`);
  }
}

/** What a browser fixes for good when a tag is defined. */
function fixedPartOf({ shadow, extends: tag, formAssociated }: ElementOptions): string {
  return JSON.stringify([shadow, tag, formAssociated]);
}

/** Gives a defined tag new options, and runs its elements on the page again, with their state. */
function replaceDefinition(definition: Definition, next: Definition): void {
  const { tagName } = definition;
  if (fixedPartOf(next.options) !== fixedPartOf(definition.options)) {
    refuse(`<${tagName}> cannot change shadow, extends or formAssociated. Reload the page.`);
  }
  Object.assign(definition, next);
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
