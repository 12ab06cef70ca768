import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quickenQueries } from '../../src/cli/build/draw/queries.js';

const engine = [Document, DocumentFragment, Element].map(({ prototype }) => ({
  prototype,
  all: prototype.querySelectorAll,
  first: prototype.querySelector,
}));
const { matches, closest } = Element.prototype;
quickenQueries();

const tag = fc
  .tuple(
    fc.constantFrom('div', 'svg', 'template', 'form', 'b'),
    fc.subarray(['a', 'at-b=self', 'C=x', 'name=querySelector', 'data-e=self', 'data-e=other']),
    fc.boolean(),
  )
  .map(([name, attributes, isClosed]) => {
    const start = `<${[name, ...attributes].join(' ')}>`;
    return isClosed ? `${start}</${name}>` : start;
  });
const pieces = [
  '[a]',
  '[at-b]',
  '[c]',
  '[d]',
  '[at-b=self]',
  '[c=y]',
  '[a]>*',
  '[d]>*',
  'b',
  '[a] b',
  '*',
  'svg',
  'template>*',
  '[data-e=self]',
  ':is(b,[a])',
];

test('a quick search finds what jsdom finds, in its order', () => {
  const property = fc.property(
    fc.array(tag, { maxLength: 8 }),
    fc.shuffledSubarray(pieces, { minLength: 1, maxLength: 3 }),
    (tags, chosen) => {
      const selector = chosen.join();
      document.body.innerHTML = tags.join('');
      const contents = Array.from(document.getElementsByTagName('template'), (it) => it.content);
      for (const root of [document, ...document.body.children, ...contents.filter(Boolean)]) {
        const { all, first } = engine.find(({ prototype }) =>
          Object.isPrototypeOf.call(prototype, root),
        );
        const expected = [...all.call(root, selector)];
        const found = [...root.querySelectorAll(selector)];
        expect(found.map((element) => expected.indexOf(element))).toEqual([...expected.keys()]);
        // jsdom's two methods do not always agree with each other.
        expect([expected[0] ?? null, first.call(root, selector)]).toContain(
          root.querySelector(selector),
        );
      }
      for (const element of document.body.getElementsByTagName('*')) {
        expect(element.matches(selector)).toBe(matches.call(element, selector));
        expect(element.closest(selector)).toBe(closest.call(element, selector));
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});
