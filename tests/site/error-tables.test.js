// @vitest-environment node
// A reader searches the manual for the words of a message, so the two must not drift apart.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { root } from '../../scripts/shell.js';
import { readDocs } from '../../scripts/site/doc-examples.js';

const COMMENT_LINE = /^\s*(\/\/|\/?\*).*$/gm;
/** What stands for a value in a quoted message, and the end of a sentence, where texts are joined. */
const VARYING =
  /…|"[^"]*"|<[^>]*>|\bat-[\w-]*|\[object Object]|\b(?:N|\d+|undefined)\b|[.?:,](?: |$)/;

const source = readdirSync(join(root, 'src'), { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => readFileSync(join(root, 'src', path), 'utf8').replace(COMMENT_LINE, ''))
  .join('\n')
  .replaceAll('\\`', '`');

/** The messages in the first column of each table that is headed "Message". */
function messagesOf(markdown) {
  return marked
    .lexer(markdown)
    .filter(({ type, header }) => type === 'table' && header[0].text === 'Message')
    .flatMap(({ rows }) => rows.flatMap(([cell]) => messagesIn(cell)));
}

/** A cell is one message, or has each in a code span. */
function messagesIn({ text, tokens }) {
  if (tokens[0].type !== 'codespan') return [text.replaceAll('\\', '')];
  return tokens.filter(({ type }) => type === 'codespan').map((span) => span.text);
}

function missingWords(message) {
  const pieces = message.split(VARYING).map((piece) => piece.trim());
  return pieces.filter((piece) => !source.includes(piece));
}

const pages = readDocs().filter(({ markdown }) => /^\| Message /m.test(markdown));

test.each(pages)('the source has each message that $path quotes', ({ markdown }) => {
  const messages = messagesOf(markdown);
  expect(messages).not.toEqual([]);
  expect(messages.flatMap(missingWords)).toEqual([]);
});

test('a message in other words is noticed', () => {
  expect(missingWords('"x" is not defined')).toEqual([]);
  expect(missingWords('"x" is not known here')).toEqual(['is not known here']);
});
