// @vitest-environment node
import { expect, test } from 'vitest';
import { typeFaultsIn } from '../../../support/type-faults.js';

test('the types of records are inferred from the fields, and misuse does not compile', () => {
  expect(typeFaultsIn('tests/services/data/model/model-types.ts')).toEqual([]);
});
