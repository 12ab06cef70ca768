import { marked } from 'marked';

const isSection = ({ type, depth }) => type === 'heading' && depth <= 2;

/** What a page says under its `## Errors`, as Markdown. */
function errorsOf({ name, tokens }) {
  const start = tokens.findIndex((token) => isSection(token) && token.text === 'Errors');
  if (start < 0) return '';
  const rest = tokens.slice(start + 1);
  const end = rest.findIndex(isSection);
  return (end < 0 ? rest : rest.slice(0, end))
    .filter(({ type }) => type === 'table')
    .map(({ raw }) => raw.trim().replaceAll('](#', `](${name}.md#`))
    .join('\n\n');
}

/** The tokens that complete the page of errors: each topic's table, under the topic's title. */
export function errorTables(pages) {
  const sections = pages.map((page) => {
    const tables = errorsOf(page);
    return tables && `## ${page.title}\n\nFrom [${page.title}](${page.name}.md).\n\n${tables}\n\n`;
  });
  return marked.lexer(sections.join(''));
}
