// The DOM can hold trees that HTML cannot spell, such as a <div> in a <p> or a form in a form.
import { parseHTML } from '../../../kernel/dom/markup.js';
import { elementsIn, isBlank, isElement } from '../../../kernel/dom/nodes.js';

const HEAD_CONTENT = ['link', 'meta', 'script', 'style', 'template', 'title'];

/** Whether a browser would read the same nodes back, if `content` were written inside `parent`. */
export function survivesParsing(content: DocumentFragment, parent: Node): boolean {
  if (parent === document.head) return [...content.childNodes].every(fitsHead);
  if (declaresShadowRoot(content)) return false;

  const written = document.createElement('template');
  written.content.append(content.cloneNode(true));
  for (let node: Node | null = parent; isElement(node); node = node.parentNode) {
    // A template would drop <body>, and would take a bare table row, which a body does not.
    const shell = written.content.ownerDocument.importNode(
      node === document.body ? document.createElement('div') : node,
    );
    shell.append(...written.content.childNodes);
    written.content.append(shell);
    if (node === document.body) break;
  }
  const read = document.createElement('template');
  read.content.append(parseHTML(written.innerHTML));
  return read.innerHTML === written.innerHTML;
}

/** As a page's own markup, such a template would turn into one, even inside another template. */
function declaresShadowRoot(content: DocumentFragment): boolean {
  return elementsIn(content, 'template').some(
    (template) =>
      template.hasAttribute('shadowrootmode') ||
      (template instanceof HTMLTemplateElement && declaresShadowRoot(template.content)),
  );
}

function fitsHead(node: Node): boolean {
  return isElement(node) ? HEAD_CONTENT.includes(node.localName) : isBlank(node);
}
