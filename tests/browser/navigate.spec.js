// A page that `navigate` shows acts as a loaded one does: a failure is tried again, a field focused.
import { expect, test } from './support/index.js';

const APP = `<div at-state="{ page: 'home.html', day: '' }" at-query="page: navigate; day">
  <a href="hours.html">Hours</a> <a href="hours.html?day=mon">Monday</a> <a href="hours.html#end">End</a>
  <a href="home.html">Home</a><main at-bind="at-include: page"></main></div>`;

function failAtFirst(server, failures) {
  let asked = 0;
  server.route('/home.html', '<h1>Home</h1>');
  server.route('/hours.html', (_request, response) => {
    response.writeHead(++asked > failures ? 200 : 503, { 'content-type': 'text/html' });
    response.end('<h1>Hours</h1>');
  });
}

for (const link of ['Hours', 'Monday', 'End']) {
  test(`the link "${link}" tries a failed page again`, async ({ open, page, server, errors }) => {
    failAtFirst(server, 1);
    await open(APP);
    await page.click('text=Hours');
    await errors.take(1);
    await page.click(`text=${link}`);
    await expect(page.locator('h1')).toHaveText('Hours');
    await expect(page.locator('h1')).toBeFocused();
  });
}

test('Back tries a failed page again, and a link elsewhere does not', async ({
  open,
  page,
  server,
  errors,
  idle,
}) => {
  failAtFirst(server, 3);
  await open(APP);
  for (const link of ['Hours', 'Home', 'Hours', 'Monday']) {
    await page.click(`a:text("${link}")`);
    await idle();
  }
  expect(await errors.take(3)).toHaveLength(3);
  await page.goBack();
  await expect(page.locator('h1')).toHaveText('Hours');
});

test('a link that sets the same value tries the include of a tab again', async ({
  open,
  page,
  server,
  errors,
}) => {
  failAtFirst(server, 1);
  await open(
    `<div at-state="{ tab: 'home' }" at-query="tab"><a href="?tab=hours">Go</a>
      <p at-bind="at-include: tab + '.html'"></p></div>`,
    { path: '/?tab=hours' },
  );
  await errors.take(1);
  await page.click('a');
  await expect(page.locator('h1')).toHaveText('Hours');
});

for (const [name, html, link = 'Hours', app = APP] of [
  [
    'the first field that can take it',
    '<input autofocus hidden><input autofocus disabled><input id="it" autofocus><input autofocus>',
  ],
  ['a field in a branch', '<p at-if="true"><input id="it" autofocus></p>'],
  ['a field in an include of its own', '<div at-include="field.html"></div>'],
  [
    'a field of an outer part',
    '<p><input id="it" autofocus></p>',
    'Hours',
    APP.replace('at-include: page', "at-include: page + ';;outer'"),
  ],
  ['the anchor, and not the field', '<input autofocus><a name="end" id="it">End</a>', 'End'],
]) {
  test(`a new page gives the focus to ${name}`, async ({ open, page, server }) => {
    server.route('/home.html', '<h1>Home</h1>');
    server.route('/field.html', '<input id="it" autofocus>');
    server.route('/hours.html', `<h1>Hours</h1>${html}`);
    await open(app);
    await page.click(`text=${link}`);
    await expect(page.locator('#it')).toBeFocused();
  });
}

for (const [path, current] of [
  ['/blog/', ['/blog', '/blog/', '/blog/index.html']],
  ['/blog', ['/blog', '/blog/', '/blog/index.html', '/blog.html']],
  ['/blog.html', ['/blog', '/blog.html']],
]) {
  test(`at-current knows the other names of ${path}`, async ({ open, page }) => {
    const links = ['/', '/blog', '/blog/', '/blog/index.html', '/blog.html', '/blogs', '/blog/a'];
    await open(`<nav at-current>${links.map((to) => `<a href="${to}">${to}</a>`).join('')}</nav>`, {
      path,
    });
    await expect(page.locator('[aria-current]')).toHaveText(current);
  });
}
