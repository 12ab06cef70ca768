// Drawing replaces samples and patterns. That must take nothing away that is looked for, or that
// acts, before the script comes.
import { elementsIn, isElement } from '../../../kernel/dom/nodes.js';
import { directiveAttribute } from '../../../kernel/lifecycle/registry/behaviours.js';
import { actorsIn, cannotWait, lostInText } from './acting.js';
import type { Skips } from './failures.js';

/** An element that the built page must have too. */
interface Sought {
  element: Element;
  /** The attribute by which another element would do as well. */
  name?: string;
  isChanged?: boolean;
  /** The directive that could take it away, as `attribute=value`. */
  directive: string;
}

const OF_CONTENT = ['for', 'text', 'html', 'include'];

/** Takes note of the page as it was written. The result gives the directives that have since taken too much. */
export function watchSought(earlier: Skips): () => Skips {
  const actors = actorsIn(document);
  const scripts = actors.filter((actor) => actor.localName === 'script' && cannotWait(actor));
  const code = scripts.map(({ textContent }) => textContent).join();
  // A script that changes the element has changed the pattern too, so a copy will not do.
  const asUsed = (one: Sought): Sought =>
    new RegExp(`['"\`#]${one.element.id.replace(/\W/g, '\\$&')}['"\` ]`).test(code)
      ? { ...one, isChanged: true }
      : one;
  const sought = [
    ...actors.filter(hasActed).flatMap((element) => soughtOf(element)),
    ...namedBy('name', 'form'),
    ...namedBy(directiveAttribute('part')),
    // One script is Attune's.
    ...(scripts.length > 1 ? namedBy('id').map(asUsed) : []),
  ];
  return () => {
    const gone = sought.filter(({ element }) => !element.isConnected);
    return gone
      .filter((one) => !hasTwin(one))
      .map((one) => [culpritOf(one, earlier), reasonFor(one)]);
  };
}

/** If skipping the likeliest has not helped, a branch that had to wait has shown a copy of itself. */
function culpritOf({ element, directive }: Sought, earlier: Skips): string {
  const root = element.getRootNode();
  const isTried = earlier.some(([skipped]) => skipped === directive);
  const [branch] = isTried && isElement(root) ? directivesOn(root, ['if', 'else']) : [];
  return branch ?? directive;
}

/** Whether it acts as the browser reads the page, or holds what a pattern that is read again would lose. */
function hasActed(element: Element): boolean {
  if (cannotWait(element)) return true;
  if (element instanceof HTMLTemplateElement) return lostInText(element.content) !== undefined;
  return /^(iframe|video|audio|source)$/.test(element.localName) && element.hasAttribute('src');
}

function namedBy(name: string, tag?: string): Sought[] {
  const bound = new RegExp(`(^|;)\\s*${name}\\s*:`);
  const isFixed = (element: Element): boolean =>
    !bound.test(element.getAttribute(directiveAttribute('bind')) ?? '') &&
    !isInSpareSample(element);
  return elementsIn(document, `[${name}]`)
    .filter((element) => (!tag || element.localName === tag) && isFixed(element))
    .flatMap((element) => soughtOf(element, name));
}

/** The rows after a list's first are only there for the designer. */
function isInSpareSample(element: Element): boolean {
  const parent = element.parentElement;
  if (!parent) return false;
  const isSpare = parent.hasAttribute(directiveAttribute('for')) && element.previousElementSibling;
  return Boolean(isSpare) || isInSpareSample(parent);
}

/** The outermost directive that replaces content is to blame, or else the outermost branch. */
function soughtOf(element: Element, name?: string): Sought[] {
  const content: string[] = [];
  const branches: string[] = [];
  for (let node: Element | null = element; node; node = node.parentElement) {
    if (node !== element) content.push(...directivesOn(node, OF_CONTENT));
    branches.push(...directivesOn(node, ['if', 'else']));
  }
  const directive = content.at(-1) ?? branches.at(-1);
  return directive ? [{ element, name, directive }] : [];
}

function directivesOn(element: Element, names: string[]): string[] {
  return names
    .map(directiveAttribute)
    .filter((attribute) => element.hasAttribute(attribute))
    .map((attribute) => `${attribute}=${element.getAttribute(attribute)}`);
}

function hasTwin({ element, name, isChanged }: Sought): boolean {
  if (!name || isChanged) return false;
  const isTwin = (other: Element): boolean =>
    other.getAttribute(name) === element.getAttribute(name);
  return elementsIn(document, `[${name}]`).some(isTwin);
}

function reasonFor({ element, name }: Sought): string {
  const tag = name
    ? `${element.localName} ${name}="${element.getAttribute(name)}"`
    : element.localName;
  return `It would take away the <${tag}> that the page has before its script comes.`;
}
