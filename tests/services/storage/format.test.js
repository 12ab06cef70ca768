import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { DefineStorage, Q } from '../../../src/entries/index.js';
import { encode, envelopeOf, valueIn } from '../../../src/services/storage/format.js';
import { pack } from '../../../src/services/storage/packing.js';
// Visitors' browsers hold such texts for years. Add a file for a new format; never edit this one.
import format1 from '../../storage/format-1.json';
import { owned, takeMessages } from '../../support/page.js';

const VALUES = {
  text: 'a "b" é 🍵',
  nothing: null,
  plain: { list: [1.5, true, '2025-01-02T03:04:05.000Z'] },
  typed: [
    new Date('2025-01-02T03:04:05Z'),
    new Date(Number.NaN),
    new Map([[1, new Set(['a'])]]),
    12345678901234567890n,
    Number.NaN,
    -Infinity,
    undefined,
    { $: 'Date' },
  ],
};
const STAMP = { version: 0, time: 1766000000000 };

beforeEach(() => localStorage.clear());

test('opens what format 1 stored', () => {
  for (const [key, text] of Object.entries(format1)) localStorage.setItem(key, text);
  const local = { text: 0, nothing: 0, plain: 0, typed: 0 };
  const { data } = owned(() => new DefineStorage({ local }));
  for (const name in local) expect(pack(data.local[name].value)).toEqual(pack(VALUES[name]));
  for (const name in local)
    expect(valueIn(JSON.parse(format1[`attune:${name}`]))).toEqual(VALUES[name]);
  const shop = owned(
    () => new DefineStorage({ local: { count: 0 }, namespace: 'shop', version: 3 }),
  );
  expect(shop.data.local.count.value).toBe(7);
});

test('writes format 1', () => {
  for (const [name, value] of Object.entries(VALUES))
    expect(encode(pack(value), STAMP)).toBe(format1[`attune:${name}`]);
});

test('any data comes back as it went', () => {
  const data = fc.anything({
    key: fc.constantFrom('$', 'value', '__proto__', 'toJSON', 'a'),
    values: [fc.string(), fc.double().map((n) => n + 0), fc.constantFrom(null, undefined, true)],
    withDate: true,
    withMap: true,
    withSet: true,
    withBigInt: true,
  });
  const comesBack = (value) => {
    expect(valueIn(envelopeOf(encode(pack([value]), STAMP)))).toEqual([value]);
  };
  fc.assert(fc.property(data, comesBack), { seed: 1, numRuns: 300 });
});

test('any stored text gives a value or a report, and is never lost', async () => {
  const inEnvelope = (json) => `{"format":1,"value":${json}}`;
  const tagged = fc.record({
    $: fc.constantFrom('Map', 'Set', 'Date', 'BigInt', 'Object', 'undefined', 'constructor', 1),
    value: fc.jsonValue(),
  });
  const texts = [
    ...fc.sample(fc.oneof(fc.string({ minLength: 1 }), fc.json()), { seed: 1, numRuns: 50 }),
    ...fc
      .sample(tagged, { seed: 1, numRuns: 80 })
      .map((value) => inEnvelope(JSON.stringify(value))),
    inEnvelope('['.repeat(50_000) + ']'.repeat(50_000)),
  ];
  for (const [at, text] of texts.entries()) {
    localStorage.setItem(`attune:k${at}`, text);
    const { data } = owned(() => new DefineStorage({ local: { [`k${at}`]: 'default' } }));
    await Q.idle();
    expect(takeMessages()).toHaveLength(data.local[`k${at}`].value === 'default' ? 1 : 0);
    expect(localStorage.getItem(`attune:k${at}`)).toBe(text);
  }
});
