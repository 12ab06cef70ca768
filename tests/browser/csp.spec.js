import { EVERY_DIRECTIVE } from './support/every-directive.js';
import { expect, STRICT_CSP, test } from './support/index.js';

for (const build of ['attune.min.js', 'attune.core.min.js', 'attune.dev.js']) {
  test(`every directive of ${build} runs under the strict CSP, with the one policy`, async ({
    open,
    page,
  }) => {
    await open(EVERY_DIRECTIVE, { build, csp: `${STRICT_CSP}; trusted-types attune` });
    await page.fill('input', ' b ');
    await page.click('button');
    await expect(page.locator('b:visible')).toHaveText([
      'b,4,input,1',
      'html2',
      'shown',
      'many',
      'row1',
      'row2',
      'ignored',
      'far2',
    ]);
    await expect(page.locator('section:not([at-cloak])')).toHaveAttribute('title', '2');
    await expect(page.getByLabel('add 2')).toHaveClass('big');
    await expect(page.getByLabel('add 2')).toHaveCSS('order', '2');
    await expect(page.getByText('shown')).toHaveCSS('color', 'rgb(255, 0, 0)');
  });
}

test('the policy of these tests does block markup from strings', async ({ open, page, errors }) => {
  await open('', { csp: true });
  await expect(page.evaluate(() => (document.body.innerHTML = '<b></b>'))).rejects.toThrow(
    'TrustedHTML',
  );
  expect(await errors.takeViolations(1)).toHaveLength(1);
});
