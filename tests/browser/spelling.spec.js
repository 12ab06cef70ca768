import { expect, test } from './support/index.js';

const build = 'attune.dev.js';
const append = (page, html) =>
  page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), html);

test('each element with a misspelt name is reported once, now and later', async ({
  open,
  page,
  idle,
  errors,
}) => {
  await open('<p id="a" at-txt="1"></p><p id="b" at-txt="1"></p>', { build });
  const reports = await errors.take(2);
  expect(reports).toMatchObject([{ element: 'p#a', attribute: 'at-txt' }, { element: 'p#b' }]);
  expect(reports[0].message).toContain('at-txt is not a directive. Did you mean at-text?');

  await page.evaluate(() => {
    document.body.append(document.querySelector('#a'));
    Attune.directive('late', () => {});
  });
  await append(page, '<p id="c" at-txt="1"></p>');
  await idle();
  expect(await errors.take(1)).toMatchObject([{ element: 'p#c' }]);
});

test('a mistake in a row, a branch or an include is one report', async ({
  open,
  server,
  page,
  idle,
  errors,
}) => {
  server.route('/part.html', '<u at-clas="a"></u>');
  await open(
    `<div at-state="{ open: false }">
      <ul at-for="n in 5"><li at-txt="n"></li></ul>
      <template at-if="open"><b at-shw="a"></b></template>
      <div at-include="part.html"></div>
      <button at-on="click: open = !open">Toggle</button>
    </div>`,
    { build },
  );
  const reports = await errors.take(3);
  expect(reports.map(({ attribute }) => attribute).sort()).toEqual(['at-clas', 'at-shw', 'at-txt']);
  await page.click('button');
  await idle();
  await expect(page.locator('b')).toHaveCount(1);
  expect(await errors.take()).toEqual([]);
});

test('own names count until the page has loaded, and at-ignore holds', async ({ open, errors }) => {
  await open(
    `<p at-tooltip at-chart at-key="a" at-part="b" at-tooltp></p>
    <div at-ignore><p at-txt></p><template><p at-txt></p></template></div>
    <script>
      addEventListener('load', () => {
        Attune.directive('tooltip', () => {});
        new Attune.Lifecycle({ attr: 'at-chart', onConnected() {} });
      });
    </script>`,
    { build },
  );
  expect(await errors.take(1)).toMatchObject([
    { message: expect.stringContaining('Did you mean at-tooltip?') },
  ]);
});

test('only names with the prefix are judged', async ({ open, errors }) => {
  const head = `<script src="/lib/${build}" data-prefix="data-at-"></script>`;
  await open('<p at-txt data-at-txt></p><p data-at-ignore data-at-txt></p>', { build: null, head });
  expect(await errors.take(1)).toMatchObject([
    { message: expect.stringContaining('Did you mean data-at-text?') },
  ]);
});
