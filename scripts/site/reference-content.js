import { parseFragment } from 'parse5';
import { listing } from './listing.js';

const textOf = (node) => node.value ?? node.childNodes.map(textOf).join('');

/** The theme's coloured code, as a listing like those of the manual. */
function asListing(_all, language, html) {
  const code = textOf(parseFragment(html.replaceAll('<br/>', '\n'))).trimEnd();
  return listing(code, { language: language ?? 'text' });
}

const REPLACEMENTS = [
  [/<ul class="tsd-breadcrumb".*?<\/ul>/gs, ''],
  [/<a [^>]*"Permalink".*?<\/a>/gs, ''],
  [/<svg\b.*?<\/svg>/gs, ''],
  // Nothing folds away, as in the manual.
  [/<(\/?)(?:details|summary)\b[^>]*>/g, '<$1div>'],
  [/<h5 class="tsd-index-heading[^>]*>Index<\/h5>/g, ''],
  [/<(\/?)aside\b/g, '<$1div'],
  [/<pre><code(?: class="(\w+)")?>(.*?)<\/code>.*?<\/pre>/gs, asListing],
  [/<table>.*?<\/table>/gs, '<div class="table" tabindex="0">$&</div>'],
];

/** The theme picks headings by their size. This gives each the level of its place in the outline. */
function levelHeadings(html) {
  const above = [];
  return html.replace(/<h([1-6])\b/g, (tag, size) => {
    while (above.at(-1) >= size) above.pop();
    return `${tag} aria-level="${above.push(size)}"`;
  });
}

/** What a page of TypeDoc's default theme says, without its toolbar, menus and icons. */
export function contentOf(page) {
  const [, content] = /<div class="col-content">(.*)<\/div>\s*<div class="col-sidebar">/s.exec(
    page,
  );
  return levelHeadings(REPLACEMENTS.reduce((html, pair) => html.replace(...pair), content));
}
