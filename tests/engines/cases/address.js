// `at-current`, `$location` and `$go` follow the page's address, whatever changes it.
import { expect, open, route, test, until } from '../page/index.js';

const shows = (page, selector, text) => until(() => page.texts(selector).join() === text);

test('$location follows a hash, $go, at-query and Back', async () => {
  const page = await open(
    `<main at-state="{ n: 1 }" at-query="n"><p at-text="$location.search + $location.hash"></p>
    <a href="#one">One</a> <button id="go" at-on="click: $go('#two')">Two</button>
    <button id="more" at-on="click: n++">More</button></main>`,
    { path: '/list', csp: true },
  );
  for (const [selector, address] of [
    ['a', '#one'],
    ['#go', '#two'],
    ['#more', '?n=2#two'],
  ]) {
    await page.click(selector);
    await shows(page, 'p', address);
  }
  page.window.history.back();
  await shows(page, 'p', '#two');
});

test('$go loads a page, by the <base>', async () => {
  await route('/site/thanks.html', '<h1>Thanks</h1>');
  const page = await open(`<button at-on="click: $go('thanks.html')">Send</button>`, {
    head: '<base href="/site/">',
  });
  await page.navigate(() => page.$('button').click());
  expect(page.texts('h1')).toEqual(['Thanks']);
});

test('at-current marks a link that an include brings', async () => {
  await route('/parts/menu.html', '<a href="../" class="on">Home</a><a href="../tea">Tea</a>');
  const page = await open('<nav at-current="on" at-include="parts/menu.html"></nav>', {
    path: '/tea.html',
    csp: true,
  });
  await shows(page, '.on[aria-current=page]', 'Tea');
  expect(page.texts('.on')).toEqual(['Tea']);
});

test('at-current follows the pages of navigate, and Back', async () => {
  for (const name of ['a', 'b']) await route(`/${name}.html`, `<h1>${name}</h1>`);
  const page = await open(
    `<nav at-current="on"><a href="a.html">A</a> <a id="b" href="b.html">B</a></nav>
    <main at-state="{ page: 'a.html' }" at-query="page: navigate" at-bind="at-include: page"></main>`,
    { path: '/shell' },
  );
  await shows(page, '.on[aria-current=page]', 'A');
  await page.click('#b');
  await shows(page, '.on, [aria-current]', 'B');
  page.window.history.back();
  await shows(page, '.on, [aria-current]', 'A');
});
