import { build } from 'esbuild';
import { root } from '../../scripts/shell.js';
import { expect, test } from './support/index.js';

const colorOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);
const [RED, GREEN, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'];

/** Serves the exports of real npm packages as the global `Lit`. */
async function serveLit(server, contents) {
  const options = { bundle: true, write: false, globalName: 'Lit' };
  const { outputFiles } = await build({ stdin: { contents, resolveDir: root }, ...options });
  server.route('/lit.js', outputFiles[0].text);
  return { head: '<script src="/lit.js"></script>' };
}

test('a component gets context from a real @lit/context provider, and gives it', async ({
  open,
  page,
  server,
}) => {
  await open(
    '<div id="lit"><x-user><p></p></x-user></div>',
    await serveLit(server, "export * from '@lit/context'"),
  );
  await page.evaluate(async () => {
    new Attune.WebComponent({
      tagName: 'x-user',
      onConnected({ consumeContext, provideContext }) {
        const theme = consumeContext('theme', 'none');
        provideContext(
          'loud',
          theme.map((name) => name.toUpperCase()),
        );
        return Attune.html`<b>${theme}</b><slot></slot>`;
      },
    });
    await Attune.Q.idle();
    const host = document.querySelector('p');
    Object.assign(host, { addController() {}, requestUpdate() {} });
    const callback = (value) => (host.textContent = value);
    new Lit.ContextConsumer(host, { context: 'loud', subscribe: true, callback }).hostConnected();
    window.provider = new Lit.ContextProvider(lit, { context: 'theme', initialValue: 'light' });
    provider.hostConnected();
  });
  await expect(page.locator('b')).toHaveText('light');
  await page.evaluate(() => provider.setValue('dark'));
  await expect(page.locator('b')).toHaveText('dark');
  await expect(page.locator('p')).toHaveText('DARK');
  await page.evaluate(() => document.querySelector('x-user').remove());
  await expect.poll(() => page.evaluate(() => provider.subscriptions.size)).toBe(0);
});

test('a component renders through real lit-html', async ({ open, page, server }) => {
  await open('<x-lit></x-lit>', await serveLit(server, "export * from 'lit-html'"));
  await page.evaluate(() => {
    new Attune.WebComponent({
      tagName: 'x-lit',
      props: { n: 0 },
      renderer: (root, result) => Lit.render(result, root),
      onConnected:
        ({ props: { n } }) =>
        () =>
          Lit.html`<button @click=${() => n.value++}>${n.value}</button>`,
    });
  });
  await page.locator('button').click();
  await page.keyboard.press('Enter');
  await expect(page.locator('button')).toHaveText('2');
});

test('views, tags and components run under the strict CSP', async ({ open, page, server }) => {
  server.route(
    '/app.js',
    `
    const { html, render, svg, tags, unsafeHTML, WebComponent } = Attune;
    new WebComponent({
      tagName: 'x-count', props: { n: 0 }, styles: 'button { color: red }',
      onConnected: ({ props }) => html\`<button title="a \${props.n}" @click=\${() => props.n.value++}>\${props.n}</button>\`,
    });
    render([
      html\`<i style=\${'color: green'}>\${unsafeHTML('<u>raw</u>')}</i><svg>\${svg\`<g />\`}</svg>\`,
      html\`<s>sheet</s>\`.style('s { color: blue }'),
      tags.em({ style: { color: 'red' } }, 'tag'),
    ], document.querySelector('main'));`,
  );
  await open(
    `<x-count></x-count><main></main><x-card name="Kim"></x-card><script src="/app.js" defer></script>
    <template at-component="x-card" at-props="{ name: '' }"><style>b { color: blue }</style><b at-text="name"></b></template>`,
    { csp: true },
  );
  await page.locator('button').click();
  await expect(page.locator('button')).toHaveText('1');
  await expect(page.locator('b')).toHaveText('Kim');
  const colors = ['button', 'u', 's', 'em', 'b'].map((tag) => colorOf(page.locator(tag)));
  expect(await Promise.all(colors)).toEqual([RED, GREEN, BLUE, RED, BLUE]);
});

test('instances share one sheet, and styles go with their last user', async ({ open, page }) => {
  await open('<x-a></x-a><x-a></x-a><x-light></x-light><x-light></x-light><main></main>');
  const facts = await page.evaluate(async () => {
    const { html, Q, render, WebComponent } = Attune;
    const [one, other, ...rest] = document.body.children;
    WebComponent.define({
      'x-a': { styles: 'p {}' },
      'x-light': { styles: 'x-light {}', shadow: false },
    });
    render(html`<p></p>`.style('main p {}'), rest[2]);
    const counts = [];
    for (const act of [
      () => {},
      () => rest[0].remove(),
      () => rest[1].remove(),
      () => render(null, rest[2]),
    ]) {
      act();
      await Q.idle();
      counts.push(document.adoptedStyleSheets.length);
    }
    const [sheet] = one.shadowRoot.adoptedStyleSheets;
    return [sheet.cssRules.length, sheet === other.shadowRoot.adoptedStyleSheets[0], counts];
  });
  expect(facts).toEqual([1, true, [2, 2, 1, 0]]);
});

test('an update keeps the focus, the caret and typed text, also in a row that moves', async ({
  open,
  page,
  idle,
}) => {
  await open('<x-rows></x-rows>');
  await page.evaluate(() => {
    const { html, WebComponent } = Attune;
    new WebComponent({
      tagName: 'x-rows',
      props: { ids: ['a', 'b', 'c'] },
      onConnected:
        ({ props }) =>
        () =>
          props.ids.value.map((id) => html`<input id=${id}>`.key(id)),
    });
  });
  await page.locator('#a').pressSequentially('13');
  await page.keyboard.press('ArrowLeft');
  await page.evaluate(() => (document.querySelector('x-rows').ids = ['b', 'c', 'a']));
  await idle();
  await page.keyboard.press('2');
  await expect(page.locator('input').last()).toHaveValue('123');
});

test('a built-in element is extended, and a component is adopted with its styles', async ({
  open,
  page,
}) => {
  await open('<button is="x-save" label="Save"></button><x-moved></x-moved><iframe></iframe>');
  await page.evaluate(async () => {
    const { html, Q, WebComponent } = Attune;
    new WebComponent({
      tagName: 'x-save',
      extends: 'button',
      props: { label: '' },
      onConnected: ({ props }) => props.label,
    });
    new WebComponent({
      tagName: 'x-moved',
      state: { place: 'home' },
      styles: 'b { color: red }',
      onConnected({ state, onAdopted }) {
        onAdopted(() => (state.place = 'adopted'));
        return html`<b>${() => state.place}</b>`;
      },
    });
    await Q.idle();
    frames[0].document.body.append(document.querySelector('x-moved'));
  });
  await expect(page.locator('button')).toHaveText('Save');
  const moved = page.frameLocator('iframe').locator('b');
  await expect(moved).toHaveText('adopted');
  expect(await colorOf(moved)).toBe(RED);
});

test('components and parts are loaded by at-include and by swap', async ({
  open,
  page,
  server,
}) => {
  server.route(
    '/parts.html',
    `<template at-component="user-card" at-props="{ name: '' }"><b at-text="name"></b></template>`,
  );
  server.route('/note.html', '<user-card name="Jo"></user-card>');
  await open(
    '<user-card name="Kim"></user-card><div at-include="parts.html"></div><div at-include="parts.html"></div><p note></p>',
  );
  await page.evaluate(
    () =>
      void new Attune.Lifecycle({
        attr: 'note',
        onConnected: ({ swap }) => swap({ path: 'note.html' }),
      }),
  );
  await expect(page.locator('b')).toHaveText(['Kim', 'Jo']);
});

test('only the dev build replaces a definition', async ({ open, page }) => {
  const define = (color) =>
    page.evaluate((color) => {
      new Attune.WebComponent({
        tagName: 'x-hot',
        props: { n: 0 },
        styles: `:host { color: ${color} }`,
        onConnected: ({ props }) => [color, props.n],
      });
      document.querySelector('x-hot').n++;
    }, color);
  await open('<x-hot></x-hot>', { build: 'attune.dev.js' });
  await define('red');
  await define('blue');
  await expect(page.locator('x-hot')).toHaveText('blue2');
  expect(await colorOf(page.locator('x-hot'))).toBe(BLUE);
  await open('<x-hot></x-hot>');
  await define('red');
  await expect(define('blue')).rejects.toThrow('<x-hot> is defined already');
});

test('the example has components in markup and a form control, and passes axe', async ({
  page,
  server,
}) => {
  await page.goto(server.url('/site/examples/components/index.html'));
  await page.getByRole('button', { name: 'Add Sencha' }).dblclick();
  await page.getByRole('button', { name: 'Add Assam' }).click();
  await expect(page.locator('#total')).toHaveText('€12.00');
  await expect(page.getByText('2 in the basket')).toBeVisible();

  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.locator('#sent')).toHaveText('nothing yet');
  await page.getByLabel('3 of 5').check();
  await page.keyboard.press('ArrowRight');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.locator('#sent')).toHaveText('stars=4');

  await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
  expect(await page.evaluate(async () => (await axe.run()).violations.map(({ id }) => id))).toEqual(
    [],
  );
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(page.getByLabel('4 of 5')).not.toBeChecked();
});

test("App's page-wide styles reach components that are on the page, below their own", async ({
  open,
  page,
  idle,
}) => {
  await open('<x-a></x-a>');
  await page.evaluate(async () => {
    const { App, html, Q, WebComponent } = Attune;
    new WebComponent({
      tagName: 'x-a',
      styles: 'i { color: blue }',
      onConnected: () => html`<b>all</b><i>own</i>`,
    });
    await Q.idle();
    new App({ webComponentGlobalStyles: 'b, i { color: red }' });
  });
  await idle();
  expect([await colorOf(page.locator('b')), await colorOf(page.locator('i'))]).toEqual([RED, BLUE]);
});

test('at-model follows a form control that changes its own value, and its reset', async ({
  open,
  page,
}) => {
  await open(`<template at-component="cup-count; form" at-props="{ value: 1 }">
      <button at-on="click: value++" at-text="value"></button>
    </template>
    <form at-state="{ cups: 3 }">
      <cup-count name="cups" at-model="cups"></cup-count><p at-text="cups"></p><input type="reset">
    </form>`);
  await page.locator('button').click();
  await expect(page.locator('button, p')).toHaveText(['4', '4']);
  await page.locator('input').click();
  await expect(page.locator('button, p')).toHaveText(['1', '1']);
});

test('at-model binds the checked prop of a form control', async ({ open, page }) => {
  await open(`<template at-component="x-agree; form" at-props="{ checked: false }">
      <input type="checkbox" at-model="checked">
    </template>
    <form at-state="{ agreed: true }">
      <x-agree name="terms" at-model="agreed"></x-agree><p at-text="agreed"></p>
    </form>`);
  const sent = () => page.evaluate(() => new FormData(document.forms[0]).get('terms'));
  expect(await sent()).toBe('on');
  await page.locator('input').click();
  await expect(page.locator('p')).toHaveText('false');
  expect(await sent()).toBe(null);
});
