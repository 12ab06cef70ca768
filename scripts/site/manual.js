import { basename } from 'node:path';
import { marked } from 'marked';
import { groupPages } from './contents.js';
import { findExamples } from './doc-examples.js';
import { errorTables } from './error-tables.js';
import { escapeHtml } from './highlight.js';
import { layout } from './layout.js';
import { liveExamples } from './live-examples.js';
import { renderMarkdown, textOf } from './markdown.js';
import { searchTerms } from './search-terms.js';

const plain = (tokens) => textOf(tokens).replace(/\s+/g, ' ').trim();

function readPage({ path, markdown }) {
  const tokens = marked.lexer(markdown);
  if (tokens[0]?.depth !== 1) throw new Error(`${path} has no title. Start it with "# Title".`);
  const opening = plain(tokens.find(({ type }) => type === 'paragraph')?.tokens ?? []);
  const [summary] = opening.split(/(?<=\.) (?=[A-Z])/);
  const name = basename(path, '.md');
  const live = liveExamples(name, findExamples(tokens));
  return { name, tokens, title: plain(tokens[0].tokens), summary, live };
}

const linkTo = ({ name, title }, attributes = '') =>
  `<a href="${name}.html"${attributes}>${escapeHtml(title)}</a>`;

function contents(groups, current) {
  const item = (page) => `<li>${linkTo(page, page === current ? ' aria-current="page"' : '')}</li>`;
  const group = ({ title, pages }) =>
    `<div><h2>${title}</h2><ul>${pages.map(item).join('')}</ul></div>`;
  return `<nav id="all-pages" class="contents" aria-label="Manual">${groups.map(group).join('\n')}</nav>`;
}

function outline({ tokens }) {
  const item = (heading) =>
    `<li><a href="#${heading.id}">${escapeHtml(plain(heading.tokens))}</a></li>`;
  const items = tokens.filter(({ depth }) => depth === 2).map(item);
  if (items.length < 2) return '';
  return `<nav class="outline" aria-label="On this page"><h2>On this page</h2><ul>${items.join('')}</ul></nav>`;
}

function topicPage(page, groups) {
  const order = groups.flatMap(({ pages }) => pages);
  const turn = (step, rel) => {
    const other = order[order.indexOf(page) + step];
    return other ? linkTo(other, ` rel="${rel}"`) : '';
  };
  const group = groups.find(({ pages }) => pages.includes(page));
  const body = `<div class="manual">
<main id="main" class="prose">
<p class="eyebrow">${group.title} <a href="#all-pages">All pages</a></p>
<div at-ignore>${renderMarkdown(page.tokens, page.live.results)}</div>
<nav class="turn" aria-label="Previous and next page">${turn(-1, 'prev')}${turn(1, 'next')}</nav>
</main>
${outline(page)}
${contents(groups, page)}
</div>`;
  return layout({ section: 'manual/', title: page.title, description: page.summary, body });
}

function indexPage(groups) {
  const item = (page) => `<li>${linkTo(page)}<p>${escapeHtml(page.summary)}</p></li>`;
  const group = ({ title, pages }) =>
    `<section class="band"><h2>${title}</h2><ul class="cards">${pages.map(item).join('')}</ul></section>`;
  const description = 'One topic a page: the markup way first, then the JavaScript way.';
  const body = `<main id="main" class="wide"><h1>The manual</h1><p class="lead">${description}</p>
${groups.map(group).join('\n')}</main>`;
  return layout({ section: 'manual/', title: 'Manual', description, body });
}

/** The messages in the first column of some tables of errors. A cell may list several, as code. */
function messagesIn(tokens) {
  const cells = tokens.flatMap(({ rows = [] }) => rows.map(([first]) => first.tokens));
  const messages = cells.flatMap((cell) => {
    const code = cell.filter(({ type }) => type === 'codespan');
    return [plain(cell), ...code.map(({ text }) => text)];
  });
  // A word or two are as likely a question as a message.
  const telling = [...new Set(messages)].filter((message) => message.split(' ').length > 2);
  return telling.map((message) => message.replace(/"[a-z]"|\bN\b/g, '…'));
}

/** What the search looks through: the words under each heading of a page that has been rendered. */
function searchEntries({ name, title, tokens }) {
  const sections = [];
  for (const token of tokens) {
    if (token.type === 'heading') sections.push([token]);
    else sections.at(-1).push(token);
  }
  const entries = sections.map(([heading, ...rest]) => ({
    page: title,
    heading: plain(heading.tokens),
    href: `${name}.html${heading.depth > 1 ? `#${heading.id}` : ''}`,
    text: plain(rest),
    terms: [],
    messages: heading.text === 'Errors' || name === 'errors' ? messagesIn(rest) : undefined,
  }));
  const [top, ...below] = entries;
  for (const { heading, terms } of searchTerms().filter(({ page }) => page === name)) {
    const entry = heading.test('') ? top : below.find((other) => heading.test(other.heading));
    (entry ?? top).terms.push(...terms);
  }
  return entries;
}

/** The files of site/manual/, by name, for the `{ path, markdown }` pages of docs/. */
export function manualFiles(docs) {
  const groups = groupPages(docs.map(readPage));
  const pages = groups.flatMap((group) => group.pages);
  const errors = pages.find(({ name }) => name === 'errors');
  // The search finds a message on its topic's page, and leaves these copies out.
  const ownParts = pages.map((page) => ({ ...page, tokens: [...page.tokens] }));
  errors?.tokens.push(...errorTables(pages.filter((page) => page !== errors)));
  return {
    'index.html': indexPage(groups),
    ...Object.fromEntries(pages.map((page) => [`${page.name}.html`, topicPage(page, groups)])),
    ...Object.fromEntries(pages.flatMap((page) => Object.entries(page.live.files))),
    'search.json': JSON.stringify(ownParts.flatMap(searchEntries)),
  };
}
