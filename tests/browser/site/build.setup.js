import { expect, test } from '@playwright/test';
import { drawSite } from '../../../scripts/site/draw.js';
import { buildPages, buildReference } from '../../../scripts/site/index.js';

test('the site builds, and every export is documented', async () => {
  // TypeDoc, Eleventy and attune build: minutes on a busy machine.
  test.setTimeout(600_000);
  const [isDocumented] = await Promise.all([buildReference(), buildPages()]);
  expect(isDocumented, "TypeDoc's warnings above name what lacks a doc comment").toBe(true);
  expect((await drawSite()).warnings).toEqual([]);
});
