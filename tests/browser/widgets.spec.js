import { expect, test } from './support/index.js';
import { BOOTSTRAP, DOMPURIFY, SORTABLE } from './support/libraries.js';

test.describe('Bootstrap', () => {
  test('keeps its own classes on a bound element', async ({ open, page }) => {
    await open(
      `<div at-state="{ kind: 'a' }"><button id="toggle" data-bs-toggle="collapse" data-bs-target="#panel">toggle</button>
        <button id="kind" at-on="click: kind = 'b'">kind</button><p id="panel" class="collapse" at-class="kind">text</p></div>`,
      { head: BOOTSTRAP },
    );
    await page.click('#toggle');
    await expect(page.locator('#panel')).toContainClass('show');
    await page.click('#kind');
    await expect(page.locator('#panel')).toHaveClass('collapse show b');
  });

  test('a modal that is moved to the body keeps its state and scope', async ({ open, page }) => {
    await open(
      `<div at-state="{ n: 1, shown: false }"><output at-text="[n, shown]"></output>
        <div id="modal" class="modal" at-on="shown.bs.modal once: shown = true"><div class="modal-dialog"><div class="modal-content" at-for="x in n">
          <button at-on="click: n++" at-text="x"></button></div></div></div></div>`,
      { head: BOOTSTRAP },
    );
    await page.evaluate(() => new bootstrap.Modal(document.body.appendChild(modal)).show());
    await page.click('button');
    await expect(page.locator('button')).toHaveText(['1', '2']);
    await expect(page.locator('output')).toHaveText('2,true');
  });

  test('at-show hides a .d-flex, and gives it back', async ({ open, page }) => {
    await open(
      '<button at-state="{ on: false }" at-on="click: on = !on">toggle<p class="d-flex" at-show="on">text</p></button>',
      { head: BOOTSTRAP },
    );
    await expect(page.locator('p')).toBeHidden();
    await page.click('button');
    await expect(page.locator('p')).toHaveCSS('display', 'flex');
  });

  test('its instance works from within the state', async ({ open, page }) => {
    await open(
      `<div at-state="{ toast: null }" at-init="toast = make($refs.toast)"><button at-on="click: toast.show()">show</button><p class="toast" at-ref="toast">hi</p></div>
        <script type="module">Attune.provide({ make: (element) => new bootstrap.Toast(element, { autohide: false }) })</script>`,
      { head: BOOTSTRAP },
    );
    await page.click('button');
    await expect(page.locator('p')).toBeVisible();
  });
});

const LISTS = {
  'the element form': '<ul at-for="x in xs"><li at-text="x"></li></ul>',
  'a template': '<ul><template at-for="x in xs"> <li at-text="x"></li> </template></ul>',
  'rows that are branches': '<ul at-for="x in xs"><li at-if="x" at-text="x"></li></ul>',
};

for (const [name, list] of Object.entries(LISTS)) {
  test(`after SortableJS has moved ${name}, the data's order shows`, async ({ open, page }) => {
    await open(
      `<div at-state="{ xs: ['a', 'b', 'c', 'd'] }" at-on="end: xs.splice($event.newDraggableIndex, 0, ...xs.splice($event.oldDraggableIndex, 1))">
      ${list}<output at-text="xs.join('')"></output></div>`,
      { head: `${SORTABLE}<style>li { height: 40px }</style>` },
    );
    // The fallback also puts a copy of the dragged row into the list, which must not be bound.
    await page.evaluate(
      () =>
        void Sortable.create(document.querySelector('ul'), {
          forceFallback: true,
          draggable: 'li',
        }),
    );
    const rows = page.locator('li:not(.sortable-fallback)');

    async function drag(from, to, order) {
      const [start, end] = [await rows.nth(from).boundingBox(), await rows.nth(to).boundingBox()];
      await page.mouse.move(start.x + 20, start.y + 20);
      await page.mouse.down();
      await page.mouse.move(end.x + 20, end.y + (to > from ? 35 : 5), { steps: 10 });
      await expect(rows).toHaveText([...order]);
      await page.mouse.up();
      await expect(page.locator('output')).toHaveText(order);
      await expect(page.locator('li')).toHaveText([...order]);
    }

    await drag(0, 3, 'bcda');
    await drag(2, 0, 'dbca');
    await page.evaluate(() =>
      Attune.scope(document.querySelector('ul')).xs.sort().splice(1, 1, 'e'),
    );
    await expect(page.locator('li')).toHaveText([...'aecd']);
  });
}

test('DOMPurify strips at-*, and what it keeps is not bound under at-ignore or as unsafe HTML', async ({
  open,
  page,
}) => {
  const script = '<script src="/lib/attune.min.js" data-prefix="data-at-"></script>';
  await open(
    `<div id="ignored" data-at-ignore></div><div data-at-state="{ body: '' }" id="shown" data-at-html="unsafeHTML(body)"></div>`,
    { head: DOMPURIFY + script, build: null },
  );
  const clean = await page.evaluate(async () => {
    const html = DOMPurify.sanitize(
      `<b at-text="1" data-at-text="2">words<!--attune:%3Cimg%3E--><!--/attune--></b>`,
    );
    ignored.innerHTML = Attune.scope(shown).body = html;
    await Attune.Q.idle();
    return html;
  });
  expect(clean).toBe('<b data-at-text="2">words</b>');
  await expect(page.locator('b')).toHaveText(['words', 'words']);
});
