import { SHOP_SITE } from '../../support/shop-site.js';
import { expect, openBuilt, test, until } from '../page/index.js';

/** Notes the drawn elements, types in a field as a quick visitor would, and holds the file back. */
const EARLY = `document.addEventListener('attune:init', () => {
  window.drawn = [...document.body.querySelectorAll(':not([at-if][hidden])')];
  document.querySelector('#name').value = 'Typed';
  const { fetch } = window;
  window.fetch = (url) => new Promise((resolve) => (window.release = () => resolve(fetch(url))));
});`;

test('a built page is adopted, keeps what was typed, and waits for its file', async () => {
  const page = await openBuilt({ ...SHOP_SITE, 'early.js': EARLY });
  await until(() => page.window.release);
  expect(page.texts('li, #count, #loading')).toEqual(['2 teas', 'Assam', 'Sencha']);
  expect(page.$('#none').offsetHeight).toBe(0);
  page.window.release();
  await page.idle();
  await page.click('li button');
  await until(() => page.texts('.liked')[0] === 'Assam');
  expect(page.window.drawn.filter((element) => !element.isConnected).length).toBe(0);
  expect(page.$('#name').value).toBe('Typed');

  await page.click('#query');
  await page.press('x');
  await until(() => page.$('#none').offsetHeight > 0);
  await page.click('[type=reset]');
  await until(() => page.$('#name').value === 'You');
  await until(() => page.$$('li').length === 2);
});
