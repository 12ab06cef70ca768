// @vitest-environment node
import fc from 'fast-check';
import { parse, parseFragment as parseFragmentSlowly } from 'parse5';
import { expect, test } from 'vitest';
import { parseFragment, parseMarkup } from '../../src/cli/tree.js';

const PIECES = [
  ...['a', 'two words', ' ', '\n', '\r\n', '\t', '\0', '&amp;', '&#32;', '&nope ', '< ', '😀'],
  ...['<p class="a b">', '</p>', '<b>', '</b>', '<pre>', '<textarea>', '</textarea>', '<br/>'],
  ...['<table>', '<tr>', '<td>', '</table>', '<select>', '<option>', '<svg>', '<![CDATA[ x ]]>'],
  ...['<title>', '</title>', '<script>', '</script>', '<template>', '</template>', '<!-- c -->'],
  ...['<head>', '</head>', '<body>', '</body>', '</html>', '<i a a>'],
];

/** With each node's place in the text. */
const outline = (root) =>
  JSON.parse(JSON.stringify(root, (key, value) => (key === 'parentNode' ? undefined : value)));

test('the commands read the tree, and the places, that parse5 reads', () => {
  const options = { sourceCodeLocationInfo: true };
  const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 20, size: 'max' });
  const property = fc.property(soup, (pieces) => {
    const text = pieces.join('');
    const page = `<!doctype html>${text}`;
    expect(outline(parseMarkup(page, options))).toEqual(outline(parse(page, options)));
    expect(outline(parseFragment(text, options))).toEqual(
      outline(parseFragmentSlowly(text, options)),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
