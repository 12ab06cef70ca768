// The tutorial and the guides say what their examples do. This holds them to it.
import { readFileSync } from 'node:fs';
import { testOfDoc } from './support/doc-page.js';
import { expect } from './support/index.js';

const tutorial = testOfDoc('tutorial');
const editors = testOfDoc('bootstrap-studio-and-pinegrow');
const generators = testOfDoc('static-site-generators');
const htmx = testOfDoc('htmx');
const lists = testOfDoc('lists');
const neighbours = testOfDoc('other-libraries');

const docText = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');

tutorial('the packing list counts, filters and remembers', async ({ page, example, idle }) => {
  await example('5. Count, filter and remember');
  await page.getByLabel('Item').fill(' Tickets ');
  await page.keyboard.press('Enter');
  await page.getByLabel('Passport').check();
  await expect(page.locator('p')).toHaveText('1 still to pack.');
  await idle();
  await page.reload();
  await expect(page.locator('.packed')).toHaveText('Passport');
  await page.getByLabel('Hide what is packed').check();
  await expect(page.getByRole('listitem')).toHaveText(['Tickets']);
  await page.getByLabel('Tickets').click();
  await expect(page.locator('p')).toHaveText('All packed.');
});

for (const step of ['4. Make a list', '5. Count, filter and remember']) {
  tutorial(`"${step}" refuses a blank item`, async ({ page, example }) => {
    await example(step);
    for (const text of ['', '   ', 'Map']) {
      await page.getByLabel('Item').fill(text);
      await page.keyboard.press('Enter');
    }
    await expect(page.getByRole('listitem')).toHaveText(['Passport', 'Map']);
  });
}

tutorial('the messages that the docs quote are the real ones', async ({ open, errors }) => {
  await open('<span at-text="itme.name"></span><p id="total" at-text="totl"></p>');
  const [first, second] = await errors.take(2);
  expect(docText('tutorial')).toContain(`\n${first.message}\n`);
  expect(docText('errors')).toContain(`\n${second.message}\n`);
});

editors('sample cards become a list with a cart', async ({ page, example }) => {
  await example('Turn sample cards into a list');
  await expect(page.locator('.card')).toHaveText([/Rosin/, /Metronome/, /Music stand/]);
  await page.getByLabel('Search').fill('metro');
  await page.getByRole('button').click();
  await expect(page.locator('.badge')).toHaveText('1');
});

editors('state follows a collapse, which keeps its classes', async ({ page, example }) => {
  await example("Use Bootstrap's own components");
  await page.getByRole('button').click();
  await expect(page.getByRole('button')).toHaveText('Show less');
  await expect(page.locator('#more')).toContainClass('collapse show border');
  await expect(page.locator('.d-flex')).toBeHidden();
});

editors('a page takes the bar of an export', async ({ page, example }) => {
  await example('Share a navigation bar');
  await expect(page.locator('body > nav')).toHaveText('The string shop');
});

generators('rows from the generator are filtered', async ({ page, example }) => {
  await example('Render the rows, and let Attune adopt them');
  await page.getByLabel('Search').fill('cel');
  await expect(page.getByRole('listitem')).toHaveText(['Cello']);
  await page.getByLabel('Search').clear();
  await expect(page.getByRole('listitem')).toHaveText(['Cello', 'Viola']);
});

lists('a search filters the list, and says when nothing is left', async ({ page, example }) => {
  await example('Filter, search and sort');
  await page.getByLabel('Search').fill('a');
  await expect(page.locator('li')).toHaveText(['Assam', 'Sencha']);
  await page.getByLabel('Search').fill('x');
  await expect(page.locator('li, p')).toHaveText(['No tea has that name.']);
});

lists("a page's own directive repeats its markup", async ({ page, example }) => {
  await example('Your own directive that repeats markup');
  await expect(page.getByRole('button')).toHaveText(['1', '2', '3']);
  await page.getByText('2').click();
  await expect(page.locator(':disabled')).toHaveText('2');
});

neighbours('a dragged row moves its item too', async ({ page, example }) => {
  await example('Drag and drop');
  await page.getByText('Assam').dragTo(page.getByText('Sencha'), { steps: 5 });
  const order = ['Sencha', 'Assam', 'Rooibos'];
  const teas = () => [...Attune.scope(document.querySelector('ul')).teas];
  await expect.poll(() => page.evaluate(teas)).toEqual(order);
  await expect(page.getByRole('listitem')).toHaveText(order);
});

htmx('a fragment joins the state around it', async ({ page, example }) => {
  await example('Use your variables in what the server sends');
  await page.getByLabel('Violin').check();
  await page.getByRole('button').click();
  await page.getByLabel('Cello').check();
  await expect(page.locator('output')).toHaveText('violin, cello');
});

htmx('a bound hx-get works in a row', async ({ page, example }) => {
  await example('Make requests from a list');
  await page.getByRole('button', { name: 'cello' }).click();
  await expect(page.locator('#tuning')).toContainText('C, G, D, A');
});

htmx('events go both ways', async ({ page, example }) => {
  await example('Listen to htmx, and trigger it');
  await page.getByRole('button').click();
  await expect(page.locator('p')).toHaveText(['The concert starts at eight.', 'Times loaded: 1']);
});
