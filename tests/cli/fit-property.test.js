// @vitest-environment node
// Whatever the full script reads, the script that is fitted to it reads alike.
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { JSDOM, VirtualConsole } from 'jsdom';
import { expect, test, vi } from 'vitest';
import { fromParts } from '../../scripts/bundles.js';
import { partsFor } from '../../src/cli/fit/choose-parts.js';
import { usesInFile, usesInPage } from '../../src/cli/fit/uses.js';
import { Source } from '../../src/cli/source.js';
import { PARTS } from '../../src/entries/parts.js';
import { folderWith } from './support.js';

const seed = Number(process.env.SEED ?? 21);
const oneOf = (...texts) => fc.constantFrom(...texts);
/** A tag for template literals whose holes are arbitraries. */
const joined = (texts, ...holes) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: texts }, ...values));

const space = oneOf(' ', ' ', ' ', ' ', '', '\n', ' /* a; b */ ', ' // a\n');
const { value, step } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2, depthSize: 'small' },
    oneOf(
      'n',
      'n',
      '2',
      'cart.a',
      "'a // b; c'",
      '`${n}`',
      "'if (a) {}'",
      '$slug(n)',
      'new Set([n]).size',
    ),
    joined`${tie('value')}${space}${oneOf('+', '/', '===', '&&', '- -')}${space}${tie('value')}`,
    joined`{ a:${space}${tie('value')} }.a`,
    joined`[1].map((x) =>${space}${oneOf('x', '({ x })', '{ return x }', '{}')}).length`,
    joined`({ ${oneOf('get: 1', 'async: 1', 'get a() { return 1 }', 'b() {}', 'n')} }).a`,
  ),
  step: fc.oneof(
    { maxDepth: 2, depthSize: 'small' },
    oneOf('n++', '++n', 'delete cart.a', 'cart.b = n', '(n = 5)', '[n].length', 'n = await 3'),
    joined`n = ${tie('value')}`,
    joined`${tie('step')}${oneOf(';', ',', '\n', ';\n')}${space}${tie('step')}`,
    joined`${oneOf('', '', 'if (n) ', 'for (const x of [1]) ')}{${space}${tie('step')} }`,
  ),
}));

const event = oneOf(
  'click',
  'click',
  'click once',
  'click shift',
  'keydown enter',
  'keydown',
  'click outside',
);
const field = oneOf(
  'input',
  'input type=checkbox',
  'input type=DATE',
  'select',
  'textarea',
  'details',
  'x-field',
);
const element = fc.oneof(
  joined`<p ${oneOf('at-text', 'at-show', 'at-class')}="${space}${value}"></p>`,
  joined`<p at-${oneOf('class', 'bind')}="${oneOf('title', 'style', 'w-1/2')}:${space}${value};${space}id: n"></p>`,
  joined`<p at-for="x in [${value}]"><b at-text="x"></b></p>`,
  joined`<p at-init="${step}"></p>`,
  joined`<p at-on="${event}:${space}${step}"></p>`,
  joined`<p at-on="click: ${step}"></p>`,
  field.chain((tag) => {
    const directive = oneOf(
      'at-model="n"',
      'at-model="n; lazy"',
      'at-bind="value: n"',
      'at-bind="checked: n"',
    );
    return joined`<${fc.constant(tag)} ${directive}></${fc.constant(tag.split(' ')[0])}>`;
  }),
);

const inState = (html) =>
  `<div at-state="{ n: 1, cart: { a: 1 } }">${html}<output at-text="JSON.stringify([n, cart])"></output></div>`;
const usesOf = (html) => usesInPage(new Source('a.html', html), ['at-']);

function scriptOf(parts) {
  const options = { bundle: true, format: 'iife', write: false, preserveSymlinks: true };
  return buildSync({ ...fromParts(parts), ...options }).outputFiles[0].text;
}

/** What each element of a page shows and reports, once it has had a click and a key. */
async function outcomeOf(script, elements) {
  const html = `${elements.map(inState).join('')}<hr at-state="{ n: 0 }" at-on="end: n++" at-bind="id: n">`;
  const { window } = new JSDOM(html, {
    runScripts: 'outside-only',
    virtualConsole: new VirtualConsole(),
  });
  const { document, Event, KeyboardEvent } = window;
  const reports = [];
  document.addEventListener('attune:error', ({ detail }) =>
    reports.push(String(detail.error?.message ?? detail)),
  );
  window.eval(script);
  const end = document.querySelector('hr');
  await vi.waitFor(() => expect(end.id).toBe('0'), { interval: 1, timeout: 20_000 });
  for (const node of document.querySelectorAll('div > :first-child')) {
    node.click();
    node.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
  }
  end.dispatchEvent(new Event('end'));
  await vi.waitFor(() => expect(end.id).toBe('1'), { interval: 1, timeout: 20_000 });
  const shown = [...document.querySelectorAll('div')].map((node) => node.outerHTML);
  window.close();
  return { shown, reports };
}

test('a fitted script does what the full one does', { timeout: 120_000 }, async () => {
  // The elements that need the same features share a script, which has no other feature.
  const groups = new Map();
  for (const html of fc.sample(element, { seed, numRuns: Number(process.env.RUNS ?? 400) })) {
    const features = partsFor(usesOf(html), []).filter(({ kind }) => kind === 'feature');
    const key = features.map(({ name }) => name).join();
    groups.set(key, [...(groups.get(key) ?? []), html]);
  }
  expect(groups.get('').length).toBeGreaterThan(50);
  expect(groups.get('steps').length).toBeGreaterThan(50);

  const full = scriptOf(PARTS);
  for (const [key, elements] of groups) {
    const parts = partsFor(['state', 'text', 'on', 'bind', ...elements.flatMap(usesOf)], []);
    const expected = await outcomeOf(full, elements);
    expect(await outcomeOf(scriptOf(parts), elements), `with "${key}"`).toEqual(expected);
  }
});

test('markup needs as much in a script, in data or in a template as in a page', () => {
  const elements = fc.sample(element, { seed, numRuns: 60 });
  const CARRIERS = {
    json: (html) => JSON.stringify({ cards: [{ html }] }),
    js: (html) => `card.innerHTML = ${JSON.stringify(html)}`,
    mjs: (html) => `export default \`\${a}${html.replace(/[`$\\]/g, '\\$&')}\``,
    njk: (html) => `{% if a %}${html}{% endif %}`,
    py: (html) => `card = ${JSON.stringify(html)}`,
  };
  for (const [ending, carry] of Object.entries(CARRIERS)) {
    const folder = folderWith(
      Object.fromEntries(elements.map((html, n) => [`${n}.${ending}`, carry(html)])),
    );
    for (const [n, html] of elements.entries()) {
      const uses = usesInFile(`${folder}/${n}.${ending}`, ['at-']);
      expect(uses, carry(html)).toEqual(expect.arrayContaining(usesOf(html)));
    }
  }
});
