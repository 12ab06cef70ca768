// The helpers that read the browser, and steps, under the strict policy.
import { expect, open, route, test, until } from '../page/index.js';

const STRICT = { csp: true };
const shows = (page, selector, text) => until(() => page.texts(selector).join() === text);

test('$viewport follows a scroll and a resize', async () => {
  const page = await open(
    `<p at-text="[$viewport.width, $viewport.height, Math.round($viewport.scrollY)].join(' ')"></p>
    <div at-style="height: '3000px'"></div>`,
    STRICT,
  );
  expect(page.texts('p')).toEqual(['640 400 0']);
  page.window.scrollTo(0, 120);
  await shows(page, 'p', '640 400 120');
  page.window.frameElement.width = 320;
  await shows(page, 'p', '320 400 120');
});

test('$media follows the width, both ways', async () => {
  const page = await open(`<p at-text="$media('(min-width: 500px)')"></p>`, STRICT);
  expect(page.texts('p')).toEqual(['true']);
  page.window.frameElement.width = 320;
  await shows(page, 'p', 'false');
  page.window.frameElement.width = 640;
  await shows(page, 'p', 'true');
});

test("$id joins each row's button to its own popover", async () => {
  const page = await open(
    `<div at-for="tea in ['Assam', 'Sencha']"><div>
      <button at-bind="popovertarget: $id('about')" at-text="tea"></button>
      <p popover at-bind="id: $id('about')" at-text="tea"></p>
    </div></div>`,
    STRICT,
  );
  await page.click('div + div > button');
  expect(page.texts(':popover-open')).toEqual(['Sencha']);
});

test('$copy writes to the clipboard after a click', async () => {
  const page = await open(
    `<button at-state="{ note: 'Copy' }" at-text="note"
      at-on="click: await $copy('TEA-10'); note = 'Copied'"></button>`,
    STRICT,
  );
  await page.click('button');
  await shows(page, 'button', 'Copied');
});

test('steps run: methods, getters, loops, await and catch', async () => {
  await route('/teas.json', '[{ "price": 3 }, { "price": 0 }, { "price": 4 }]');
  const page = await open(
    `<main at-state="{
      prices: [], status: 0,
      get total() { let sum = 0; for (const price of this.prices) sum += price; return sum },
      add(price) { if (price > 0) this.prices.push(price) }
    }">
      <button at-on="click:
        const teas = await $fetch('teas.json') // note: a comment; with signs
        teas.forEach((tea) => { add(tea.price) })
        try { await $fetch('gone.json') } catch (error) { status = error.status }">Load</button>
      <p at-text="[prices.length, total, status].join(' ')"></p>
    </main>`,
    STRICT,
  );
  await page.click('button');
  await shows(page, 'p', '2 7 404');
});
