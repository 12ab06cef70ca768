import { basename } from 'node:path';
import { marked } from 'marked';
import { findExamples, readDocs } from '../../../scripts/site/doc-examples.js';
import { expect, recordShifts, test } from './support.js';

const TOPICS = readDocs()
  .filter(({ path }) => path.startsWith('docs/'))
  .map(({ path, markdown }) => ({
    name: basename(path, '.md'),
    examples: findExamples(marked.lexer(markdown)).examples.filter(({ html }) => html),
  }));

test.use({ viewport: { width: 360, height: 740 } });

/** Scrolls to a card, and gives its frame once the example has started. */
async function frameOf(card) {
  await card.scrollIntoViewIfNeeded();
  const frame = await (await card.locator('iframe').elementHandle()).contentFrame();
  await frame.waitForURL(/\d\/index\.html/);
  await frame.evaluate(() => Attune.Q.idle());
  return frame;
}

/** Opens the first example of the manual whose markup matches. */
async function exampleWith({ page, visit }, pattern) {
  const matches = ({ html }) => pattern.test(html);
  const { name, examples } = TOPICS.find((topic) => topic.examples.some(matches));
  await visit(`manual/${name}.html`);
  const card = page.locator('.result').nth(examples.findIndex(matches));
  return { card, frame: await frameOf(card) };
}

for (const { name, examples } of TOPICS.filter((topic) => topic.examples.length > 0)) {
  test(`each example of ${name} runs on a phone, and moves nothing`, async ({ page, visit }) => {
    await page.addInitScript(recordShifts);
    await visit(`manual/${name}.html`);
    await expect(page.locator('.result')).toHaveCount(examples.length);
    for (const card of await page.locator('figure.result').all()) {
      const frame = await frameOf(card);
      const overflow = await frame.evaluate(() => document.body.scrollWidth - innerWidth);
      expect(overflow, frame.url()).toBeLessThanOrEqual(0);
    }
    expect(await page.evaluate(() => document.activeElement.localName)).toBe('body');
    expect(await page.evaluate(() => window.shifts)).toEqual([]);
  });
}

test('a frame far down the page is not loaded until the reader comes near', async ({
  page,
  visit,
}) => {
  await visit('manual/recipes.html');
  const last = page.locator('figure.result').last();
  const address = await last.locator('iframe').evaluate((frame) => frame.contentDocument.URL);
  expect(address).toBe('about:blank');
  expect((await frameOf(last)).url()).toContain('/any/base/manual/live/recipes/');
});

test('an example has a URL of its own, which its card shows', async ({ page, visit }) => {
  const { card, frame } = await exampleWith({ page, visit }, /at-query.*href="\?page=2"/s);
  await frame.locator('[href="?page=2"]').click();
  await expect(card.locator('.address')).toHaveText('?page=2');
  expect(page.url()).not.toContain('?');
});

test('what an example stores is there after Reload, under keys of its own', async ({
  page,
  visit,
}) => {
  const { card, frame } = await exampleWith({ page, visit }, /at-persist="note/);
  await frame.getByLabel('Note').fill('Buy rosin');
  const keys = () => page.evaluate(() => Object.keys(localStorage));
  await expect.poll(keys).toContain(`${new URL(frame.url()).pathname} attune:note`);
  await Promise.all([page.waitForEvent('framenavigated'), card.getByText('Reload').click()]);
  await expect(frame.getByLabel('Note')).toHaveValue('Buy rosin');
});

test('a form is sent to a pretend server', async ({ page, visit }) => {
  const { card, frame } = await exampleWith({ page, visit }, /action="\/contact".*at-submit/s);
  await frame.getByLabel('Email').fill('a@example.com');
  await frame.getByRole('button').click();
  await expect(card.locator('.message')).toContainText('POST contact email=a@example.com');
  await expect(frame.getByText('Thank you')).toBeVisible();
});

test('a frame has room for what its includes bring', async ({ page, visit }) => {
  const { frame } = await exampleWith({ page, visit }, /at-include="layout.html;menu"/);
  await expect(frame.getByText('Open every day')).toBeVisible();
  await expect
    .poll(() => frame.evaluate(() => document.body.offsetHeight - innerHeight))
    .toBeLessThanOrEqual(0);
});

test('a frame grows when its reader adds rows', async ({ page, visit }) => {
  const { frame } = await exampleWith({ page, visit }, /notes\.push\(draft\)/);
  for (const note of ['One', 'Two', 'Three', 'Four', 'Five', 'Six']) {
    await frame.getByRole('textbox').fill(note);
    await page.keyboard.press('Enter');
  }
  await expect(frame.getByRole('listitem')).toHaveCount(6);
  await expect
    .poll(() => frame.evaluate(() => document.body.offsetHeight - innerHeight))
    .toBeLessThanOrEqual(0);
});

test('a link to the home page is the current one', async ({ page, visit }) => {
  const { frame } = await exampleWith({ page, visit }, /at-current="active"/);
  await expect(frame.locator('.active[aria-current="page"]')).toHaveText('Home');
  await expect(frame.locator('.active')).toHaveCount(1);
});

test('$go goes somewhere that the example shows', async ({ page, visit }) => {
  const { card, frame } = await exampleWith({ page, visit }, /\$go\(/);
  await frame.getByRole('button').click();
  await expect(frame.getByText('Nine to five')).toBeVisible();
  await expect(card.locator('.address')).toHaveText('#hours');
});

test("the transition with Tailwind's classes plays", async ({ page, visit }) => {
  const { frame } = await exampleWith({ page, visit }, /enter-from: opacity-0/);
  await frame.evaluate(() => {
    window.played = [];
    addEventListener('transitionrun', ({ propertyName }) => window.played.push(propertyName));
  });
  await frame.getByRole('button').click();
  await expect(frame.locator('p')).toBeHidden();
  expect(await frame.evaluate(() => window.played)).toContain('opacity');
});

test('shortcuts work after the click that their card asks for', async ({ page, visit }) => {
  const { card, frame } = await exampleWith({ page, visit }, /at-shortcut="mod\+k/);
  await expect(card.locator('.address')).toHaveAttribute('data-hint', 'Click in it first');
  await frame.locator('body').click({ position: { x: 2, y: 2 } });
  await page.keyboard.type('ll?');
  await expect(frame.getByRole('button')).toHaveText('Like (2)');
  await expect(frame.getByText('G then R')).toBeVisible();
  await page.keyboard.type('gr');
  await expect(frame.getByRole('button')).toHaveText('Like (0)');
  await page.keyboard.press('ControlOrMeta+k');
  await expect(frame.getByLabel('Search')).toBeFocused();
});
