import { expect, test } from './support/index.js';
import { HTMX_2, HTMX_4, IDIOMORPH, TURBO } from './support/libraries.js';
import { PART, REGIONS, SHOWN, STORE, shownOn } from './support/regions-page.js';

const requestBy = (swap, extra = '') =>
  `<button id="go" hx-get="/fragment" hx-target="#app" hx-swap="${swap}" ${extra}>go</button>`;

const MORPHS = {
  'htmx 2 with idiomorph': {
    head: HTMX_2 + IDIOMORPH,
    trigger: requestBy('morph', 'hx-ext="morph"'),
  },
  'htmx 4': { head: HTMX_4, trigger: requestBy('outerMorph') },
  Turbo: {
    head: `${TURBO}<meta name="turbo-refresh-method" content="morph"><meta name="turbo-prefetch" content="false">`,
    trigger: '<a id="go" href="/" data-turbo-action="replace">go</a>',
  },
  'idiomorph and refresh()': {
    head: HTMX_2 + IDIOMORPH,
    trigger: `<button id="go" onclick="fetch('/fragment').then((reply) => reply.text())
      .then((html) => { Idiomorph.morph(app, html); Attune.refresh(app); })">go</button>`,
  },
};

const TYPED_ROWS = {
  rows: '<ul at-for="g in groups"><li><b at-text="g.name"></b><input></li></ul>',
  'rows with a sample': '<ul at-for="g in groups"><li><input></li><li><input></li></ul>',
  'rows that are branches': '<ul at-for="g in groups"><li at-if="g"><input></li></ul>',
  "a template's rows of several nodes":
    '<template at-for="g in groups"><b at-text="g.name"></b> <input></template>',
  'nested rows in a branch':
    '<div at-if="on" at-for="g in groups"><div at-for="x in 1"><label><input></label></div></div>',
};

for (const [name, { head, trigger }] of Object.entries(MORPHS)) {
  test.describe(`a morph by ${name}`, () => {
    let morph;

    test.beforeEach(async ({ open, page, server, idle }) => {
      let round = 0;
      server.route('/part.html', PART);
      await open(trigger + REGIONS, { head: head + STORE });
      morph = async (markup = REGIONS) => {
        const html = markup.trim().replace('<section', `<section data-round="${++round}"`);
        server.route('/fragment', html);
        open.serve('/', trigger + html, { head: head + STORE });
        await page.evaluate(() => go.click());
        await expect(page.locator('#app')).toHaveAttribute('data-round', `${round}`);
        await idle();
      };
    });

    test('keeps all state and writes it back, twice over', async ({ page }) => {
      for (const text of ['a1:0', 'b3:0', 'b3:1', 'on0', 'in0']) await page.getByText(text).click();
      await page.click('#own');
      const shown = 'a1:1 even b3:2 ( a b ) on1 in1 part a part b a b far warm';
      for (let round = 0; round < 2; round++) {
        await morph();
        await expect.poll(() => shownOn(page)).toBe(shown);
        await expect(page.locator('#own')).toHaveText('1');
        await expect(page.locator('#own')).toHaveClass('btn warm');
        await expect(page.locator('#own')).toHaveCSS('order', '1');
        await expect(page.locator('#field')).toHaveValue('warm');
      }
      await page.getByText('a1:1').click();
      await page.evaluate(() => store.groups.reverse());
      await expect
        .poll(() => shownOn(page))
        .toBe('b3:2 a1:2 even ( b a ) on1 in1 part b part a b a far warm');
    });

    test('leaves empty lists empty and hidden things hidden, and both still work', async ({
      page,
    }) => {
      const groups = await page.evaluate(() => Attune.raw(store.groups));
      await page.evaluate(() => Object.assign(store, { groups: [], on: false }));
      await morph();
      await expect.poll(() => shownOn(page)).toBe('( ) off warm far warm');
      await expect(page.locator('#shown')).toBeHidden();
      await page.evaluate((groups) => Object.assign(store, { groups, on: true }), groups);
      await expect.poll(() => shownOn(page)).toBe(SHOWN);
    });

    test("takes the server's new state, expressions, patterns and comments", async ({ page }) => {
      await page.click('#own');
      await morph(
        REGIONS.replace('own: 0', 'own: 7')
          .replace("'on' + n", "'ON' + n")
          .replace('>even<', '>EVEN<')
          .replaceAll('<ul', '<!-- a --><!-- b --><ul'),
      );
      await expect
        .poll(() => shownOn(page))
        .toBe(SHOWN.replace('on0', 'ON0').replace('even', 'EVEN'));
      await expect(page.locator('#own')).toHaveText('7');
    });

    for (const [kind, list] of Object.entries(TYPED_ROWS)) {
      test(`keeps the focus, the caret and the typed text in ${kind}`, async ({ page }) => {
        const markup = `<section id="app">${list}</section>`;
        await morph(markup);
        const fields = page.locator('#app input');
        for (const index of [0, 1]) {
          await fields.nth(index).fill(`${index}ac`);
          await page.keyboard.press('ArrowLeft');
          await morph(markup);
          await page.keyboard.type('b');
        }
        // Another pattern has all rows drawn afresh.
        await morph(markup.replaceAll('<input', '<hr><input'));
        await page.keyboard.type('!');
        await expect(page.locator('#app hr')).toHaveCount(2);
        const values = await fields.evaluateAll((all) => all.map(({ value }) => value));
        expect(values).toEqual(['0abc', '1ab!c']);
      });
    }

    test('keeps rows bound, with their own nodes', async ({ page }) => {
      const markup = `<section id="app" at-state="{ inits: 0 }"><h2 at-text="inits"></h2><div at-if="on">
        <ul at-for="g in groups"><li at-init="inits++"><p at-for="x in g.xs"><b at-init="inits++" at-text="x">?</b></p></li></ul>
        <template at-for="g in groups"><b at-init="inits++" at-text="g.name"></b></template></div></section>`;
      await morph(markup);
      await expect(page.locator('h2')).toHaveText('7');
      await page.$$eval('li, b', (all) => void (window.before = all));
      await morph(markup);
      expect(await shownOn(page)).toBe('1 2 3 a b');
      expect(await page.$$eval('li, b', (all) => all.every((one, at) => one === before[at]))).toBe(
        true,
      );
      await expect(page.locator('h2')).toHaveText('7');
    });

    test('keeps the focus in a shown branch', async ({ page }) => {
      const withField = REGIONS.replace(
        'at-state="{ n: 0 }">',
        '$&<input id="inner" at-model="n">',
      );
      await morph(withField);
      await page.fill('#inner', '42');
      await morph(withField);
      await expect(page.locator('#inner')).toBeFocused();
      await expect(page.locator('#inner')).toHaveValue('42');
    });
  });
}

for (const [name, head] of Object.entries({ 'htmx 2': HTMX_2, 'htmx 4': HTMX_4 })) {
  test.describe(name, () => {
    test('keeps bound classes and styles through the settle, and unsafe HTML unbound', async ({
      open,
      page,
      server,
      idle,
    }) => {
      const box = `<p id="box" class="own" at-cloak at-class="on: true" at-style="order: 2" at-show="false"
        at-html="unsafeHTML('<b at-init=ran()>text</b>')"></p>`;
      server.route('/box', box);
      await open(`<button hx-get="/box" hx-target="main">go</button><main>${box}</main>`, { head });
      await page.evaluate(() => {
        for (const type of ['htmx:afterSettle', 'htmx:after:settle'])
          addEventListener(type, () => (document.title = 'settled'));
      });
      await page.click('button');
      await expect(page).toHaveTitle('settled');
      await idle();
      await expect(page.locator('#box')).toHaveClass('own on');
      await expect(page.locator('#box')).toHaveCSS('order', '2');
      await expect(page.locator('#box')).toBeHidden();
    });

    test('hx-* attributes work in rows and branches, and follow at-bind', async ({
      open,
      page,
      server,
    }) => {
      for (const id of [1, 2, 3])
        server.route(`/item/${id}`, `<i at-text="'got ${id} in ' + x"></i>`);
      await open(
        `<div at-state="{ xs: [], plus: 0 }"><button id="add" at-on="click: xs.push(1, 2)">add</button><button id="plus" at-on="click: plus++">plus</button>
          <ul at-for="x in xs"><li><button at-if="x" at-bind="hx-get: '/item/' + (x + plus)" hx-swap="afterend">load</button></li></ul></div>`,
        { head },
      );
      await page.click('#add');
      await page.click('li:first-child button');
      await page.click('#plus');
      await page.click('li:last-child button');
      await expect(page.locator('i')).toHaveText(['got 1 in 1', 'got 3 in 2']);
    });

    test('a bound hx-trigger takes effect when it changes', async ({ open, page, server }) => {
      server.route('/reply', 'replied');
      await open(
        `<p at-state="{ on: 'never' }" at-on="mouseup: on = 'dblclick'" at-bind="hx-trigger: on" hx-get="/reply">waiting</p>`,
        { head },
      );
      await page.dblclick('p');
      await expect(page.locator('p')).toHaveText('replied');
    });

    test('a row that swaps itself out stays that row', async ({ open, page, server }) => {
      server.route('/edit', `<li at-text="'editing ' + x"></li>`);
      await open(
        `<ul at-state="{ xs: [1, 2, 3] }" at-for="x in xs"><li hx-get="/edit" hx-swap="outerHTML" at-text="x"></li></ul>`,
        { head },
      );
      const edit = (change) =>
        page.evaluate((name) => void Attune.scope(document.querySelector('ul')).xs[name](), change);
      await page.click('li');
      await expect(page.locator('li')).toHaveText(['editing 1', '2', '3']);
      await edit('reverse');
      await expect(page.locator('li')).toHaveText(['3', '2', 'editing 1']);
      await edit('pop');
      await expect(page.locator('li')).toHaveText(['3', '2']);
    });
  });
}

test('a named signal is written back after a morph, in a module that never calls start()', async ({
  open,
  page,
  server,
}) => {
  server.route('/fragment', '<p id="app" title="morphed" the-count>server</p>');
  await open(
    `${requestBy('outerMorph')}<p id="app" the-count>server</p>
    <script type="module">import { Let } from 'attune'; new Let(5, 'the-count');</script>`,
    { head: HTMX_4, build: null },
  );
  await page.click('#go');
  await expect(page.locator('[title=morphed]')).toHaveText('5');
});

test('attune:rendered fires once for each list or branch that gains nodes', async ({
  open,
  page,
}) => {
  await open(
    `<div at-state="{ n: 0 }"><ul at-for="x in n"><li></li></ul><p><b at-if="n"></b></p></div>`,
  );
  const targets = await page.evaluate(async () => {
    const heard = [];
    addEventListener('attune:rendered', ({ target }) => heard.push(target.localName));
    Attune.scope(document.querySelector('div')).n = 3;
    await Attune.Q.idle();
    return heard;
  });
  expect(targets).toEqual(['ul', 'p']);
});
