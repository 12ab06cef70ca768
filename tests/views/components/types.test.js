// @vitest-environment node
import { expect, test } from 'vitest';
import { typeFaultsIn } from '../../support/type-faults.js';

test('props, tags and JSX are inferred, and misuse fails to compile', () => {
  const jsx = { jsx: 'react', jsxFactory: 'h', jsxFragmentFactory: 'Fragment' };
  expect(typeFaultsIn('tests/views/components/types.tsx', jsx)).toEqual([]);
});
