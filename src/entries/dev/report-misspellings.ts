import { elementsIn } from '../../kernel/dom/nodes.js';
import { blockAround } from '../../kernel/lifecycle/names/scopes.js';
import { observer } from '../../kernel/lifecycle/observer/observer.js';
import { registry } from '../../kernel/lifecycle/registry/behaviours.js';
import { IgnoredRegions } from '../../kernel/lifecycle/registry/ignored-regions.js';
import { whenLoaded } from '../../kernel/lifecycle/registry/readiness.js';
import { report } from '../../kernel/queue/report.js';
import { clashOf } from './clashes.js';
import { onMisspeltField } from './misspelt-fields.js';
import { misspelling } from './spelling.js';

const seen = /* @__PURE__ */ new WeakSet<Element>();
const reported = /* @__PURE__ */ new Set<string>();

/**
 * Reports misspelt fields, and the attributes that have the prefix and mean nothing, or cannot work
 * together. It looks at every element.
 */
export function install(): void {
  onMisspeltField((message, origin) => report(new Error(message), origin));
  globalThis.document?.addEventListener('attune:connecting', (event) =>
    inspect((event as CustomEvent<Node>).detail),
  );
  // What Attune itself inserts, such as an include, is connected as it is made.
  observer.listeners.add((records) => {
    for (const { addedNodes } of records) for (const node of addedNodes) inspect(node);
  });
}

function inspect(root: Node, isInCopy = false): void {
  const ignored = new IgnoredRegions();
  if (!registry.prefix || ignored.coversPlaceOf(root.getRootNode())) return;
  for (const element of elementsIn(root, '*')) {
    const attributes = element.getAttributeNames().filter((name) => mistakeIn(element, name));
    const { content } = element as HTMLTemplateElement;
    const hasContent = content instanceof DocumentFragment;
    if ((attributes.length === 0 && !hasContent) || seen.has(element) || ignored.isIgnored(element))
      continue;
    seen.add(element);
    const isCopy = isInCopy || blockAround(element) !== undefined;
    for (const attribute of attributes) whenLoaded(() => tell(element, attribute, isCopy));
    if (hasContent) inspect(content, isCopy);
  }
}

function mistakeIn(element: Element, attribute: string): string | undefined {
  const { prefix, byAttribute } = registry;
  if (!attribute.startsWith(prefix)) return undefined;
  if (byAttribute.has(attribute)) {
    const tag = {
      tagName: element.localName,
      prefix,
      attribute: element.getAttribute.bind(element),
    };
    return clashOf(attribute.slice(prefix.length), tag);
  }
  const own = [...byAttribute.keys()]
    .filter((name) => name.startsWith(prefix))
    .map((name) => name.slice(prefix.length));
  return misspelling(attribute, prefix, own, 'Check the name, or add it with directive().');
}

/** A mistake in a pattern is one mistake, however many rows repeat it. */
function tell(element: Element, attribute: string, isCopy: boolean): void {
  const source = element.getAttribute(attribute);
  const mistake = mistakeIn(element, attribute);
  const markup = `${element.localName} ${attribute}=${source}`;
  if (source === null || !mistake || (isCopy && reported.has(markup))) return;
  reported.add(markup);
  report(new Error(mistake), { element, attribute, source });
}
