// With `at-query="page: navigate"`, pages behave as they do when the browser loads them.
import { expect, open, route, test, until } from '../page/index.js';

const GAP = '<div style="height: 3000px"></div>';
const pageOf = (title, content = '') => `<title>${title}</title><h1>${title}</h1>${content}`;
const addressOf = ({ window: { location } }) => location.pathname + location.search + location.hash;
const shows = (page, title) => until(() => page.texts('h1')[0] === title);
const isScrolledTo = (page, top) => until(() => Math.round(page.window.scrollY) === top);

async function openSite(links, { folder = '/', path = '/shell', head } = {}) {
  await route(`${folder}home.html`, pageOf('Home', GAP));
  await route(
    `${folder}long.html`,
    pageOf('Long', `${GAP}<a name="thé">Tea</a>${GAP}<p id="end">End</p>${GAP}`),
  );
  await route(`${folder}outer.html`, pageOf('Outer', '<div at-include="inner.html"></div>'));
  await route(`${folder}inner.html`, `${GAP}<p id="deep">Deep</p>${GAP}`);
  return open(
    `<nav style="position: fixed; top: 0; right: 40px">${links}</nav>
    <main at-state="{ page: 'home.html' }" at-query="page: navigate" at-bind="at-include: page"></main>`,
    { path, head },
  );
}

const isAtTop = (page, selector) =>
  until(() => Math.abs(page.$(selector).getBoundingClientRect().top) < 2);

test('a change of state survives a change of the hash in the same handler', async () => {
  const page = await open(`<p at-state="{ page: 1 }" at-query="page" at-text="page"></p>`, {
    path: '/list',
  });
  page.scope('p').page = 2;
  page.window.location.hash = 'results';
  await until(() => addressOf(page) === '/list?page=2#results');
  expect(page.texts('p')).toEqual(['2']);
});

test('a reload keeps the scroll position, also in a page that grows by an include', async () => {
  const page = await openSite('', { path: '/shell?page=outer.html#deep' });
  await isAtTop(page, '#deep');
  await page.idle();
  page.window.scrollTo(0, 1234);
  await page.reload();
  await isScrolledTo(page, 1234);
});

test('after a reload, each entry gets its own scroll position back', async () => {
  const page = await openSite(
    '<a id="home" href="home.html">Home</a> <a id="long" href="long.html">Long</a>',
  );
  for (const [top, link, title] of [
    [700, '#long', 'Long'],
    [4000, '#home', 'Home'],
    [900, '#long', 'Long'],
  ]) {
    page.window.scrollTo(0, top);
    await page.click(link);
    await shows(page, title);
    await isScrolledTo(page, 0);
  }
  await page.reload();
  for (const [title, top] of [
    ['Home', 900],
    ['Long', 4000],
    ['Home', 700],
  ]) {
    page.window.history.back();
    await shows(page, title);
    await isScrolledTo(page, top);
  }
});

test('a hash finds an <a name>, makes it the :target, and keeps Back and Forward', async () => {
  const page = await openSite(
    '<a id="tea" href="long.html#thé">Tea</a> <a id="last" href="long.html#end">End</a>',
  );
  await page.click('#tea');
  await shows(page, 'Long');
  await isAtTop(page, '[name]');
  expect(page.texts(':target')).toEqual(['Tea']);
  expect(page.document.activeElement).toBe(page.$('[name]'));

  const hashes = [];
  page.window.addEventListener('hashchange', () => hashes.push(page.window.location.hash));
  await page.click('#last');
  await isAtTop(page, '#end');
  await until(() => hashes.join() === '#end');
  page.window.history.go(-2);
  await shows(page, 'Home');
  page.window.history.forward();
  await shows(page, 'Long');
  await isAtTop(page, '[name]');
  page.window.history.forward();
  await until(() => addressOf(page) === '/shell?page=long.html#end');
});

test('a link to the page that is shown goes to its top', async () => {
  const page = await openSite('<a href="long.html">Long</a>', {
    path: '/shell?page=long.html#end',
  });
  await isAtTop(page, '#end');
  await page.click('nav a');
  await isScrolledTo(page, 0);
  expect(addressOf(page)).toBe('/shell?page=long.html');
});

test('links work under a <base>', async () => {
  const page = await openSite('<a href="long.html">Long</a>', {
    folder: '/site/',
    head: '<base href="/site/">',
  });
  await page.click('nav a');
  await shows(page, 'Long');
  expect(addressOf(page)).toBe('/shell?page=long.html');
});

for (const attribute of ['target="_self"', 'rel="external"']) {
  test(`a link with ${attribute} loads its page`, async () => {
    const page = await openSite(`<a href="long.html" ${attribute}>Long</a>`);
    await page.navigate(() => page.$('nav a').click());
    expect(addressOf(page)).toBe('/long.html');
  });
}
