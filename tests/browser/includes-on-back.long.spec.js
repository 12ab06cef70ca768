// What a visitor has entered in an include outlasts Back, as it does on the rest of the page.
import { expect, test } from './support/index.js';
import { HTMX_2, HTMX_4_CACHE, TURBO } from './support/libraries.js';

const LIBRARIES = { 'htmx 2': HTMX_2, 'htmx 4 with its history cache': HTMX_4_CACHE, Turbo: TURBO };
const FIELD = `<details at-state="{ n: 0 }"><summary at-text="n" at-on="click: n++"></summary><input></details>`;
const INCLUDES = `${FIELD}
  <div at-include="field.html"></div>
  <div at-include="field.html;details;outer"></div>
  <template at-include="field.html"></template>
  <div at-include="nested.html"></div>
  <div at-if="true" at-bind="at-include: 'field.html'"></div>
  <ul at-for="row in 1"><li><template at-include="nested.html"></template></li></ul>`;

async function leaveAndReturn(page) {
  await page.click('#away');
  await expect(page.locator('h1')).toHaveText('Other');
  await page.goBack();
  await expect(page.locator('h1')).toHaveCount(0);
}

for (const [name, head] of Object.entries(LIBRARIES)) {
  const AWAY = '<a id="away" href="/other" hx-boost="true">away</a>';

  test(`Back with ${name} keeps what was entered in includes`, async ({
    open,
    page,
    server,
    idle,
  }) => {
    server.route('/field.html', `<h2>Note</h2>${FIELD}`);
    server.route('/nested.html', '<p>Nested</p><div at-include="field.html"></div>', {
      headers: { 'cache-control': 'no-store' },
    });
    open.serve('/other', '<h1>Other</h1>', { head });
    await open(AWAY + INCLUDES, { head });
    for (const details of await page.locator('details').all()) {
      await details.locator('summary').click();
      await details.locator('input').fill('typed');
    }
    const entered = () =>
      page.$$eval('details', (all) => all.map((one) => `${one.open} ${one.lastChild.value}`));

    for (let trip = 0; trip < 2; trip++) {
      await leaveAndReturn(page);
      await idle();
      // The first is in no include. A copy of htmx 2's is HTML, and so has no typed text at all.
      const kept = name === 'htmx 2' ? 'true ' : 'true typed';
      expect(await entered()).toEqual(Array(7).fill(kept));
    }
    for (const summary of await page.locator('summary').all()) await summary.click();
    await expect(page.locator('summary')).toHaveText(Array(7).fill('1'));
  });

  test(`Back with ${name} shows afresh an include that is no longer the same`, async ({
    open,
    page,
    server,
  }) => {
    let answers = 0;
    server.route('/a.html', '<b>A</b>');
    server.route('/b.html', '<b>B</b>');
    server.route('/count.html', () => `<b>${++answers}</b>`, {
      headers: { 'cache-control': 'no-store' },
    });
    open.serve('/other', '<h1>Other</h1>', { head });
    await open(
      `${AWAY}<main at-state="{ on: false }"><button at-on="click: on = true">On</button>
        <p at-bind="at-include: on ? 'b.html' : 'a.html'"></p>
        <p at-bind="at-include: on ? 'b.html' : ''"><b>Own</b></p>
        <p at-bind="at-include: on ? 'b.html' : null"><b>Own</b></p>
        <p at-bind="at-include: on ? 'b.html;;outer' : ''"><b>Own</b></p>
        <p at-bind="at-include: on ? 'b.html;;outer' : null"><b>Own</b></p>
        <p at-include="count.html"></p></main>`,
      { head },
    );
    await page.click('button');
    await expect(page.locator('b')).toHaveText(['B', 'B', 'B', 'B', 'B', '1']);
    await leaveAndReturn(page);
    await expect(page.locator('b')).toHaveText(['A', 'Own', 'Own', 'Own', 'Own', '2']);
  });
}
