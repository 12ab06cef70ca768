// The mistakes that a running page cannot tell, in the words of `attune check`. The playground has a
// bundle of this.
import { checkEvent } from '../../src/cli/check/events.ts';
import { checkForeignAttribute } from '../../src/cli/check/other-libraries.ts';
import { checkedChildren } from '../../src/cli/check/page.ts';
import { positionIn } from '../../src/cli/source.ts';
import { parseMarkup, tagsIn } from '../../src/cli/tree.ts';
import { parseEntries } from '../../src/kernel/expression/entries.ts';

/** What the HTML parser meets in a tag whose quotes do not pair up. */
const BROKEN_TAG = [
  'eof-in-tag',
  'missing-whitespace-between-attributes',
  'unexpected-character-in-attribute-name',
  'unexpected-character-in-unquoted-attribute-value',
];
/** A value that runs to the end of the text, or on to the quote that should open another. */
const OPEN_VALUE = /([^\s<>"'=]+)="(?:[^"]*|[^"]*="[^\s<>]*)$/;

function describeBrokenTag(text, errors) {
  const broken = errors.find(({ code }) => BROKEN_TAG.includes(code));
  if (!broken) return undefined;
  const before = text.slice(0, broken.startOffset);
  const open = OPEN_VALUE.exec(before);
  const { line } = positionIn(text, open?.index ?? before.lastIndexOf('<'));
  if (open) return `Line ${line}: the value of ${open[1]} lacks its closing quote.`;
  return `Line ${line}: this tag is broken. Check its quotes, the spaces after them and its ">".`;
}

function mistakesInAttribute({ name, value }, page) {
  if (name !== `${page.prefix}on`) return checkForeignAttribute(name, value, page);
  const labels = parseEntries(value, true).map(({ label }) => label);
  return labels.filter(Boolean).flatMap((label) => checkEvent(label, page));
}

function mistakesInScript({ tagName, childNodes: [code] }) {
  if (tagName !== 'script' || !/\bimport\b[^;]*['"]attune['"]/.test(code?.value)) return [];
  return ['Importing "attune" needs a bundler. With the script tag, write const { … } = Attune.'];
}

/** One line for each mistake in some markup. */
export function findMistakes(text, prefix = 'at-') {
  const errors = [];
  const onParseError = (error) => errors.push(error);
  const root = parseMarkup(text, { sourceCodeLocationInfo: true, onParseError });
  const brokenTag = describeBrokenTag(text, errors);
  // Past an open quote, what looks like attributes is none.
  if (brokenTag) return [brokenTag];

  const page = { prefix, source: { text }, scripts: [] };
  const repeats = errors
    .filter(({ code }) => code === 'duplicate-attribute')
    .map(
      ({ startLine }) =>
        `Line ${startLine}: a tag has an attribute twice, and a browser drops the second. Join them.`,
    );
  const tags = tagsIn(root, (node) => checkedChildren(node, prefix));
  const slips = tags.flatMap((tag) =>
    tag.attrs.flatMap((attribute) => {
      const line = tag.sourceCodeLocation?.attrs?.[attribute.name]?.startLine ?? 1;
      return mistakesInAttribute(attribute, page).map((message) => `Line ${line}: ${message}`);
    }),
  );
  return [...repeats, ...slips, ...tags.flatMap(mistakesInScript)];
}
