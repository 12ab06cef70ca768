import { expect, test } from './support/index.js';
import { HTMX_2, HTMX_4, TURBO } from './support/libraries.js';

const STATUS = `<output at-text="JSON.stringify([$form.pending, $form.done, $form.result, $form.error?.status, $form.error?.body, $form.errors])"></output>`;
const form = (fields = '', attributes = 'at-submit') =>
  `<form action="/send" method="post" ${attributes}>${fields}<button>Send</button>${STATUS}</form>`;
const sends = (server) => server.requests.filter(({ path }) => path === '/send');
const expectStatus = (page, ...status) =>
  expect(page.locator('output')).toHaveText(JSON.stringify(status));
const expectDone = (page, result) => expectStatus(page, false, true, result, null, null, {});
const FILE = { name: 'menü.txt', mimeType: 'text/plain', buffer: Buffer.from('Tea\n') };

test.beforeEach(({ server }) => server.route('/send', { id: 1 }));

const FIELDS = `<input name="action" value="é &+=🍵"><input name="method" value="x"><input name="elements">
  <textarea name="note">a\nb</textarea><input name="off" disabled><input type="checkbox" name="no">
  <select name="teas" multiple><option selected>a<option selected>b</select><input type="hidden" name="_charset_">
  <input type="file" name="menu"><input type="file" name="none"><button name="other" value="1">Other</button>`;

for (const [attributes, button = '<button id="go" name="go" value="now">Go</button>'] of [
  ['action="/send?a=1" method="POST"'],
  ['action="/send" method="post" enctype="multipart/form-data"'],
  ['action="/send" method="post" enctype="text/plain"'],
  ['action="/send?dropped=1#here"'],
  ['action="/send" method="put" enctype="multipart/form-data"'],
  [
    'action="/no"',
    '<button id="go" formaction="send" formmethod="post" formenctype="multipart/form-data">Go</button>',
  ],
]) {
  test(`sends what the browser sends for <form ${attributes}>`, async ({ open, page, server }) => {
    for (const [index, directive] of ['', 'at-submit'].entries()) {
      await open(
        `<form id="f" ${attributes} ${directive}>${FIELDS}${button}</form><input form="f" name="outside">`,
      );
      await page.setInputFiles('[name=menu]', FILE);
      await page.click('#go');
      await expect.poll(() => sends(server).length).toBe(index + 1);
      if (!directive) await page.waitForURL(/send/);
    }
    const [native, ours] = sends(server).map(({ method, url, headers, body }) =>
      JSON.stringify([method, url, headers['content-type'], body]).replace(
        /WebKitFormBoundary\w+/g,
        '',
      ),
    );
    expect(ours).toBe(native);
    expect([sends(server)[1].headers.accept, page.url()]).toEqual([
      'application/json, text/html;q=0.9, text/*;q=0.8, application/*;q=0.7',
      server.url(),
    ]);
  });
}

test('a server can parse the file that was sent', async ({ open, page, server }) => {
  server.route('/send', async ({ body, headers }) => {
    const file = (await new Response(body, { headers }).formData()).get('menu');
    return [file.name, await file.text()];
  });
  await open(form('<input type="file" name="menu">', 'at-submit enctype="multipart/form-data"'));
  await page.setInputFiles('input', FILE);
  await page.click('button');
  await expectDone(page, ['menü.txt', 'Tea\n']);
});

test('json sends an object, and refuses a file', async ({ open, page, server, errors }) => {
  server.route('/send', ({ body, headers }) => [headers['content-type'], JSON.parse(body)]);
  await open(
    form(
      `<input name="a" value="1"><input name="b" value="2"><input name="b" value="3"><input name="c[]" value="4"><input type="file" name="menu">`,
      'at-submit="json"',
    ),
  );
  await page.click('button');
  await expectDone(page, ['application/json', { a: '1', b: ['2', '3'], c: ['4'] }]);
  await page.setInputFiles('[type=file]', FILE);
  await page.click('button');
  expect((await errors.take(1))[0].message).toContain('JSON cannot hold the file in "menu"');
  await expectStatus(page, false, false, null, 0, '', {});
});

test('sends once while pending, then resets and tells the page, under the strict policy', async ({
  open,
  page,
  server,
}) => {
  let answer;
  server.route('/send', () => new Promise((resolve) => (answer = resolve)));
  const fields = `<input name="q" at-model="q"><p at-for="n in 1"><b at-if="$form.pending">…</b></p>
    <template at-portal="body"><s at-text="$form.result?.id"></s></template>`;
  await open(
    `<div at-state="{ q: '', id: 0 }" at-on="attune:sent: id = $event.detail.id">${form(fields, 'at-submit="reset"')}<i at-text="[q, id]"></i></div>`,
    { csp: true },
  );
  await page.fill('input', 'tea');
  await page.press('input', 'Enter');
  await expect(page.locator('b')).toBeVisible();
  await page.press('input', 'Enter');
  await expect.poll(() => answer).toBeDefined();
  answer({ id: 7 });
  await expectDone(page, { id: 7 });
  await expect(page.locator('i, s')).toHaveText([',7', '7']);
  expect(sends(server).map(({ body }) => body)).toEqual(['q=tea']);
});

const NAMED = `<input type="hidden" name="token"><input name="name"><input name="email" value="typed" aria-invalid="false">
  <input name="items[0][id]"><input type="checkbox" name="tags[]">`;

for (const [shape, status, errors, expected] of [
  [
    'Laravel',
    422,
    { 'items.0.id': ['A', 'B'], email: ['C'], 'tags.0': ['D'] },
    { 'items[0][id]': 'A', email: 'C', 'tags[]': 'D' },
  ],
  [
    'ASP.NET',
    400,
    { Email: ['A'], '$.items[0].id': ['B'], Order: ['C'] },
    { email: 'A', 'items[0][id]': 'B', Order: 'C' },
  ],
  [
    'Formspree',
    422,
    [
      { code: 'EMPTY', message: 'A' },
      { field: 'email', message: 'B' },
      { field: 'email', message: 'C' },
      null,
    ],
    { email: 'B' },
  ],
  [
    'plain strings',
    422,
    { token: 'A', email: '<b>B</b>', name: [] },
    { token: 'A', email: '<b>B</b>' },
  ],
]) {
  test(`shows errors in the shape of ${shape}, until the field is edited`, async ({
    open,
    page,
    server,
  }) => {
    server.route('/send', { errors }, { status });
    await open(form(NAMED, 'at-submit="reset"'));
    await page.click('button');
    await expectStatus(page, false, false, null, status, { errors }, expected);
    const email = page.locator('[name=email]');
    await expect(email).toBeFocused();
    await expect(email).toHaveValue('typed');
    await expect(email).toHaveAttribute('aria-invalid', 'true');

    await page.keyboard.type('!');
    const { email: _cleared, ...others } = expected;
    await expectStatus(page, false, false, null, status, { errors }, others);
    await expect(email).toHaveAttribute('aria-invalid', 'false');
    server.route('/send', 'OK');
    await page.click('button');
    await expectDone(page, 'OK');
    await expect(page.locator('[aria-invalid=true]')).toHaveCount(0);
  });
}

test('an error page, a redirect and no network', async ({ open, page, server, context }) => {
  await open(
    `<div at-state="{ heard: [] }" at-on="attune:failed: heard.push($event.detail.status)">${form()}<i at-text="heard"></i></div>`,
  );
  server.route('/send', '<h1>Oops</h1>', { status: 500 });
  await page.click('button');
  await expectStatus(page, false, false, null, 500, '<h1>Oops</h1>', {});
  server.route('/send', '', { status: 303, headers: { location: '/thanks' } });
  server.route('/thanks', 'Thanks');
  await page.click('button');
  await expectDone(page, 'Thanks');
  await context.setOffline(true);
  await page.click('button');
  await expectStatus(page, false, false, null, 0, '', {});
  await expect(page.locator('i')).toHaveText('500,0');
  expect(page.url()).toBe(server.url());
});

test('a submit that is prevented anywhere is not sent, and one that is only stopped is', async ({
  open,
  page,
  server,
  idle,
}) => {
  await open(`<main at-on="submit document prevent">${form()}</main>`);
  await page.click('button');
  await idle();
  expect(sends(server)).toEqual([]);
  await open(`<main at-on="submit stop">${form()}</main>`);
  await page.click('button');
  await expectDone(page, { id: 1 });
});

test('a form that its own handler removes is still sent', async ({ open, page }) => {
  await open(`<main at-state="{ on: true, id: 0 }" at-on="submit: on = false; attune:sent document: id = $event.detail.id">
    ${form('', 'at-submit at-if="on"')}<i at-text="id"></i></main>`);
  await page.click('button');
  await expect(page.locator('i')).toHaveText('1');
});

test('a button that closes a dialog is left to the browser', async ({ open, page, server }) => {
  await open(
    `<dialog open>${form('<button id="cancel" formmethod="dialog">Cancel</button>')}</dialog>`,
  );
  await page.click('#cancel');
  await expect(page.locator('dialog')).toBeHidden();
  expect(sends(server)).toEqual([]);
});

test('Turbo leaves the form alone, in a frame too', async ({ open, page, server }) => {
  for (const html of [form(), `<turbo-frame id="a">${form()}</turbo-frame>`]) {
    await open(html, { head: TURBO });
    await page.click('button');
    await expectDone(page, { id: 1 });
  }
  expect(sends(server)).toHaveLength(2);
});

for (const [version, head] of [
  [2, HTMX_2],
  [4, HTMX_4],
]) {
  test(`htmx ${version} alone sends a form that is its own`, async ({
    open,
    page,
    server,
    idle,
  }) => {
    server.route('/send', 'Swapped');
    await open(`${form('', 'at-submit hx-post="/send" hx-target="i"')}<i></i>`, { head });
    await page.click('button');
    await expect(page.locator('i')).toHaveText('Swapped');
    await idle();
    expect(sends(server).map(({ headers }) => headers['hx-request'])).toEqual(['true']);
  });
}

test('mistakes are explained', async ({ open, errors }) => {
  await open(
    '<button at-submit></button><form at-submit="/send"></form><form><p at-text="$form.done"></p></form>',
  );
  expect((await errors.take(3)).map(({ message }) => message)).toEqual([
    expect.stringContaining('Put at-submit on the <form> itself'),
    expect.stringContaining('"/send" is not an option'),
    expect.stringContaining('$form works only inside a <form at-submit>'),
  ]);
});
