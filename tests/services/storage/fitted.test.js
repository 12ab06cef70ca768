// @vitest-environment node
import { expect, test } from 'vitest';
import { filesFor } from '../support/files-for.js';

test('at-persist brings neither the router nor named signals into a fitted script', () => {
  const files = filesFor('state', 'persist');
  expect(files).toContain('src/services/storage/store.ts');
  expect(files.filter((file) => /\/(router|reflect|named-signals)\//.test(file))).toEqual([]);
});

test('at-query and at-init do not bring storage', () => {
  const files = filesFor('state', 'query', 'init', 'indexed');
  expect(files.filter((file) => file.includes('storage'))).toEqual([
    'src/services/storage/restoring.ts',
  ]);
});

test('IndexedDB comes only with the part "indexed"', () => {
  const hasIt = (files) => files.some((file) => /idb-keyval|storage\/(indexed|journal)/.test(file));
  expect(hasIt(filesFor('state', 'persist'))).toBe(false);
  expect(hasIt(filesFor('state', 'persist', 'indexed'))).toBe(true);
});
