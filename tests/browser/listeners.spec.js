import { expect, test } from './support/index.js';

function noteListeners() {
  window.heard = [];
  const { addEventListener } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (type, ...rest) {
    if (/attune\.min\.js/.test(new Error().stack)) heard.push(type);
    return addEventListener.call(this, type, ...rest);
  };
}

test('a page with one directive listens only for the arrival of htmx or Turbo', async ({
  page,
  open,
}) => {
  await page.addInitScript(noteListeners);
  await open('<p at-text="1 + 1"></p>');
  expect(await page.evaluate(() => heard)).toEqual([
    'htmx:load',
    'htmx:afterSwap',
    'htmx:after:process',
    'turbo:before-cache',
  ]);
});

for (const script of ['htmx.org/dist/htmx.min.js', 'htmx4/dist/htmx.min.js']) {
  test(`${script} is followed when it comes after the start`, async ({ page, open, server }) => {
    server.route('/more', '<b>More</b>');
    await open(`<main at-state="{ shown: false }"><button id="show" at-on="click: shown = true">Show</button>
      <p at-if="shown"><button id="more" hx-get="/more">Load</button></p></main>`);
    await page.addScriptTag({ url: `/node_modules/${script}` });
    await page.click('#show');
    await page.click('#more');
    await expect(page.locator('#more b')).toHaveText('More');
  });
}
