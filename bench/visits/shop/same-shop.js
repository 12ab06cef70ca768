// The benchmark compares like with like: each shop must look and act as the hand-written one does.
import { expect } from '@playwright/test';

const link = (page, name) => page.getByRole('link', { name, exact: true });
const goTo = (page, search) => page.goto(new URL(search, page.url()).href);

const STEPS = {
  'the start': () => {},
  'adding a tea': (page) => page.getByLabel('Add to cart: Sencha').dblclick(),
  'a search': (page) => page.getByRole('searchbox').fill('and'),
  'the second page': (page) => link(page, '2').click(),
  'a kind': (page) => link(page, 'Green').click(),
  Back: (page) => page.goBack(),
  'a reload': (page) => page.reload(),
  'a page that is too high': (page) => goTo(page, '?page=99'),
  'an unknown kind': (page) => goTo(page, '?kind=nope'),
  'showing all': (page) => link(page, 'Show all teas').click(),
  async 'adding a tea in another tab'(page) {
    const other = await page.context().newPage();
    await other.goto(page.url());
    await other.getByLabel('Add to cart: Assam').click();
    await expect(other.locator('.cart-count')).toHaveText('3');
    await other.close();
  },
  async 'a failed request, tried again'(page) {
    await page.route('**/teas.json', (route) => route.abort());
    await page.reload();
    await expect(page.getByText('The teas did not load.')).toBeVisible();
    await page.unrouteAll();
    await page.getByRole('button', { name: 'Try again' }).click();
  },
};

/** Runs in the page. Each link, button, field, heading and picture, with its place and its colours. */
function look() {
  const fileOf = (url) => url?.replace(/.*\//, '').replace(/\?$/, '');
  const describe = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const { color, backgroundColor, font } = getComputedStyle(element);
    const place = [x + scrollX, y + scrollY, width, height].map(Math.round);
    const { localName, ariaLabel, value, href, src, naturalWidth } = element;
    const what = [localName, ariaLabel, value, fileOf(href ?? src), naturalWidth];
    return [...what, ...place, color, backgroundColor, font].join(' ');
  };
  const elements = [...document.querySelectorAll('a, button, input, h1, h2, p, img, .badge')];
  return [
    document.title,
    location.search,
    // biome-ignore lint/performance/useDomNodeTextContent: only what is rendered counts
    document.body.innerText.replace(/\s+/g, ' '),
    ...elements.filter((element) => element.checkVisibility()).map(describe),
  ];
}

/** Takes two shops through the same steps, and throws where they differ. */
export async function expectSameShop(browser, urls, viewport) {
  const contexts = await Promise.all(urls.map(() => browser.newContext({ viewport })));
  try {
    const pages = await Promise.all(contexts.map((context) => context.newPage()));
    await Promise.all(pages.map((page, at) => page.goto(urls[at], { waitUntil: 'networkidle' })));
    for (const [name, step] of Object.entries(STEPS)) {
      for (const page of pages) {
        await step(page);
        await page.mouse.move(0, 0);
      }
      await expect(async () => {
        const [expected, found] = await Promise.all(pages.map((page) => page.evaluate(look)));
        const at = [...expected, ''].findIndex((line, index) => line !== (found[index] ?? ''));
        if (at >= 0) throw new Error(`After ${name}: "${found[at]}" is not "${expected[at]}"`);
      }).toPass({ timeout: 10_000 });
    }
  } finally {
    await Promise.all(contexts.map((context) => context.close()));
  }
}
