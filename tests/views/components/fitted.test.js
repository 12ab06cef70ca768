// @vitest-environment node
import { expect, test } from 'vitest';
import { filesFor } from '../../services/support/files-for.js';

test('at-component brings no holes, slots or element builders into a fitted script', () => {
  const files = filesFor('state', 'component', 'props');
  expect(files).toContain('src/views/components/template-mount.ts');
  const ofViews = /views\/(slots|template|elements)\/|-hole\.ts|component-context/;
  expect(files.filter((file) => ofViews.test(file))).toEqual([]);
});
