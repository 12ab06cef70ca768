// @vitest-environment node
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { fromParts } from '../../../scripts/bundles.js';
import { partsNamed } from '../../../scripts/parts.js';

function filesFor(...names) {
  const options = { bundle: true, write: false, metafile: true, minifySyntax: true };
  const { metafile } = buildSync({ ...fromParts(partsNamed(names)), ...options });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
}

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
