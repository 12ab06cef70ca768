// What the random pages of ./differential cannot show: a built page before its script or its file has
// come, and a file that has changed since the build.
import { readFileSync } from 'node:fs';
import { BUILT_SCRIPT, holdBack, serveBuilt } from './support/built-site.js';
import { expect, test } from './support/index.js';

const TEAS = [
  { name: 'Assam', cents: 450, since: '2020-01-01' },
  { name: 'Sencha', cents: 700, since: '2021-01-01' },
  { name: 'Unlisted', cents: 1, since: '2022-01-01', isDraft: true },
];
const FETCHED = `at-derived="all: $fetch('teas.json'); teas: all.filter(tea => !tea.isDraft)"`;

const PAGES = {
  rows: `<main at-state="{ chosen: null, log: [] }" ${FETCHED}><div at-if="teas.length"><ul at-for="tea in teas">
    <li at-class="chosen: chosen === tea"><button at-text="tea.name" at-on="click: chosen = tea, tea.likes = 1"></button>
    <i at-text="tea.cents"></i><b at-text="tea.likes"></b><input><a at-on="click: log.push(all.indexOf(tea) + '/' + all.length)">Place</a></li>
    </ul></div><output at-text="log.join()"></output></main>`,
  dates: `<ul ${FETCHED} at-for="tea in teas.map(tea => ({ since: new Date(tea.since) }))">
    <li><button at-text="tea.since.getUTCFullYear()" at-on="click: $el.title = tea.since.getUTCFullYear()"></button></li></ul>`,
  component: `<template at-component="tea-tag" at-props="{ name: '' }"><b at-text="name"></b></template>
    <ul ${FETCHED} at-for="tea in teas"><li><tea-tag at-bind="name: tea.name"></tea-tag></li></ul>`,
  functions: `<ul ${FETCHED} at-for="tea in teas.map(tea => () => tea.name)"><li at-text="tea()">Sample</li></ul>`,
  consent: `<main at-state="{ agreed: true }" at-query="agreed" ${FETCHED}>
    <template at-if="agreed"><iframe src="act.html?frame"></iframe><img src="act.html?pixel" width="1" height="1" alt=""></template>
    <template at-if="teas.length && agreed"><iframe src="act.html?late"></iframe></template>
    <div at-if="agreed"><div at-include="embed.html"></div></div><iframe at-bind="src: agreed ? 'act.html?bound' : null"></iframe></main>`,
  stored: `<main at-state="{ agreed: true }" at-persist="agreed"><button at-on="click: agreed = false">No</button>
    <template at-if="agreed"><link rel="stylesheet" href="act.html?font"><img src="act.html?badge" alt=""></template></main>`,
  year: `<ul at-for="n in 2"><li><b id="year"></b></li></ul><script>document.getElementById('year').textContent = 2030;</script>`,
  samples: `<ul at-state="{ teas: [{ name: 'Assam' }] }" at-for="tea in teas"><li class="dear" at-class="dear: isDear(tea)">
    <b at-text="tea.name">Tea</b><i at-text="money(tea)">$99</i><s at-if="isDear(tea)">Dear</s><u at-show="isDear(tea)">Rare</u>
    <a href="sample.html" at-bind="href: money(tea)"></a><input value="99" at-bind="value: money(tea)">
    <span style="width: 50%" at-style="width: '1%'"></span><p at-for="tag in tagsOf(tea)"><em>Tag</em></p>
    <q at-money="tea">$98</q><div at-bind="at-include: tea.name">About a tea</div></li></ul>`,
  form: `<form at-state="{ asks: false, grams: 125, cups: 4 }"><p at-if="asks"><input name="why" required></p>
    <select><option at-if="asks">Off</option><option>On</option></select>
    <input id="grams" type="number" step="10" at-model="grams"><input id="cups" type="number" step="2" at-model="cups"></form>
    <meta name="robots" content="noindex" at-if="false">`,
  empty: `<div at-for="order in []"><form name="order" data-netlify="true"><input name="tea"></form></div>`,
  own: `<nav at-current="here"><a href="own.html" at-text="$slug('A B')">Link</a></nav>`,
  markup: `<div at-html="unsafeHTML('<input>')"></div>`,
  nested: `<main ${FETCHED}><p at-if="$pending('all')">Loading</p><template at-else><hr><div at-if="teas">
    <ul at-for="tea in teas"><li><template at-for="n in 2"><b at-text="n"></b></template></li></ul></div></template></main>`,
  filtered: `<main at-state="{ q: '', n: 0 }" at-query="q" ${FETCHED}><output at-text="n"></output><ul at-for="tea in teas.filter(tea => tea.name.includes(q))">
    <li><input at-bind="value: tea.name"><button at-on="click: n++">Add</button><p at-html="unsafeHTML('<iframe src=act.html?' + tea.name + '></iframe>')"></p></li></ul></main>`,
  scripted: `<main at-state="{ on: false }"><button at-on="click: on = true">On</button>
    <template at-if="true"><div><p at-if="on"><script>document.title = 'Ran'</script></p></div></template></main>`,
  copies: `<main at-derived="teas: $fetch('teas.json'); copies: teas.map(tea => ({ ...tea }))">${['teas', 'teas', 'copies', 'copies', 'teas.map(tea => ({ ...tea }))'].map((list) => `<ul at-for="tea in ${list}"><li><input at-model="tea.name"></li></ul>`).join('')}</main>`,
  chain: `<main ${FETCHED}><template at-if="true"><script>0</script></template>
    <p at-if="teas.length">Teas</p><p at-else>None</p></main>`,
  part: '<div at-include="shelves.html"></div>',
  provided: `<script src="late.js" at-build defer></script><main at-if="isOpen"><input></main>`,
};

const SITE = {
  ...Object.fromEntries(
    Object.entries(PAGES).map(([name, body]) => [
      `${name}.html`,
      `<!doctype html><meta charset="utf-8"><script src="attune.min.js" defer></script><body>${body}`,
    ]),
  ),
  'teas.json': JSON.stringify(TEAS),
  'act.html': '',
  'embed.html': '<iframe src="act.html?included"></iframe>',
  'shelves.html':
    '<ul at-for="n in $el ? 1 : 0"><li><iframe src="act.html?shelf"></iframe></li></ul>',
  'money.js': "Attune.directive('money', () => {});",
  'own.js': "Attune.directive('current', () => {}); Attune.builtin('$slug', () => String);",
  'late.js': 'Attune.provide({ isOpen: true });',
  'attune.min.js': readFileSync('lib/attune.min.js'),
};

test.describe.configure({ mode: 'default' });

let site;
test.beforeAll(async () => {
  site = await serveBuilt(SITE);
});
test.afterAll(() => site.close());

/** Opens a built page, and gives the route of its request for the file. */
async function openWithoutFile(page, path) {
  let answer;
  const asked = new Promise((resolve) => (answer = resolve));
  await page.route(/teas.json/, answer);
  await page.goto(`${site.built}/${path}`);
  return asked;
}

/** Gathers the queries with which `act.html` is asked for. */
function noteLoads(page) {
  const loads = [];
  page.on('request', (request) =>
    loads.push(...(/act.html\?(\w+)/.exec(request.url())?.slice(1) ?? [])),
  );
  return loads;
}

test.describe('rows that are drawn from a file', () => {
  test('carry their own items and no others', async ({ request }) => {
    const html = await (await request.get(`${site.built}/rows.html`)).text();
    expect(html).toContain('2021-01-01');
    expect(html).not.toContain('Unlisted');
  });

  for (const [what, teas, cents] of [
    ['the same file', TEAS, ['450', '700']],
    [
      'a file that has changed',
      [
        { ...TEAS[1], cents: 800 },
        { name: 'Mate', cents: 5 },
      ],
      ['800', '5'],
    ],
  ]) {
    test(`work at once, and keep what was done through ${what}`, async ({ page }) => {
      const file = await openWithoutFile(page, 'rows.html');
      const row = page.locator('li', { hasText: 'Sencha' });
      await row.locator('button').click();
      await expect(row.locator('b')).toHaveText('1');
      await row.locator('a').click();
      await row.locator('input').fill('Two bags');
      await expect(page.locator('output')).toBeEmpty();

      await file.fulfill({ json: teas });
      await expect(page.locator('output')).toHaveText(teas === TEAS ? '1/3' : '0/2');
      await expect(page.locator('i')).toHaveText(cents);
      await expect(row).toHaveClass('chosen');
      await expect(row.locator('b')).toHaveText('1');
      await expect(row.locator('input')).toHaveValue('Two bags');
      await expect(row.locator('input')).toBeFocused();
    });
  }

  test('share an item just where the plain page does', async ({ page, idle }) => {
    const file = await openWithoutFile(page, 'copies.html');
    const fields = page.locator('li:first-child input');
    const names = () => fields.evaluateAll((all) => all.map(({ value }) => value));
    await fields.nth(2).fill('Copy');
    await fields.nth(4).fill('Own');
    const expected = ['Assam', 'Assam', 'Copy', 'Copy', 'Own'];
    await expect.poll(names).toEqual(expected);
    await file.continue();
    await idle();
    expect(await names()).toEqual(expected);
  });

  test('go when the file fails', async ({ page, errors }) => {
    await (await openWithoutFile(page, 'rows.html')).fulfill({ status: 500 });
    await errors.take(1);
    await expect(page.locator('li')).toHaveCount(0);
  });

  test('may hold components', async ({ page }) => {
    await openWithoutFile(page, 'component.html');
    await expect(page.locator('tea-tag b')).toHaveText(['Assam', 'Sencha']);
  });

  test('may hold dates', async ({ page }) => {
    await openWithoutFile(page, 'dates.html');
    await page.getByText('2021').click();
    await expect(page.getByText('2021')).toHaveAttribute('title', '2021');
  });

  test('are left to the browser if a page cannot carry their items', async ({ page }) => {
    expect(site.summary.undrawn.map(({ reason }) => reason).join()).toContain(
      'more than JSON can hold',
    );
    await page.goto(`${site.built}/functions.html`);
    await expect(page.locator('li')).toHaveText(['Assam', 'Sencha']);
  });
});

for (const [agreed, expected] of [
  [false, []],
  [true, ['bound', 'frame', 'included', 'late', 'pixel']],
]) {
  test(`frames and pixels load ${agreed ? 'once' : 'never for one who has opted out'}`, async ({
    page,
    idle,
  }) => {
    const loads = noteLoads(page);
    const file = await openWithoutFile(page, `consent.html?agreed=${agreed}`);
    await file.continue();
    await idle();
    await expect(page.locator('iframe')).toHaveCount(agreed ? 4 : 1);
    await expect.poll(() => loads.toSorted()).toEqual(expected);
  });
}

test('markup in a row that the URL filters out loads nothing', async ({ page }) => {
  const loads = noteLoads(page);
  await (await openWithoutFile(page, 'filtered.html?q=Sen')).continue();
  await expect(page.locator('li')).toHaveCount(1);
  await expect.poll(() => loads).toEqual(['Sencha']);
});

test('rows that wait for the file keep what is done before and after the script', async ({
  page,
  idle,
}) => {
  const releaseScript = await holdBack(page, BUILT_SCRIPT);
  const releaseFile = await holdBack(page, /teas\.json/);
  await page.goto(`${site.built}/filtered.html?q=a`, { waitUntil: 'commit' });
  const [first, second] = [0, 1].map((index) => page.locator('input').nth(index));
  await first.fill('Before');
  releaseScript();
  await page.waitForLoadState();
  await second.fill('After');
  await page.locator('button').first().click();
  releaseFile();
  await idle();
  await expect(first).toHaveValue('Before');
  await expect(second).toHaveValue('After');
  await expect(page.locator('output')).toHaveText('1');
});

test("a frame in the pattern of a part's list loads only for its row", async ({ page }) => {
  const loads = noteLoads(page);
  const release = await holdBack(page, BUILT_SCRIPT);
  await page.goto(`${site.built}/part.html`, { waitUntil: 'commit' });
  await expect(page.locator('iframe:not([src])')).toHaveCount(1);
  release();
  await expect.poll(() => loads).toEqual(['shelf']);
});

test('a script runs when its branch comes on, inside a template that is on', async ({ page }) => {
  await page.goto(`${site.built}/scripted.html`);
  await page.click('button');
  await expect(page).toHaveTitle('Ran');
});

test('a branch that storage has turned off loads nothing', async ({ page, idle }) => {
  await page.goto(`${site.built}/stored.html`);
  await page.getByText('No').click();
  await expect
    .poll(() => page.evaluate(() => localStorage.getItem('attune:agreed')))
    .toContain('false');
  await page.reload();
  await idle();
  const loaded = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  expect(loaded.filter((url) => url.includes('act.html'))).toEqual([]);
});

test("what the page's own script writes into a pattern is in every row", async ({ page }) => {
  await page.goto(`${site.built}/year.html`);
  await expect(page.locator('li')).toHaveText(['2030', '2030']);
});

test.describe('with no script', () => {
  test.use({ javaScriptEnabled: false });

  test('a row shows no sample', async ({ page }) => {
    await page.goto(`${site.built}/samples.html`);
    await expect(page.locator('li')).toHaveText('Assam', { useInnerText: true });
    await expect(page.locator('.dear, a[href], [style*=width]')).toHaveCount(0);
    await expect(page.locator('input')).toHaveValue('');
  });

  test('an at-else is off although something before its chain is not drawn', async ({ page }) => {
    await page.goto(`${site.built}/chain.html`);
    await expect(page.locator('p:visible')).toHaveText(['Teas']);
  });

  test('a form takes what the plain one takes, whatever its branches hide', async ({ page }) => {
    await page.goto(`${site.built}/form.html`);
    await expect(page.locator('[name=why]')).toBeHidden();
    await expect(page.locator('[name=why]')).toHaveCount(1);
    await expect(page.locator('select')).toHaveValue('On');
    await expect(page.locator('#cups')).toHaveValue('4');
    await page.locator('#grams').fill('200');
    await expect(page.locator('form:valid')).toHaveCount(1);
    await expect(page.locator('meta[name=robots]')).toHaveCount(0);
  });

  test("no built-in is drawn in place of the site's own directive or $name", async ({ page }) => {
    await page.goto(`${site.built}/own.html`);
    await expect(page.locator('a:not(.here)')).toHaveText('Link');
  });

  test('a host finds the form of a list that is empty', async ({ page }) => {
    await page.goto(`${site.built}/empty.html`);
    await expect(page.locator('form[name=order] [name=tea]')).toHaveCount(1);
  });
});

for (const [name, late] of [
  ['markup', BUILT_SCRIPT],
  ['provided', /late\.js/],
]) {
  test(`text that is typed into drawn ${name} content before the scripts stays`, async ({
    page,
    idle,
  }) => {
    const release = await holdBack(page, late);
    await page.goto(`${site.built}/${name}.html`, { waitUntil: 'commit' });
    await page.locator('input').fill('Typed');
    release();
    await page.waitForLoadState();
    await idle();
    await expect(page.locator('input')).toHaveValue('Typed');
  });
}

test('a branch at the top of a drawn template keeps its own pattern', async ({ page, idle }) => {
  const release = await holdBack(page, /teas\.json/);
  await page.goto(`${site.built}/nested.html`);
  release();
  await idle();
  await expect(page.locator('li')).toHaveText(['12', '12']);
});
