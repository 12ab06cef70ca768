import { expect, test } from './support/index.js';

const logging = (shortcuts, body = '') =>
  `<main at-state="{ log: [] }" at-shortcut="${shortcuts}">${body}<output at-text="log.join(' ')"></output></main>`;

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** A trusted keydown as another layout, or a Mac, sends it. No keyup follows. */
async function keyDown(page, key, code, modifiers = 0) {
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code, modifiers });
}
const [CTRL, META, SHIFT] = [2, 4, 8];

test('keys and sequences run their expressions, under the strict CSP', async ({ page, open }) => {
  await open(
    logging(`mod+k: log.push($event.key); log.push('too'); g h: log.push('gh'); h: log.push('h');
      g shift+i: log.push('gI'); '?': log.push('help')`),
    { csp: true },
  );
  await press(
    page,
    'k',
    'Control+Shift+k',
    'Control+k',
    'g',
    'g',
    'h',
    'h',
    'g',
    'x',
    'h',
    'g',
    'Shift+I',
    'Shift+?',
  );
  await expect(page.locator('output')).toHaveText('k too gh h h gI help');
  await expect(page.locator('main')).toHaveAttribute('aria-keyshortcuts', 'Control+K H ?');
});

test('a sequence that stalls starts over', async ({ page, open }) => {
  await open(logging(`g h: log.push('gh'); h: log.push('h')`));
  const session = await page.context().newCDPSession(page);
  const now = Date.now() / 1000;
  for (const [key, after] of [
    ['g', 0],
    ['h', 0.9],
    ['g', 1],
    ['h', 2.1],
  ])
    await session.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key,
      timestamp: now + after,
    });
  await expect(page.locator('output')).toHaveText('gh h');
});

test('with no expression it clicks, or focuses a field and types nothing', async ({
  page,
  open,
}) => {
  await open(`<main at-state="{ n: 0 }"><output at-text="n"></output>
    <button at-shortcut="a; shift+up" at-on="click: n++">Add</button>
    <button at-shortcut="b: n += 10" disabled>Off</button><p inert at-shortcut="b: n += 10"></p>
    <input id="box" type="checkbox" at-shortcut="c"><input id="find" at-shortcut="/"></main>`);
  await press(page, 'a', 'Shift+ArrowUp', 'b', 'c', '/', 'a');
  await expect(page.locator('output')).toHaveText('2');
  await expect(page.locator('#box')).toBeChecked();
  await expect(page.locator('#find')).toHaveValue('a');
  await expect(page.getByText('Add')).toHaveAttribute('aria-keyshortcuts', 'A Shift+ArrowUp');
});

test('matches by character, and by position for letters that are not Latin', async ({
  page,
  open,
}) => {
  await open(logging(`mod+k: log.push('k'); a: log.push('a'); q: log.push('q'); 1: log.push(1)`));
  await keyDown(page, 'k', 'KeyV', CTRL); // Dvorak
  await keyDown(page, 't', 'KeyK', CTRL);
  await keyDown(page, 'a', 'KeyQ'); // AZERTY
  await keyDown(page, '1', 'Digit1', SHIFT);
  await keyDown(page, 'л', 'KeyK', CTRL); // Cyrillic
  await expect(page.locator('output')).toHaveText('k a 1 k');
});

test('on a Mac mod is Command, and no keyup is needed', async ({ page, open }) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, 'platform', { value: 'MacIntel' }),
  );
  await open(logging(`mod+k: log.push('k'); mod+j: log.push('j')`));
  await keyDown(page, 'k', 'KeyK', CTRL);
  for (const key of 'kjk') await keyDown(page, key, `Key${key.toUpperCase()}`, META);
  await expect(page.locator('output')).toHaveText('k j k');
  await expect(page.locator('main')).toHaveAttribute('aria-keyshortcuts', 'Meta+K Meta+J');
});

const FIELDS = {
  'an input': '<input autofocus>',
  'a textarea': '<textarea autofocus></textarea>',
  'a select': '<select autofocus><option>x</option></select>',
  'a contenteditable': '<p contenteditable autofocus></p>',
  'an open shadow root': '<div><template shadowrootmode="open"><input></template></div>',
  'a closed shadow root': '<x-field><template shadowrootmode="closed"><input></template></x-field>',
};
for (const [name, field] of Object.entries(FIELDS)) {
  test(`typing in ${name} fires no plain key, unless asked`, async ({ page, open }) => {
    const shortcuts = `a: log.push('a'); g h: log.push('gh'); mod+k: log.push('k'); escape in-fields: log.push('esc')`;
    await open(logging(shortcuts, field.replace(' autofocus', '')));
    await press(page, 'Tab', 'a', 'g', 'h', 'Control+k', 'Escape');
    await expect(page.locator('output')).toHaveText('k esc');
  });
}

test('leaves alone what a button or a handler takes, and events that are no key press', async ({
  page,
  open,
}) => {
  await open(
    logging(
      `enter: log.push('enter'); x: log.push('x'); z: log.push('z')`,
      `<button at-on="click: log.push('click'); keydown x prevent:">Go</button>`,
    ),
  );
  await page.evaluate(() => {
    document.body.dispatchEvent(new Event('keydown', { bubbles: true }));
    document.body.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'z', isComposing: true, bubbles: true }),
    );
  });
  await press(page, 'Tab', 'Enter', 'x', 'z');
  await expect(page.locator('output')).toHaveText('click z');
});

test('follows its attribute, and ends with it', async ({ page, open, idle }) => {
  await open(logging(`a: log.push('a')`));
  const main = page.locator('main');
  await main.evaluate((element) => element.setAttribute('at-shortcut', "b: log.push('b')"));
  await idle();
  await expect(main).toHaveAttribute('aria-keyshortcuts', 'B');
  await press(page, 'a', 'b');
  await main.evaluate((element) => element.removeAttribute('at-shortcut'));
  await idle();
  await press(page, 'b');
  await expect(page.locator('output')).toHaveText('b');
  await expect(main).not.toHaveAttribute('aria-keyshortcuts');
});

test('ShortCut takes keys or a check, and can be pinged and disabled', async ({
  page,
  open,
  errors,
}) => {
  await open('<input>');
  await page.evaluate(() => {
    const { ShortCut, DefineShortCuts } = Attune;
    window.log = [];
    const logs = (name, options) =>
      new ShortCut({ ...options, asyncCallback: async () => log.push(name) });
    window.all = new DefineShortCuts({
      save: logs('save', { keys: ['mod+s', 'g s'] }),
      digit: logs('digit', { triggerCheck: ({ key }) => /\d/.test(key) }),
      close: logs('close', { keys: 'esc', inFields: true }),
      broken: new ShortCut({ keys: 'b', asyncCallback: () => Promise.reject(new Error('No')) }),
    }).shortCut;
  });
  await press(page, 'b', 'Control+s', 'g', 's', '4', 'Tab', '5', 'Escape');
  await page.evaluate(() => all.save.disable());
  await press(page, 'Control+s');
  await page.evaluate(() => all.digit.ping().then(() => all.save.enable()));
  await press(page, 'Control+s');
  expect(await page.evaluate(() => log.join(' '))).toBe('save save digit close digit save');
  expect(await errors.take(1)).toMatchObject([{ error: 'Error: No' }]);
});
