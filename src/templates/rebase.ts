import { detach, elementsIn } from '../dom/nodes.js';

const URL_ATTRIBUTE =
  /^((xlink:)?href|src|(form)?action|poster|data|cite|(data-)?hx-(get|post|put|patch|delete))$/;
/** Empty, within the page that shows it, or absolute already. */
const STAYS = /^\s*($|[#?]|[a-z][\w+.-]*:)/i;
/** A candidate of `srcset`. Its URL may hold commas, but does not end in one. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)([^,]*)/g;
const CSS_URL = /(url\(\s*(["']?))(.*?)(?=\2\s*\))/gi;
/** htmx and Turbo would run a script when they restore a snapshot, so it must go altogether. */
const UNWANTED = 'script:not([type*=json i]),noscript,base';

/**
 * Readies markup for another page: takes out its scripts, and resolves its relative URLs against
 * `base`. `callers` are the attributes whose values start with the path of an include.
 */
export function rebase(root: Node, base: URL, callers: string[]): void {
  const resolve = (url: string): string =>
    STAYS.test(url) || !URL.canParse(url, base) ? url : new URL(url, base).href;
  const inCSS = (css: string): string =>
    css.replace(CSS_URL, (_all, opening, _quote, url) => opening + resolve(url));
  const rebased = ({ name, value }: Attr): string => {
    if (URL_ATTRIBUTE.test(name)) return resolve(value);
    if (callers.includes(name)) return value.replace(/^[^;]*/, resolve);
    if (name === 'style') return inCSS(value);
    if (!name.endsWith('srcset')) return value;
    return value.replace(CANDIDATE, (_all, url, size) => resolve(url) + size);
  };

  elementsIn(root, UNWANTED).forEach(detach);
  for (const element of elementsIn(root, '*')) {
    // Not by `attributes`, which a form's field of that name would hide.
    for (const name of element.getAttributeNames()) {
      const attribute = element.getAttributeNode(name)!;
      const value = rebased(attribute);
      if (value !== attribute.value) attribute.value = value;
    }
    if (element.localName === 'style') element.textContent = inCSS(element.textContent);
    if (element instanceof HTMLTemplateElement) rebase(element.content, base, callers);
  }
}
