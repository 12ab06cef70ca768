import { expect, open, serve, test, until } from '../page/index.js';

const script = (path) => `<script src="/node_modules/${path}"></script>`;
const IDIOMORPH = script('idiomorph/dist/idiomorph.js');
const LIBRARIES = {
  htmx: script('htmx.org/dist/htmx.js'),
  Turbo: script('@hotwired/turbo/dist/turbo.es2017-umd.js'),
};

const box = (row) =>
  `<div id="box" at-state="{ teas: ['a', 'b'] }"><ul at-for="tea in teas">${row}</ul></div>`;

const ROWS = {
  'a row': '<li><input></li>',
  'a row that is a branch': '<li at-if="tea"><input></li>',
};

for (const [kind, row] of Object.entries(ROWS)) {
  test(`typing goes on at the caret in ${kind} after a morph`, async () => {
    const page = await open(box(row), { head: IDIOMORPH });
    for (const place of ['first', 'last']) {
      await page.click(`li:${place}-child input`);
      await page.press('1', '3', 'ArrowLeft');
      // The caret is noted when the browser tells of it, which is in a later task.
      await new Promise((resolve) => page.window.setTimeout(resolve));
      page.window.eval('Idiomorph').morph(page.$('#box'), box(row));
      page.Attune.refresh(page.$('#box'));
      await page.idle();
      await page.press('2');
    }
    expect(page.$$('input').map(({ value }) => value)).toEqual(['123', '123']);
  });
}

for (const [name, head] of Object.entries(LIBRARIES)) {
  test(`Back with ${name} adopts the rows, and they work`, async () => {
    const row = `<li at-if="tea"><details><summary at-text="tea"></summary></details>
      <button at-on="click: teas.reverse()">turn</button></li>`;
    await serve('/other', '<h1>Other</h1>', { head });
    const page = await open(`<a href="/other" hx-boost="true">away</a>${box(row)}`, { head });
    await page.click('li:last-child summary');
    await page.click('a');
    await until(() => page.$$('h1').length > 0);
    page.window.history.back();
    await until(() => page.$$('button').length > 0);
    await page.idle();
    await page.click('button');
    expect(page.texts('summary')).toEqual(['b', 'a']);
    expect(page.texts('[open]')).toEqual(['b']);
  });
}
