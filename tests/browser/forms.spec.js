import { expect, test } from './support/index.js';

test('fields that the browser restores on Back are read again', async ({ open, page }) => {
  open.serve('/other', '<h1>Other</h1>');
  await open(`<form at-state="{ text: 'default', on: true, pick: 'b', untouched: 'state' }"><input id="text" at-model="text"><input at-model="untouched">
    <input type="checkbox" at-model="on"><select at-model="pick"><option>a<option>b</select>
    <output at-text="[text, on, pick, untouched]"></output></form><a href="/other">away</a>`);
  await page.fill('#text', 'typed');
  await page.uncheck('[type=checkbox]');
  await page.selectOption('select', 'a');
  await page.click('a');
  await expect(page.locator('h1')).toBeVisible();
  await page.goBack();
  await expect(page.locator('#text')).toHaveValue('typed');
  await expect(page.locator('output')).toHaveText('typed,false,a,state');
});

test('what was typed before Attune arrived is kept', async ({ page, server }) => {
  let send;
  const typed = new Promise((resolve) => (send = resolve));
  server.route('/slow.js', () => typed.then(() => ''));
  server.route(
    '/',
    `<!doctype html><p at-state="{ q: '', level: 7 }"><input id="q" at-model="q"><input type="range" at-model="level"><output at-text="[q, level]"></output></p>
    <script src="/slow.js" defer></script><script src="/lib/attune.min.js" defer></script>`,
  );
  await page.goto(server.url('/'), { waitUntil: 'commit' });
  await page.fill('#q', 'early');
  send();
  await expect(page.locator('output')).toHaveText('early,7');
});

test('Enter that confirms an IME word is no key press, and autofill is none either', async ({
  open,
  page,
}) => {
  await open(
    `<p at-state="{ text: '', sent: [] }"><input at-model="text" at-on="keydown enter: sent.push(text)"><output at-text="JSON.stringify(sent)"></output></p>`,
  );
  await page.focus('input');
  const browser = await page.context().newCDPSession(page);
  await browser.send('Input.imeSetComposition', {
    text: 'にほ',
    selectionStart: 2,
    selectionEnd: 2,
  });
  await browser.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await browser.send('Input.insertText', { text: '日本' });
  await page.locator('input').evaluate((field) => field.dispatchEvent(new Event('keydown')));
  await page.keyboard.press('Enter');
  await expect(page.locator('output')).toHaveText('["日本"]');
});

test('a form works whatever its fields are called', async ({ open, page }) => {
  const names =
    'id action children remove style hidden closest matches contains after before append attributes type value form options';
  const fields = names
    .split(' ')
    .map((name) => `<input name="${name}">`)
    .join('');
  await open(`<div at-state="{ xs: [1, 2], on: true }"><button at-on="click: xs.reverse(), on = !on">go</button>
    <div at-for="x in xs"><form at-bind="action: '/' + x; id: 'f' + x" at-style="order: x" at-show="on || x > 1" at-init="0">${fields}<b at-text="x"></b></form></div>
    <form id="branch" at-if="on">${fields}</form></div>`);
  await page.click('button');
  await expect(page.locator('b')).toHaveText(['2', '1']);
  await expect(page.locator('#f2')).toHaveAttribute('action', '/2');
  await expect(page.locator('#f1')).toBeHidden();
  await expect(page.locator('#branch')).toHaveCount(0);
  await page.evaluate(() =>
    Attune.refresh(document.body.appendChild(document.querySelector('#f2'))),
  );
  await page.click('button');
  await expect(page.locator('b')).toHaveText(['1', '2']);
  await expect(page.locator('#branch')).toHaveCount(1);
});

test('a file field gives its files, and is cleared by an empty list', async ({ open, page }) => {
  await open(
    `<p at-state="{ files: [] }"><input type="file" at-model="files"><button at-on="click: files = []" at-text="'x' + files.map((file) => file.name)"></button></p>`,
  );
  await page.setInputFiles('input', {
    name: 'a.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('a'),
  });
  await expect(page.locator('button')).toHaveText('xa.txt');
  await page.click('button');
  await expect(page.locator('input')).toHaveValue('');
});

test("bound limits do not pass for the user's edit", async ({ open, page }) => {
  await open(`<p at-state="{ level: 170, picks: ['b'] }"><input type="range" at-model="level" at-bind="max: 200">
    <input type="range" at-bind="value: level; max: 200"><select at-model="picks" at-bind="multiple: true"><option>a<option>b</select>
    <output at-text="[level, picks]"></output></p>`);
  await expect(page.locator('output')).toHaveText('170,b');
  for (const range of await page.locator('input').all()) await expect(range).toHaveValue('170');
});

test('a field that edits its own item in a list of strings keeps the focus', async ({
  open,
  page,
}) => {
  await open(
    `<div at-state="{ xs: ['a', 'b'] }"><p at-for="x in xs"><input at-model="x"></p><output at-text="xs"></output></div>`,
  );
  await page.locator('input').first().press('End');
  await page.keyboard.type('xyz');
  await expect(page.locator('output')).toHaveText('axyz,b');
});

test('a file that is taken out of the state is no longer submitted', async ({ open, page }) => {
  await open(`<form at-state="{ files: [] }"><input type="file" name="files" multiple at-model="files">
    <button type="button" at-on="click: files.shift()">Remove</button></form>`);
  const fileOf = (name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) });
  await page.setInputFiles('input', ['diary.txt', 'menu.txt'].map(fileOf));
  await page.click('button');
  const sent = () => new FormData(document.forms[0]).getAll('files').map(({ name }) => name);
  await expect.poll(() => page.evaluate(sent)).toEqual(['menu.txt']);
});
