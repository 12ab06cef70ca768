import { expect, test } from './support/index.js';

const assign = (page, values) =>
  page.evaluate((values) => {
    Object.assign(Attune.scope(document.querySelector('[at-state]')), values);
    return Attune.Q.idle();
  }, values);

test('the caret stays by its character when a handler changes the text', async ({ open, page }) => {
  await open(`<div at-state="{ a: 'ABCD', b: '1234', c: '1234 5678', d: 'ABCD' }">
    <input id="a" at-model="a" at-on="input: a = a.toUpperCase()">
    <input id="b" at-model="b" at-on="input: b = b.replace('x', '')">
    <input id="c" at-bind="value: c" at-on="input: const n = $el.value.replaceAll(' ', ''); c = [n.slice(0, 4), n.slice(4, 8), n.slice(8)].join(' ').trim()">
    <p id="d" contenteditable at-model="d" at-on="input: d = d.toUpperCase()"></p></div>`);
  for (const [id, typed] of Object.entries({ a: 'xy', b: 'x9', c: '0009', d: 'xy' })) {
    await page.press(`#${id}`, 'Home');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.type(typed);
  }
  const texts = await page.$$eval('[id]', (all) => all.map((it) => it.value ?? it.textContent));
  expect(texts).toEqual(['AXYBCD', '19234', '1000 9234 5678', 'AXYBCD']);
});

test('radios that trade names keep their ticks', async ({ open, page }) => {
  await open(`<form at-state="{ cups: [{ size: 'S' }, { size: 'L' }] }"><div at-for="(cup, n) in cups"><p><template at-for="size in ['S', 'L']">
    <input type="radio" at-bind="checked: cup.size === size; name: 'size' + n; value: size"></template></p></div>
    <button type="button" at-on="click: cups.unshift({ size: 'S' }), cups.reverse()"></button></form>`);
  await page.click('button');
  const sent = await page.$eval('form', (form) => [...new FormData(form)].join(' '));
  expect(sent).toBe('size0,L size1,S size2,S');
});

test('a slider follows its bounds, unless the visitor has moved it', async ({ open, page }) => {
  await open(
    `<div at-state="{ n: 150, max: 100 }"><input type="range" at-bind="value: n; max: max"></div>`,
  );
  const slider = page.locator('input');
  await assign(page, { max: 200 });
  await expect(slider).toHaveValue('150');
  await slider.press('ArrowLeft');
  await assign(page, { max: 300 });
  await expect(slider).toHaveValue('149');
  await assign(page, { n: 400, max: 500 });
  await expect(slider).toHaveValue('400');
});

test('a property that becomes null leaves no attribute', async ({ open, page }) => {
  await open(
    `<ol at-state="{ n: 4 }"><li at-bind="value: n; tabIndex: n"></li><input at-bind="maxLength: n"><button at-bind="value: n"></button></ol>`,
  );
  const bound = page.locator('[value], [tabindex], [maxlength]');
  await expect(bound).toHaveCount(3);
  await assign(page, { n: null });
  await expect(bound).toHaveCount(0);
});

test('selectedcontent shows the chosen option, also when its text changes', async ({
  open,
  page,
}) => {
  await open(`<div at-state="{ teas: ['Assam', 'Sencha'], chosen: 'Sencha', mark: '' }"><select at-model="chosen"><button><selectedcontent></selectedcontent></button>
    <template at-for="tea in teas"><option at-bind="value: tea"><b at-text="tea + mark"></b></option></template></select></div>`);
  const shown = page.locator('selectedcontent');
  await expect(shown).toHaveText('Sencha');
  await assign(page, { chosen: 'Assam' });
  await expect(shown).toHaveText('Assam');
  await assign(page, { mark: '!' });
  await expect(shown).toHaveText('Assam!');
});

test('the order of attributes does not matter', async ({ open, page }) => {
  const pairs = [
    ['at-bind="title: word"', 'at-show="$el.title === word" at-text="word"'],
    ['at-bind="title: word"', 'at-text="$el.title"'],
    ['at-class="[word]"', 'at-text="$el.className"'],
    [`at-on="said: $el.append(word)"`, `at-effect="$dispatch('said')"`],
  ];
  const tags = pairs.flatMap(([one, other]) => [
    `<p ${one} ${other}></p>`,
    `<p ${other} ${one}></p>`,
  ]);
  await open(`<div at-state="{ word: 'tea' }">${tags.join('')}</div>`);
  await expect(page.locator('p:visible')).toHaveText(Array(8).fill('tea'));
});

test('a function or a promise is reported, and never shown', async ({ open, page, errors }) => {
  const uses = [
    'at-text="X"',
    'at-text="[X]"',
    'at-html="X"',
    'at-bind="title: X"',
    'at-bind="value: X"',
    'at-class="X"',
    'at-class="[X]"',
    'at-style="--a: X"',
    'at-style="X"',
  ];
  const tags = ['price', 'later()'].flatMap((value) =>
    uses.map((use) => `<button ${use.replace('X', value)}></button>`),
  );
  await open(`<div at-state="{ price() { return 8 }, async later() { return 8 } }">${tags.join('')}
    <input at-bind="disabled: price"></div>`);
  const messages = (await errors.take(19)).map(({ message }) => /is a (\w+)/.exec(message)[1]);
  expect(messages).toEqual([
    ...uses.map(() => 'function'),
    ...uses.map(() => 'promise'),
    'function',
  ]);
  const shown = (all) =>
    all
      .map((it) => it.textContent + it.title + it.value + it.className + it.style.cssText)
      .join('');
  expect(await page.$$eval('button', shown)).toBe('');
  await expect(page.locator('input')).toBeDisabled();
});

test('a custom element with value and checked is bound by the one that suits the state', async ({
  open,
  page,
}) => {
  const define = (tag, value) =>
    `customElements.define('${tag}', class extends HTMLElement { value = ${value}; checked = false });`;
  await open(
    `<div at-state="{ n: 3, list: ['a'], on: 1 }"><x-stepper at-model="n"></x-stepper><x-tags at-model="list"></x-tags>
    <x-switch at-model="on"></x-switch><x-never at-model="n"></x-never><output at-text="[n, list]"></output></div>`,
    {
      head: `<script>${define('x-stepper', 0)}${define('x-tags', '[]')}${define('x-switch', "''")}</script>`,
    },
  );
  const held = () =>
    page.$$eval('[at-model]', (all) => all.map(({ value, checked }) => `${value} ${checked}`));
  expect(await held()).toEqual(['3 false', 'a false', ' true', '3 undefined']);
  const enter = (tag, value) =>
    page.$eval(
      tag,
      (it, value) => Object.assign(it, { value }).dispatchEvent(new Event('input')),
      value,
    );
  await enter('x-stepper', null);
  await enter('x-never', 5);
  await enter('x-tags', ['a', 'b']);
  await expect(page.locator('output')).toHaveText('5,a,b');
  expect(await held()).toEqual(['5 false', 'a,b false', ' true', '5 undefined']);
});
