// What a visitor does before, during and after a form's request.
import { readFileSync } from 'node:fs';
import { test as base, documentOf, expect } from './support/index.js';

const STATE = `<output at-text="$form.pending ? 'pending' : $form.done ? 'done' : $form.error ? 'failed' : 'idle'"></output>`;
const form = (options, fields, more = '') =>
  `<form action="/send" method="post" at-submit="${options}" ${more}>${fields}<button id="send">Send</button>${STATE}</form>`;
const expectState = (page, state) => expect(page.locator('output')).toHaveText(state);
const FILE = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('Tea') };
const MULTIPART = 'enctype="multipart/form-data"';

const test = base.extend({
  /** Holds each request to /send. `answer(body, status)` waits for the next, and gives what it sent. */
  async answer({ server }, use) {
    const waiting = [];
    server.route(
      '/send',
      (request, response) => new Promise((resolve) => waiting.push({ request, response, resolve })),
    );
    await use(async (body = {}, status = 200) => {
      await expect.poll(() => waiting.length).toBeGreaterThan(0);
      const { request, response, resolve } = waiting.shift();
      response.statusCode = status;
      resolve(body);
      return request.body;
    });
  },
});

test('reset clears what was sent, and keeps what came since', async ({ open, page, answer }) => {
  const fields = `<input name="sent"><input id="text" name="text" at-model="text"><input type="file" name="file">
    <input type="radio" name="r" value="a" checked><input type="radio" name="r" value="b">
    <select name="s"><option>a<option>b</select><b at-text="text"></b>`;
  await open(form('reset', fields, `at-state="{ text: '' }"`));
  await page.fill('[name=sent]', 'Hello');
  await page.click('#send');
  await page.check('[value=b]');
  await page.selectOption('select', 'b');
  await page.setInputFiles('[type=file]', FILE);
  await page.fill('#text', 'ac');
  await page.keyboard.press('ArrowLeft');
  await answer();
  await expectState(page, 'done');
  await page.keyboard.type('b');
  await expect(page.locator('b')).toHaveText('abc');
  await page.click('#send');
  expect(await answer()).toBe('sent=&text=abc&file=a.txt&r=b&s=b');
});

test('an autosave ends with the last edit, and a second press is not sent', async ({
  open,
  page,
  server,
  answer,
  idle,
}) => {
  const fields = `<input id="a" name="a" at-on="input: $el.form.requestSubmit()"><input id="b" name="b">
    <input name="c" value="1" at-bind="disabled: $form.pending">`;
  await open(form('', fields));
  await page.locator('#a').pressSequentially('tea');
  expect(await answer({}, 500)).toBe('a=t&b=&c=1');
  await page.fill('#b', 'x');
  await page.press('#b', 'Enter');
  await page.click('#send');
  await expectState(page, 'pending');
  expect(await answer()).toBe('a=tea&b=&c=1');
  await expectState(page, 'done');

  // An edit that is undone needs no request.
  await page.locator('#a').pressSequentially('12');
  await page.keyboard.press('Backspace');
  await answer();
  await idle();
  expect(server.requests.filter(({ method }) => method === 'POST')).toHaveLength(3);
});

test('the last edit is sent though the form has gone', async ({ open, page, answer }) => {
  await open(form('', '<input name="a">', 'at-on="input: $el.requestSubmit()"'));
  await page.locator('input').pressSequentially('ab');
  await page.evaluate(() => document.forms[0].remove());
  expect([await answer(), await answer()]).toEqual(['a=a', 'a=ab']);
});

test('an error goes with its value, and spares a visitor who has typed on', async ({
  open,
  page,
  answer,
}) => {
  await open(
    form('', '<input name="a"><input name="b"><p at-text="Object.keys($form.errors)"></p>'),
  );
  await page.click('#send');
  await page.fill('[name=b]', 'new');
  await answer({ a: ['No.'], b: ['No.'] }, 400);
  await expect(page.locator('p')).toHaveText('a');
  await expect(page.locator('[name=b]')).toBeFocused();
  await page.evaluate(() => (document.forms[0].a.value = 'by a script'));
  await expect(page.locator('p')).toBeEmpty();
  await expect(page.locator('[aria-invalid]')).toHaveCount(0);
});

test('nothing in a page that refuses loads or runs, under the strict policy', async ({
  open,
  page,
  server,
  answer,
}) => {
  await open(form('reset', '<input name="a">'), { csp: true });
  await page.click('#send');
  const error = `<p class="error" style="color: red" at-text="1">No.<img src="/pixel" onerror="alert(1)"><script>alert(1)</script></p>`;
  await answer(
    documentOf(form('', `<input name="a">${error.replace('at-text', 'at-init')}`), {
      head: '<style>p { margin: 0 }</style>',
    }),
  );
  await expect(page.locator('input')).toHaveAccessibleDescription('No.');
  await expect(page.locator('input')).toBeFocused();
  await page.keyboard.type('x');
  await expect(page.getByText('No.')).toHaveCount(0);
  expect(server.requests.map(({ path }) => path)).not.toContain('/pixel');
});

test('cancel leaves the form neither done nor failed', async ({ open, page, server, answer }) => {
  const cancel =
    '<input type="file" name="f"><button type="button" id="cancel" at-on="click: $form.cancel()">Stop</button>';
  for (const bar of ['', '<i at-text="$form.progress"></i>']) {
    await open(
      form(
        'reset',
        cancel + bar,
        `${MULTIPART} at-on="attune:sent: $el.remove(); attune:failed: $el.remove()"`,
      ),
    );
    await page.setInputFiles('input', FILE);
    await page.click('#send');
    await expect.poll(() => server.requests.at(-1).path).toBe('/send');
    await Promise.all([page.waitForEvent('requestfailed'), page.click('#cancel')]);
    await answer();
    await expectState(page, 'idle');
    await expect(page.locator('input')).toHaveValue(/a.txt/);
  }
});

test('an upload is watched only where the page reads its progress', async ({
  open,
  page,
  answer,
}) => {
  for (const [bar, transport] of [
    ['', 'fetch'],
    ['<i at-if="$form.pending" at-text="$form.progress"></i>', 'xhr'],
  ]) {
    await open(
      form('', `<input type="file" name="f"><b at-text="$form.errors.f"></b>${bar}`, MULTIPART),
    );
    await page.setInputFiles('input', FILE);
    const [request] = await Promise.all([page.waitForRequest('**/send'), page.click('#send')]);
    expect(request.resourceType()).toBe(transport);
    if (bar) await expect(page.locator('i')).toHaveText('1');
    expect(await answer({ f: ['Too small.'] }, 422)).toContain('Tea');
    await expect(page.locator('b')).toHaveText('Too small.');
  }
});

test('follow goes where a redirect led, but not to log in', async ({ open, page, server }) => {
  const redirectTo = (location) =>
    server.route('/send', '', { status: 303, headers: { location } });
  server.route('/login', '<h1>Log in</h1>');
  server.route('/thanks', '<h1>Thanks</h1>');
  await open(form('follow', '<a at-bind="href: $form.error?.url">Log in</a>'));
  server.route('/send', {});
  await page.click('#send');
  await expectState(page, 'done');
  redirectTo('/login');
  await page.click('#send');
  await expect(page.locator('a')).toHaveAttribute('href', server.url('/login'));
  redirectTo('/thanks');
  await page.click('#send');
  await expect(page).toHaveURL(server.url('/thanks'));
});

test('follow loads the same page anew after a watched upload', async ({ open, page, server }) => {
  const html = form(
    'follow',
    '<input type="file" name="f"><i at-text="$form.progress"></i>',
    MULTIPART,
  );
  await open(html, { path: '/send' });
  server.route('/send', ({ method }, response) =>
    method === 'POST' ? response.writeHead(303, { location: '/send' }).end() : '<h1>Stored</h1>',
  );
  await page.setInputFiles('input', FILE);
  await page.click('#send');
  await expect(page.locator('h1')).toHaveText('Stored');
});

test('an attachment is saved whole, under its name', async ({ open, page, server }) => {
  const bytes = Buffer.from([0, 255, 128, 10]);
  await open(form('', ''), { csp: true });
  for (const [header, name] of [
    [`attachment; filename="a.bin"; filename*=UTF-8''gr%C3%BCn.bin`, 'grün.bin'],
    ['Attachment; filename=50%.bin', '50%.bin'],
    ['attachment; filename="a; b.bin"', 'a; b.bin'],
    ['attachment', 'send'],
  ]) {
    const headers = { 'content-type': 'application/octet-stream', 'content-disposition': header };
    server.route('/send', bytes, { headers });
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#send')]);
    expect([download.suggestedFilename(), readFileSync(await download.path())]).toEqual([
      name,
      bytes,
    ]);
    await expectState(page, 'done');
  }
});

test('validate shows the messages of the browser, and sends only a valid form', async ({
  open,
  page,
  answer,
}) => {
  const fields = `<input name="a" required><p at-text="$form.errors.a"></p><input name="b" type="email">
    <input type="radio" name="r" required><input type="radio" name="r"><input name="off" required disabled>
    <button id="draft" formnovalidate>Draft</button>`;
  await open(
    form(
      'validate',
      fields,
      `at-state="{ heard: 0 }" at-on="submit: heard++" at-bind="data-heard: heard"`,
    ),
  );
  const [own, printed] = [page.locator('p'), page.locator('.attune-message')];
  await page.focus('[name=a]');
  await page.keyboard.press('Tab');
  await expect(own).toHaveText(
    await page.locator('[name=a]').evaluate((field) => field.validationMessage),
  );
  await page.keyboard.type('x');
  await expect(printed).toHaveCount(0);
  // The message for the field that is left must not move the button from under the click.
  await page.click('#send');
  await expect(printed).toHaveText([/@/, /\w/]);
  await expect(page.locator('[name=a]')).toBeFocused();
  await expect(page.locator('form')).toHaveAttribute('data-heard', '0');

  await page.click('#draft');
  expect(await answer()).toBe('a=&b=x');
  await page.fill('[name=a]', 'Kim');
  await page.fill('[name=b]', 'k@example.com');
  await page.locator('[name=r]').last().check();
  await page.click('#send');
  await answer({ a: ['Taken.'] }, 422);
  await expect(page.locator('[name=a]')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(own).toHaveText('Taken.');
});

test('validate checks a field that stands outside its form', async ({ open, page }) => {
  await open(`<input form="f" name="a" required>${form('validate', '', 'id="f"')}`);
  await page.locator('input').press('Tab');
  await expect(page.locator('input')).toHaveAccessibleDescription(/\w/);
});

test('a refusal is read whatever the fields are called', async ({ open, page, answer }) => {
  const names = ['id', 'action', 'elements', 'matches', 'contains', 'textContent', '__proto__'];
  const fields = names.map((name) => `<input name="${name}">`).join('');
  await open(form('', fields, 'class="a"'));
  await page.click('#send');
  await answer(form('', `${fields}<p class="error">No.</p>`, 'class="a"'));
  await expect(page.locator('input').last()).toHaveAccessibleDescription('No.');
});

test('check looks at a part of the form, with no option', async ({ open, page, errors }) => {
  const fields = `<div at-ref="one"><input name="a" required></div><input name="b" required><p at-text="[valid, Object.keys($form.errors)]"></p>
    <i at-on="click: valid = $form.check($refs.one)">One</i><b at-on="click: valid = $form.check()">All</b><u at-on="click: $form.check('a')">Bad</u>`;
  await open(form('', fields, 'at-state="{ valid: null }"'));
  await page.click('i');
  await expect(page.locator('p')).toHaveText('false,a');
  await page.keyboard.type('x');
  await page.click('i');
  await expect(page.locator('p')).toHaveText('true,');
  await page.click('b');
  await expect(page.locator('p')).toHaveText('false,b');
  await page.click('u');
  expect((await errors.take(1))[0].message).toContain('$form.check takes an element');
});
