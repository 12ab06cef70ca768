import { parseFragment } from 'parse5';
import { attributeOf, type Tag } from '../../tree.js';
import type { Converted } from '../convert/component.js';
import { endLine } from '../convert/magics.js';
import type { Page } from '../read/page.js';

const LONG_VALUE = 80;

/** Puts each new attribute where the first of those that it is made from stood. */
export function writeAttributes(page: Page, converted: Converted): void {
  for (const [{ repeats }, results] of converted) {
    for (const [start, end] of repeats) remove(page, start, end);
    const values = new Map<string, string[]>();
    for (const [name, value] of results.flatMap(({ outputs }) => outputs)) {
      values.set(name, [...(values.get(name) ?? []), value]);
    }
    const starts = new Set(results.map(({ directive }) => directive.location.startOffset));
    for (const start of [...starts].sort((one, other) => one - other)) {
      const here = results.filter(({ directive }) => directive.location.startOffset === start);
      const end = here[0].directive.location.endOffset;
      const indent = page.indentAt(start);
      const attributes = here.flatMap(({ outputs }) =>
        outputs.flatMap(([name]) => {
          const entries = values.get(name);
          values.delete(name);
          return entries ? attribute(page, name, joined(entries, indent), page.text[end - 1]) : [];
        }),
      );
      const between = indent === undefined ? ' ' : page.lineEnd + indent;
      if (attributes.length > 0) page.changes.update(start, end, attributes.join(between));
      else remove(page, start, end);
    }
  }
}

function joined(entries: string[], indent: string | undefined): string {
  const isLong = indent !== undefined && entries.join('; ').length > LONG_VALUE;
  const ended = entries.map((entry, index) =>
    index < entries.length - 1 ? endLine(entry) : entry,
  );
  return ended.join(isLong ? `;\n${indent}  ` : '; ');
}

/** A name that starts with `=` is that of a plain attribute. */
function attribute(page: Page, name: string, value: string, oldQuote: string): string {
  const full = name.startsWith('=') ? name.slice(1) : `at-${name}`;
  if (value === '') return full;
  // What the server prints is safe only in the quotes that it was written for.
  const hasTags = page.serverTags.within(value).length > 0;
  const quote = oldQuote === "'" && (hasTags || value.includes('"')) ? "'" : '"';
  const escaped = (text: string): string =>
    text.replaceAll(quote, quote === '"' ? '&quot;' : '&#39;');
  const [tag] = value.includes('&')
    ? parseFragment(`<p a=${quote}${escaped(value)}${quote}>`).childNodes
    : [];
  const isMisread = tag && attributeOf(tag as Tag, 'a') !== value;
  const text = escaped(isMisread ? value.replaceAll('&', '&amp;') : value).replaceAll(
    '\n',
    page.lineEnd,
  );
  // Two brackets that have come together must not start a server's tag.
  return `${full}=${quote}${page.serverTags.restore(text.replace(/\{(?=[{%#])/g, page.isTemplate || hasTags ? '{ ' : '{'))}${quote}`;
}

/** Takes the white space before it too, unless that also parts it from the next attribute. */
function remove({ text, changes }: Page, start: number, end: number): void {
  let from = start;
  while (/[\s>]/.test(text[end]) && /\s/.test(text[from - 1])) from--;
  changes.remove(from, end);
}
