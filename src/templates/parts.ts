import { directiveAttribute } from '../lifecycle/registry/behaviours.js';
import { refuse } from '../queue/report.js';
import { Try_ } from '../queue/try.js';
import { contentOf, Pattern } from '../regions/pattern.js';
import type { Page } from './pages.js';
import { rebase } from './rebase.js';

/** An author's own names and paths for includes. */
export interface Dialect {
  callerAttribute?: string;
  targetAttribute?: string;
  targetPathRule?(path: string): string;
}

/** A part of a page as a pattern: the part itself if `isOuter`, and else its children. */
export function patternOf(page: Page, name: string, isOuter: boolean, dialect: Dialect): Pattern {
  const prefix = directiveAttribute('');
  const { callerAttribute = '', targetAttribute = `${prefix}part`, targetPathRule } = dialect;
  const part =
    findPart(page.document, name, targetAttribute) ??
    refuse(
      `${page.url} has no part "${name}". Mark it with ${targetAttribute}, or use a selector.`,
    );
  const isWrapper =
    /^(head|body)$/.test(part.localName) ||
    (part.localName === 'template' && `${part.getAttributeNames()}` === targetAttribute);

  const copy = page.document.createDocumentFragment();
  for (const node of isOuter && !isWrapper ? [part] : contentOf(part))
    copy.append(node.cloneNode(true));
  const base = page.document.querySelector('base[href]')?.getAttribute('href') ?? '';
  // Under a rule, the caller's value is a name for that rule, and not yet a URL.
  const callers = [`${prefix}include`, targetPathRule ? '' : callerAttribute];
  rebase(copy, new URL(base, page.url), callers);
  return new Pattern(copy.childNodes);
}

function findPart(page: Document, name: string, attribute: string): Element | null | undefined {
  if (name === 'head' || name === 'body') return page.querySelector(name);
  const named = [...page.querySelectorAll('*')].find(
    (element) => element.getAttribute(attribute)?.trim() === name,
  );
  // A name that no part has need not be a valid selector.
  return named ?? Try_.sync(() => page.querySelector(name))[0];
}
