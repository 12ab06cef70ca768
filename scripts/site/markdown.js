import { Marked, Renderer } from 'marked';
import { describeBlock } from './doc-examples.js';
import { listing } from './listing.js';

/** The words of some tokens, without their markup. */
export function textOf(tokens) {
  const wordsOf = (token) => {
    if (token.type === 'code' || token.type === 'html') return ' ';
    const blocks = token.items ?? token.rows?.flat();
    if (blocks) return ` ${blocks.map((block) => textOf(block.tokens)).join(' ')} `;
    return token.tokens ? textOf(token.tokens) : (token.text ?? ' ');
  };
  return tokens.map(wordsOf).join('');
}

/** Gives each heading the `id` that GitHub gives it, so that a link works in both places. */
function nameHeadings(headings) {
  const counts = new Map();
  for (const heading of headings) {
    const words = textOf(heading.tokens).toLowerCase();
    const slug = words.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', '-');
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    heading.id = count ? `${slug}-${count}` : slug;
  }
}

/** Where a link of docs/ leads on the site. The rest of the repository is not there. */
function siteHref(href) {
  if (/^(\w+:|#)/.test(href)) return href;
  if (href.startsWith('../site/')) return href.replace('site/', '');
  if (href.startsWith('../README.md')) return '../';
  return href.startsWith('../') ? undefined : href.replace(/\.md(?=#|$)/, '.html');
}

/** Renders the tokens of a page of docs/, and names its headings. `results` follow their code. */
export function renderMarkdown(tokens, results) {
  nameHeadings(tokens.filter(({ type }) => type === 'heading'));

  const renderer = {
    heading({ id, depth, tokens: words }) {
      const text = this.parser.parseInline(words);
      const content = depth === 1 || text.includes('<a ') ? text : `<a href="#${id}">${text}</a>`;
      return `<h${depth} id="${id}">${content}</h${depth}>\n`;
    },
    code(block) {
      return listing(block.text, describeBlock(block)) + (results.get(block) ?? '');
    },
    table(table) {
      const html = Renderer.prototype.table.call(this, table).replaceAll('<th></th>', '<td></td>');
      return `<div class="table" tabindex="0">${html}</div>\n`;
    },
    link(link) {
      const href = siteHref(link.href);
      if (!href) return this.parser.parseInline(link.tokens);
      return Renderer.prototype.link.call(this, { ...link, href });
    },
  };
  return new Marked({ renderer }).parser(tokens);
}
