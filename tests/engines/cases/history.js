import { expect, open, route, test, until } from '../page/index.js';

const LIST = `<main at-state="{ page: 1, q: '' }" at-query="page; q: replace">
  <h1 at-text="page"></h1><input at-model="q"><a href="?page=5">five</a></main>`;

test('Back and Forward restore the state, and a reload keeps it', async () => {
  const page = await open(LIST, { path: '/list?utm=1#top' });
  page.scope('main').q = 'a&b 🍵';
  await page.idle();
  await page.click('a');
  expect(page.window.location.search + page.window.location.hash).toBe('?utm=1&page=5#top');
  page.window.history.back();
  await until(() => page.$('input').value === 'a&b 🍵');
  expect(page.texts('h1')).toEqual(['1']);
  page.window.history.forward();
  await until(() => page.texts('h1')[0] === '5');
  await page.reload();
  expect(page.texts('[aria-current=page]')).toEqual(['five']);
});

test('a change in each of 300 tasks stays within the limit on history writes', async () => {
  const page = await open(LIST, { path: '/list' });
  for (let key = 1; key <= 300; key++) {
    page.scope('main').q = `${key}`;
    await new Promise((resolve) => setTimeout(resolve));
  }
  await page.idle();
  expect(page.window.location.search).toBe('?q=300');
});

test('links load pages into an include, and Back brings the last one', async () => {
  await route('/one.html', '<title>One</title><h1>One</h1><a href="two.html">next</a>');
  await route('/two.html', '<title>Two</title><h1>Two</h1>');
  const page = await open(
    `<main at-state="{ page: 'one.html' }" at-query="page: navigate" at-bind="at-include: page"></main>`,
    { path: '/shell', csp: true },
  );
  await page.click('a');
  await until(() => page.document.title === 'Two');
  expect(page.document.activeElement).toBe(page.$('h1'));
  page.window.history.back();
  await until(() => page.document.title === 'One');
  expect(page.texts('h1')).toEqual(['One']);
});
