// Drives the recipes, by keyboard and under the strict policy.
import { expect, STRICT_CSP } from './support/index.js';
import { expectAccessiblePiece, press, STYLESHEET, test } from './support/recipes.js';

/** Notes whether anything on the page has moved, by CSS or by script. */
function watchMotion() {
  const { animate } = Element.prototype;
  Element.prototype.animate = function (...args) {
    window.hasMoved = true;
    return animate.apply(this, args);
  };
  addEventListener('transitionrun', () => (window.hasMoved = true));
}

/** Runs a recipe that moves twice: it must move, except for a visitor who prefers that it does not. */
function testMoving(name, run) {
  for (const reducedMotion of ['no-preference', 'reduce']) {
    test(`${name}, motion: ${reducedMotion}`, async ({ page, example }) => {
      await page.emulateMedia({ reducedMotion });
      await page.addInitScript(watchMotion);
      await run({ page, example });
      expect(await page.evaluate(() => !!window.hasMoved)).toBe(reducedMotion !== 'reduce');
    });
  }
}

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }));

testMoving('accordion', async ({ page, example }) => {
  await example('Accordion');
  const answers = page.getByRole('paragraph');
  await expect(answers).toHaveCount(0);
  await press(page, 'Tab', 'Enter');
  await expect(answers).toHaveText([/within a week/]);
  await expectAccessiblePiece(page);

  await press(page, 'Tab', 'Space');
  await expect(answers).toHaveText([/thirty days/]);
  await expect(page.getByRole('button', { expanded: true })).toBeFocused();
  await press(page, 'Space');
  await expect(answers).toHaveCount(0);
});

test('modal dialog', async ({ page, example }) => {
  await example('Modal dialog');
  await press(page, 'Tab', 'Enter');
  await expect(page.getByRole('button', { name: 'Keep it' })).toBeFocused();
  await expectAccessiblePiece(page);

  await press(page, 'Escape');
  await expect(page.getByRole('button', { name: 'Delete the draft' })).toBeFocused();
  await expect(page.getByRole('status')).toBeEmpty();

  await press(page, 'Enter');
  await expect(page.locator(':modal')).toBeVisible();
  await page.mouse.click(5, 400);
  await expect(page.getByRole('dialog')).toBeHidden();

  await press(page, 'Enter', 'Tab', 'Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('status')).toHaveText('The draft is deleted.');
});

test('modal dialog, after a double click', async ({ page, example }) => {
  await example('Modal dialog');
  const opener = page.getByRole('button', { name: 'Delete the draft' });
  await opener.dblclick();
  await expect(page.getByRole('button', { name: 'Keep it' })).toBeFocused();

  // The second click may land on a button of the dialog.
  const { x, y } = await page.getByRole('button', { name: 'Delete', exact: true }).boundingBox();
  await press(page, 'Escape');
  await opener.evaluate(
    ({ style }, [x, y]) =>
      Object.assign(style, { position: 'fixed', left: `${x}px`, top: `${y}px` }),
    [x, y],
  );
  await page.mouse.dblclick(x + 8, y + 8);
  await expect(page.getByRole('dialog')).toBeVisible();
  await expect(page.getByRole('status')).toBeEmpty();
});

test('lightbox', async ({ page, example, server }) => {
  await example('Lightbox');
  const [box, picture] = [page.getByRole('dialog'), page.locator('dialog img')];
  await press(page, 'Tab', 'Enter', 'ArrowLeft');
  await expect(picture).toHaveAttribute('alt', 'The sun');
  await expect(picture).toHaveJSProperty('naturalWidth', 400);
  await expectAccessiblePiece(page);
  await press(page, 'ArrowRight', 'ArrowRight');
  await expect(picture).toHaveAttribute('src', server.url('/night.svg'));
  await press(page, 'Escape');
  await expect(page.getByRole('link').first()).toBeFocused();

  await page
    .getByRole('link')
    .last()
    .evaluate((link) => (link.href = 'gone.svg'));
  await page.getByRole('link').last().dblclick();
  await expect(box.getByRole('status')).toHaveText('This picture did not load.');
  await box.getByText('Previous').click();
  await expect(box.getByRole('status')).toBeEmpty();
  await page.mouse.click(5, 400);
  await expect(box).toBeHidden();
});

test('dropdown', async ({ page, example }) => {
  await example('Dropdown');
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement('input'), { ariaLabel: 'Next' })),
  );
  const [toggle, links] = [page.getByRole('button'), page.getByRole('link')];
  await expect(toggle).toHaveAttribute('aria-expanded', 'false');

  await press(page, 'Tab', 'Enter', 'Tab');
  await expect(links.first()).toBeFocused();
  await expect(toggle).toHaveAttribute('aria-expanded', 'true');
  await expectAccessiblePiece(page);

  await press(page, 'Escape');
  await expect(links).toHaveCount(0);
  await expect(toggle).toBeFocused();

  await press(page, 'Space', 'Tab', 'Tab', 'Tab');
  await expect(links.last()).toBeFocused();
  await press(page, 'Tab');
  await expect(links).toHaveCount(0);

  await toggle.click();
  await expect(links).toHaveCount(3);
  await page.mouse.click(600, 400);
  await expect(links).toHaveCount(0);
});

test('anchored dropdown, twice on a page', async ({ page, example }) => {
  await example('Anchored dropdown', (html) => html + html);
  const [toggles, menu] = [
    page.getByRole('button', { name: 'Sort' }),
    page.locator(':popover-open'),
  ];
  await press(page, 'Tab', 'Enter', 'Tab');
  await expect(menu.getByText('Newest')).toBeFocused();
  const [button, below] = [await toggles.first().boundingBox(), await menu.boundingBox()];
  expect(below.x).toBeCloseTo(button.x, 0);
  expect(below.y).toBeCloseTo(button.y + button.height + 4, 0);
  await expectAccessiblePiece(page);

  await press(page, 'Tab', 'Enter');
  await expect(toggles).toHaveText(['Sort: Cheapest', 'Sort: Newest']);
  await expect(toggles.first()).toBeFocused();
  await press(page, 'Enter', 'Tab', 'Escape');
  await expect(menu).toHaveCount(0);
  await press(page, 'Enter', 'Tab', 'Tab', 'Tab', 'Tab');
  await expect(toggles.last()).toBeFocused();
  await expect(menu).toHaveCount(0);

  await toggles
    .last()
    .evaluate(({ style }) => Object.assign(style, { position: 'fixed', bottom: 0 }));
  await press(page, 'Enter');
  expect((await menu.boundingBox()).y).toBeLessThan((await toggles.last().boundingBox()).y);
  await press(page, 'Tab', 'Tab', 'Tab', 'Enter');
  await expect(toggles).toHaveText(['Sort: Cheapest', 'Sort: Best rated']);
});

test('hamburger menu', async ({ page, example }) => {
  await page.setViewportSize({ width: 375, height: 600 });
  await example('Hamburger menu');
  const [toggle, links] = [page.getByRole('button'), page.getByRole('link')];
  await expect(links).toHaveCount(0);
  await press(page, 'Tab', 'Enter', 'Tab');
  await expect(links.first()).toBeFocused();
  await expectAccessiblePiece(page);
  await press(page, 'Escape');
  await expect(links).toHaveCount(0);
  await expect(toggle).toBeFocused();

  await press(page, 'Enter', 'Tab', 'Enter');
  await expect(page).toHaveURL(/#shop/);
  await expect(links).toHaveCount(0);

  await page.setViewportSize({ width: 1000, height: 600 });
  await expect(links).toHaveCount(3);
  await expect(toggle).toHaveCount(0);
});

test('tabs', async ({ page, example }) => {
  await example('Tabs');
  const steps = [
    ['Tab', 'Details'],
    ['ArrowRight', 'Delivery'],
    ['End', 'Returns'],
    ['ArrowRight', 'Details'],
    ['ArrowLeft', 'Returns'],
    ['Home', 'Details'],
  ];
  for (const [key, name] of steps) {
    await press(page, key);
    await expect(page.getByRole('tab', { name, selected: true })).toBeFocused();
    await expect(page.getByRole('tabpanel')).toHaveAccessibleName(name);
  }
  // Alt and Left is the browser's Back.
  await page.evaluate(() =>
    addEventListener('keydown', (event) => (window.isTaken = event.defaultPrevented)),
  );
  await press(page, 'Alt+ArrowLeft');
  expect(await page.evaluate(() => window.isTaken)).toBe(false);
  await expect(page.getByRole('tab', { name: 'Details', selected: true })).toBeFocused();
  await press(page, 'Tab');
  await expect(page.getByRole('tabpanel')).toBeFocused();
  await expectAccessiblePiece(page);
});

testMoving('toast', async ({ page, example }) => {
  await page.clock.install();
  await example('Toast');
  const toasts = page.getByRole('log').locator('p');
  await press(page, 'Tab', 'Enter');
  await expect(toasts).toHaveText(['Added to your basket.']);
  await expectAccessiblePiece(page);
  await page.clock.fastForward(5000);
  await expect(toasts).toHaveCount(0);

  await press(page, 'Enter', 'Enter');
  await expect(toasts).toHaveCount(2);
  await press(page, 'Escape');
  await expect(toasts).toHaveCount(0);
  await expect(page.getByRole('button')).toBeFocused();
});

test('contact form', async ({ page, example, server }) => {
  await example('Contact form');
  const [email, message] = [page.getByLabel('Email'), page.getByLabel('Message')];
  const [button, status] = [
    page.getByRole('button'),
    page.getByRole('status').getByRole('paragraph'),
  ];
  server.route('/contact', { errors: { message: ['Say a little more.'] } }, { status: 422 });
  await press(page, 'Tab', ...'a@b.c', 'Tab', ...'Hi', 'Tab', 'Enter');
  await expect(message).toBeFocused();
  await expect(message).toHaveAccessibleDescription('Say a little more.');
  await expect(status).toHaveText(['Your message was not sent.']);
  await expectAccessiblePiece(page);

  const asked = new Promise((resolve) => {
    server.route('/contact', () => new Promise((reply) => resolve(reply)));
  });
  await press(page, 'End', 'm', 'Tab', 'Enter', 'Enter');
  await expect(button).toHaveText('Sending…');
  await expect(message).toHaveAccessibleDescription('');
  const reply = await asked;
  reply({ ok: true });
  await expect(status).toHaveText([/Thank you/]);
  await expect(email).toHaveValue('');
  await expect(button).toBeFocused();
  const sent = server.requests.filter(({ method }) => method === 'POST').map(({ body }) => body);
  expect(sent).toEqual(['email=a%40b.c&message=Hi', 'email=a%40b.c&message=Him']);
});

test('live search', async ({ page, example }) => {
  await example('Live search');
  await press(page, 'Tab', 'a', 'P');
  await expect(page.getByRole('listitem')).toHaveText(['Apple', 'Apricot', 'Grape']);
  await expect(page.getByRole('status')).toHaveText('3 found');
  await expectAccessiblePiece(page);
  await press(page, 'x');
  await expect(page.getByRole('status')).toHaveText('Nothing found');
  await press(page, 'Escape');
  await expect(page.getByRole('listitem')).toHaveCount(6);
});

test('filter by category', async ({ page, example, server }) => {
  await example('Filter by category');
  await expect(page.getByRole('option')).toHaveText(['All', 'Black', 'Green']);
  await page.getByLabel('Kind').selectOption('Black');
  await expect(page.getByRole('listitem')).toHaveText(['Assam', 'Keemun']);
  await expectAccessiblePiece(page);
  await page.getByLabel('Kind').selectOption('All');
  await expect(page.getByRole('listitem')).toHaveCount(3);

  server.route('/menu.json', '', { status: 500 });
  await page.reload();
  await expect(page.getByRole('alert')).toHaveText(/did not load/);
});

test('cart', async ({ page, example, server, idle }) => {
  await example('Cart');
  const lines = page.locator('li span');
  await press(page, 'Tab', 'Enter', 'Enter', 'Tab', 'Space');
  await expect(lines).toHaveText(['2 × Assam', '1 × Sencha']);
  await expect(page.getByRole('status')).toHaveText('Total: €15.20');
  await expectAccessiblePiece(page);
  await page.getByLabel('Remove Assam').dblclick();
  await expect(lines).toHaveText(['1 × Sencha']);
  await expect(page.getByRole('heading')).toBeFocused();
  await idle();

  server.route('/products.json', '', { status: 500 });
  await page.reload();
  await expect(page.getByRole('alert')).toHaveText(/did not load/);
  await expect(page.getByRole('status')).toBeEmpty();
  server.route('/products.json', [{ id: 'sencha', name: 'Sencha', cents: 700 }]);
  await page.reload();
  await expect(page.getByRole('status')).toHaveText('Total: €7.00');
  // After the last line, the second click lands on no button.
  await page.getByLabel('Remove Sencha').dblclick();
  await expect(page.getByRole('status')).toHaveText('It is empty.');
  await expect(page.locator('body :focus')).toHaveCount(1);
});

test('pagination', async ({ page, example, server }) => {
  await example('Pagination');
  const [items, current] = [page.getByRole('listitem'), page.locator('[aria-current=page]')];
  await expect(current).toHaveText('1');
  await press(page, 'Tab', 'Tab', 'Enter');
  await expect(items).toHaveText(['Keemun', 'Matcha', 'Oolong']);
  await expect(current).toHaveText('2');
  await expect(current).toBeFocused();
  await expect(page).toHaveURL(server.url('/?page=2'));
  await expectAccessiblePiece(page);
  await page.goBack();
  await expect(page.getByRole('status')).toHaveText('Page 1 of 3');
  expect(server.requests.filter(({ path }) => path === '/')).toHaveLength(1);

  for (const [asked, shown] of Object.entries({ 99: 3, '-1': 1, 2.5: 2, abc: 1 })) {
    await page.goto(server.url(`/?page=${asked}`));
    await expect(page.getByRole('status')).toHaveText(`Page ${shown} of 3`);
    await expect(current).toHaveText(String(shown));
  }
});

test('copy to clipboard', async ({ page, context, example }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await example('Copy to clipboard');
  await press(page, 'Tab', 'Enter');
  await expect(page.getByRole('status')).toHaveText('Copied.');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('SPRING-10');
  await expectAccessiblePiece(page);
  await page.getByRole('button').blur();
  await expect(page.getByRole('status')).toBeEmpty();

  // As on a page that is not secure.
  await page.evaluate(() => delete Navigator.prototype.clipboard);
  await page.getByRole('button').press('Space');
  await expect(page.getByRole('status')).toHaveText('Select the code to copy it.');
});

testMoving('header that shrinks on scroll', async ({ page, example }) => {
  await example('Header that shrinks on scroll');
  const header = page.getByRole('banner');
  const placeOfContent = () => page.getByRole('heading').evaluate((title) => title.offsetTop);
  const place = await placeOfContent();
  await expect(header).toHaveCSS('height', '96px');
  await press(page, 'PageDown');
  await expect(header).toHaveCSS('height', '48px');
  await expect(header).toBeInViewport();
  expect(await placeOfContent()).toBe(place);
  await expectAccessiblePiece(page);
  await press(page, 'Home');
  await expect(header).toHaveCSS('height', '96px');
});

test('shared header with the current link', async ({ page, open, recipe }) => {
  const html = recipe('Shared header with the current link');
  const options = { head: STYLESHEET, csp: true };
  open.serve('/repairs.html', html, options);
  open.serve('/blog/', html.replace('header.html', '../header.html'), options);
  await open(html, options);
  const current = page.locator('.active[aria-current=page]');
  await expect(current).toHaveText('Home');
  await expectAccessiblePiece(page);

  await press(page, 'Tab', 'Tab', 'Tab', 'Enter');
  await expect(current).toHaveText('Blog');
  await press(page, 'Tab', 'Tab', 'Enter');
  await expect(current).toHaveText('Repairs');
});

test.describe('dark mode', () => {
  const [LIGHT, DARK] = ['rgb(255, 255, 255)', 'rgb(21, 24, 27)'];

  function servePage(server, html) {
    const text = html.replace('attune.min.js', '/lib/$&').replace('</head>', `${STYLESHEET}$&`);
    server.route('/', text, { headers: { 'content-security-policy': STRICT_CSP } });
  }

  /** Notes the page's colour in each frame that the browser draws. */
  function watchFrames() {
    window.colours = new Set();
    requestAnimationFrame(function note() {
      if (document.body) window.colours.add(getComputedStyle(document.body).backgroundColor);
      requestAnimationFrame(note);
    });
  }

  /** Chooses the dark theme, and loads the page again with a script that comes only on request. */
  async function reloadWithLateScript({ page, server, idle }, html) {
    servePage(server, html);
    await page.goto(server.url('/'));
    await page.getByLabel('Dark').check();
    await idle();
    let sendScript;
    await page.route('**/attune.min.js', (route) => {
      sendScript = () => route.continue();
    });
    await page.addInitScript(watchFrames);
    await page.reload({ waitUntil: 'commit' });
    await expect.poll(() => sendScript).toBeDefined();
    return sendScript;
  }

  const coloursOf = (page) => page.evaluate(() => [...window.colours]);
  const isStyled = () => document.readyState === 'interactive' && document.styleSheets.length > 0;

  test('follows the system, and then the choice', async ({ page, server, recipe, idle }) => {
    const body = page.locator('body');
    servePage(server, recipe('Dark mode'));
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.goto(server.url('/'));
    await expect(body).toHaveCSS('background-color', DARK);

    await press(page, 'Tab', 'ArrowRight');
    await expect(body).toHaveCSS('background-color', LIGHT);

    await page.emulateMedia({ colorScheme: 'light' });
    await press(page, 'ArrowRight');
    await idle();
    await page.reload();
    await expect(page.getByLabel('Dark')).toBeChecked();
    await expect(body).toHaveCSS('background-color', DARK);
    await expectAccessiblePiece(page);
  });

  test('draws no light frame, though the script is last', async ({
    page,
    server,
    recipe,
    idle,
  }) => {
    const sendScript = await reloadWithLateScript({ page, server, idle }, recipe('Dark mode'));
    await expect.poll(() => page.evaluate(isStyled)).toBe(true);
    await sendScript();
    await expect.poll(() => coloursOf(page)).toEqual([DARK]);
  });

  test('does flash with defer alone', async ({ page, server, recipe, idle }) => {
    const html = recipe('Dark mode').replace(' blocking="render"', '');
    const sendScript = await reloadWithLateScript({ page, server, idle }, html);
    await expect.poll(() => coloursOf(page)).toEqual([LIGHT]);
    await sendScript();
    await expect.poll(() => coloursOf(page)).toEqual([LIGHT, DARK]);
  });
});
