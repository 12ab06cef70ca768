// Some elements act as soon as a browser reads them, which cannot be taken back.
import { elementsIn, isElement, withAttribute } from '../../../kernel/dom/nodes.js';
import { directiveAttribute } from '../../../kernel/lifecycle/registry/behaviours.js';
import { INCLUDED } from '../../../services/includes/written-out.js';
import { authoredOf, changeUntilConnected } from './authored.js';

/** They load or play by themselves. */
const EMBED = /^(iframe|frame|object|embed|video|audio|track|base)$/;
/** They only load something, which does no harm unless somebody waits for it. */
const IMAGE = /^(img|image|input|link)$/;
const OTHER_ACTOR = /^(script|template|source|meta|details)$|-/;
const SOURCES = ['src', 'srcset', 'srcdoc', 'data', 'href', 'xlink:href'];

/** With these, an element waits for none of its own events. */
const PASSIVE =
  /^(state|derived|persist|query|text|html|bind|class|style|show|if|else|for|key|model|on|transition|cloak|part|row|include)$/;
const DATA_TYPE = /json|template|^text\/(plain|html)/i;

/** The attributes by which an element acts, or fires an event that a handler waits for. */
export function actingAttributesOf(element: Element): string[] {
  const { localName, parentElement } = element;
  if (EMBED.test(localName)) return [...SOURCES, 'autoplay', 'preload'];
  if (localName === 'source') {
    const image = parentElement?.localName === 'picture' && parentElement.querySelector('img');
    return image ? actingAttributesOf(image) : SOURCES;
  }
  if (localName === 'meta') return element.hasAttribute('http-equiv') ? ['content'] : [];
  if (localName === 'details') return isListenedTo(element, 'toggle') ? ['open'] : [];
  if (!IMAGE.test(localName) || (localName === 'input' && element.getAttribute('type') !== 'image'))
    return [];
  return isListenedTo(element, 'load|error') || isCountingPixel(element) ? SOURCES : [];
}

/** Whether an element acts in a way that `holdBack` cannot put off. */
export function cannotWait(element: Element): boolean {
  const has = (name: string): boolean => element.hasAttribute(name);
  switch (element.localName) {
    case 'script':
      return !DATA_TYPE.test(element.getAttribute('type') ?? '');
    case 'template':
      return has('shadowrootmode');
    case 'iframe':
      // An empty frame fires `load` too.
      return has('srcdoc') || has('onload');
    case 'meta':
      return has('http-equiv');
    default:
      return /^(object|embed|frame|base)$/.test(element.localName);
  }
}

/** The elements at and below a node that may act. */
export function actorsIn(root: Node): Element[] {
  // A walk is far quicker than jsdom's selectors.
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  const actors: Element[] = [];
  for (let node: Node | null = root; node; node = walker.nextNode()) {
    if (!isElement(node)) continue;
    const { localName } = node;
    if ([EMBED, IMAGE, OTHER_ACTOR].some((names) => names.test(localName))) actors.push(node);
  }
  return actors;
}

/** Finds what only the page's own parser can make: a shadow root, or a script that will run. */
export function lostInText(markup: Node): Element | undefined {
  for (const element of actorsIn(markup)) {
    if (/^(script|template)$/.test(element.localName) && cannotWait(element)) return element;
    const inner = element instanceof HTMLTemplateElement && lostInText(element.content);
    if (inner) return inner;
  }
  return undefined;
}

/** Whether an element asks for a file, or may run code of its own, once it is on the page. */
export function loadsSomething(element: Element): boolean {
  const isImage = IMAGE.test(element.localName) && element.localName !== 'input';
  return (
    element.localName.includes('-') ||
    (isImage && SOURCES.some((name) => element.hasAttribute(name)))
  );
}

/** Keeps an element from acting until Attune connects it. */
export function holdBack(element: Element): void {
  // A source is noted even with nothing to hold, so that its player reads it again once it is bound.
  const isNoted = (name: string): boolean =>
    element.hasAttribute(name) || (name === 'src' && element.localName === 'source');
  for (const name of actingAttributesOf(element).filter(isNoted)) {
    changeUntilConnected(element, name, null);
  }
}

/** Whether an earlier build has held an element back. */
export function isHeldBack(element: Element): boolean {
  return Object.keys(authoredOf(element)).some((name) =>
    actingAttributesOf(element).includes(name),
  );
}

/** Whether connecting a copy of this markup would load or run anything. */
export function actsWhenConnected(markup: Node): boolean {
  const running = [...['init', 'effect', 'include', 'html'].map(directiveAttribute), INCLUDED];
  const acts = (element: Element): boolean =>
    cannotWait(element) ||
    actingAttributesOf(element).length > 0 ||
    (element instanceof HTMLTemplateElement && actsWhenConnected(element.content));
  return (
    elementsIn(markup, running.map(withAttribute).join()).length > 0 || actorsIn(markup).some(acts)
  );
}

export function isListenedTo(element: Element, events: string): boolean {
  const prefix = directiveAttribute('');
  const inline = new RegExp(`^on(${events})$`);
  const mayListen = (name: string): boolean =>
    inline.test(name) || (name.startsWith(prefix) && !PASSIVE.test(name.slice(prefix.length)));
  if (element.getAttributeNames().some(mayListen)) return true;
  // These events do not bubble.
  const own = new RegExp(`(^|[;,\\s])(${events})\\b`);
  const captured = new RegExp(`${own.source}[^:;]*\\bcapture`);
  for (let node: Element | null = element; node; node = node.parentElement) {
    if ((node === element ? own : captured).test(node.getAttribute(`${prefix}on`) ?? ''))
      return true;
  }
  return false;
}

function isCountingPixel(image: Element): boolean {
  return ['width', 'height'].every((name) => /^[01]$/.test(image.getAttribute(name) ?? ''));
}
