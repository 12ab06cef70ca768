import { readFileSync } from 'node:fs';
import { expect, test } from './support/index.js';

const SCRIPT = `
async function ask(url, method, values) {
  const reply = await fetch(url, { method, cache: 'no-store', body: values && JSON.stringify(values) });
  const body = await reply.json();
  if (!reply.ok) throw Object.assign(new Error('Status ' + reply.status), body);
  return body;
}
window.Todos = new Attune.Model({
  name: 'todo',
  fields: { id: Number, title: Attune.Model.field('', /\\S/, 'Needed.'), done: false, due: Date },
  source: {
    get: (id) => ask('/todo?id=' + id),
    list: (params) => ask('/todos?' + new URLSearchParams(params)),
    set: (id, values) => ask('/todo?id=' + (id ?? ''), values ? 'PUT' : 'DELETE', values),
  },
  offline: true,
});
Attune.provide({ Todos, lists: () => ({ all: Todos.list(), open: Todos.list({ done: false }) }) });`;

const LISTS = `<main at-state="lists()">
  <ul at-for="todo in all"><li at-text="todo.title"></li></ul>
  <ol at-for="todo in open"><li at-text="todo.title"></li></ol>
  <output at-text="$pending('all') ? 'Loading' : $error('all')?.message ?? $error('open')?.message"></output></main>`;

/** A small API. `api.before(request, response)` may hold a reply back, or give another. */
function serveApi(server) {
  const rows = new Map(
    [1, 2].map((id) => [id, { id, title: `t${id}`, done: false, due: '2025-01-02T00:00:00.000Z' }]),
  );
  const api = {
    rows,
    before() {},
    asked: () =>
      server.requests
        .filter(({ path }) => path.startsWith('/todo'))
        .map(({ method, url }) => `${method} ${url}`),
  };
  const route = (path, answer) =>
    server.route(path, async (request, response) => {
      const reply = structuredClone(request.method === 'GET' ? answer(request) : undefined);
      return (await api.before(request, response)) ?? reply ?? answer(request);
    });
  route('/todos', ({ query }) =>
    [...rows.values()].filter(({ done }) => !query.has('done') || !done),
  );
  route('/todo', ({ method, query, body }) => {
    const id = +query.get('id') || rows.size + 1;
    if (method === 'PUT') rows.set(id, { ...JSON.parse(body), id });
    if (method === 'DELETE') rows.delete(id);
    return rows.get(id) ?? null;
  });
  return api;
}

const failWith =
  (status, body = {}) =>
  (_request, response) => {
    response.statusCode = status;
    return body;
  };

let api;
let show;
test.beforeEach(({ server, open }) => {
  api = serveApi(server);
  server.route('/model.js', SCRIPT);
  show = (body) => open(`${body}<script src="/model.js" defer></script>`, { csp: true });
});

test('equal calls share one request and one record', async ({ page }) => {
  await show('<p at-text="Todos.get(1)?.title"></p><p at-text="Todos.get(`1`)?.title"></p>');
  await expect(page.locator('p')).toHaveText(['t1', 't1']);
  const isShared = await page.evaluate(async () => {
    const [list, same] = [Todos.list({ a: 1, b: 2 }), Todos.list({ b: 2, a: 1 })];
    await Attune.Q.idle();
    return list === same && list.value.every((todo) => todo === Todos.get(todo.id).value);
  });
  expect([isShared, api.asked()]).toEqual([true, ['GET /todo?id=1', 'GET /todos?a=1&b=2']]);
});

test('lists follow a create, a change and a delete', async ({ page, idle }) => {
  await show(LISTS);
  await page.evaluate(async () => {
    await Todos.set({ title: 'new' });
    await Todos.set(1, { done: true });
    await Todos.set(2, null);
  });
  await idle();
  await expect(page.locator('ul li')).toHaveText(['t1', 'new']);
  await expect(page.locator('ol li')).toHaveText(['new']);
});

test('an older reply that comes last undoes nothing', async ({ page, idle }) => {
  await show(LISTS);
  const held = [];
  api.before = () => new Promise((resolve) => held.push(resolve));
  await page.evaluate(() => Todos.clear(undefined, { keepValue: true }));
  await expect.poll(() => held.length).toBe(2);
  await expect(page.locator('output')).toHaveText('Loading');
  api.before = () => {};
  await page.evaluate(() => Todos.set(1, { title: 'newer', done: true }).then(() => {}));
  await expect(page.locator('ol li')).toHaveText(['t2']);
  for (const release of held) release();
  await idle();
  await expect(page.locator('li')).toHaveText(['newer', 't2', 't2']);
});

test('a failed write leaves the last good value, and sets the error', async ({ page }) => {
  await show(LISTS);
  const write = () =>
    page.evaluate(async () => {
      const outcome = await Todos.set(1, { title: 'next' }).then(() => 'saved', String);
      const { value, error, pending } = Todos.get(1);
      return [outcome, value.title, error?.message, pending];
    });
  api.before = failWith(500);
  expect(await write()).toEqual(['Error: Status 500', 't1', 'Status 500', false]);
  api.before = () => {};
  expect(await write()).toEqual(['saved', 'next', undefined, false]);
});

test("a draft shows its own errors and the server's, and loses nothing typed", async ({
  page,
  errors,
}) => {
  await show(`<form at-state="{ draft: Todos.draft(1) }" at-on="submit prevent: draft.submit()">
    <input at-model="draft.values.title"><small at-text="draft.errors.title"></small>
    <b at-text="Todos.get(1)?.title"></b></form>`);
  const [input, message] = [page.locator('input'), page.locator('small')];
  const submit = (title) => input.fill(title).then(() => input.press('Enter'));
  await expect(input).toHaveValue('t1');
  await submit(' ');
  await expect(message).toHaveText('Needed.');
  expect(api.asked()).toEqual(['GET /todo?id=1']);
  api.before = failWith(422, { errors: { title: 'Taken.' } });
  await submit('t2');
  await expect(message).toHaveText('Taken.');
  api.before = failWith(500);
  await submit('t3');
  expect(await errors.take(1)).toMatchObject([{ error: 'Error: Status 500' }]);
  await expect(message).toHaveText('');
  await expect(page.locator('b')).toHaveText('t1');
  api.before = () => {};
  await input.press('Enter');
  await expect(page.locator('b')).toHaveText('t3');
});

test('a reload with the API down shows the last good values', async ({ page, idle }) => {
  await show(LISTS);
  await page.evaluate(() => Todos.set({ title: 'new' }).then(() => Todos.set(2, null)));
  await idle();
  api.before = (_request, response) => response.destroy();
  await page.reload();
  await expect(page.locator('ul li')).toHaveText(['t1', 'new']);
  await expect(page.locator('output')).toHaveText('Failed to fetch');
  expect(await page.evaluate(async () => (await Todos.resolve(1)).due.getUTCFullYear())).toBe(2025);

  await page.evaluate(
    () => void [Todos.list({ done: false }).error, Todos.clear(undefined, { offline: true })],
  );
  await idle();
  await expect(page.locator('li')).toHaveCount(0);
});

test('copies in format 1 open, and their defaults never reach the server', async ({ page }) => {
  const texts = JSON.parse(
    readFileSync(new URL('../services/data/model/offline-format-1.json', import.meta.url)),
  );
  await show('');
  await page.evaluate(async (texts) => {
    const opening = indexedDB.open('attune');
    opening.onupgradeneeded = () => opening.result.createObjectStore('values');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const saving = opening.result.transaction('values', 'readwrite');
    for (const [key, text] of Object.entries(texts)) saving.objectStore('values').put(text, key);
    await new Promise((resolve) => (saving.oncomplete = resolve));
  }, texts);
  api.before = (_request, response) => response.destroy();
  await show(LISTS);
  await expect(page.locator('li')).toHaveText(['Old one', 'Old two', 'Old two']);
  expect(await page.evaluate(async () => (await Todos.resolve(1)).due.getUTCFullYear())).toBe(2025);

  // The copy of this record has `due: null`, which the server never said.
  const write = () => page.evaluate(() => Todos.set(2, { done: true }).then(() => 'saved', String));
  expect(await write()).toBe('TypeError: Failed to fetch');
  api.before = () => {};
  expect(await write()).toBe('saved');
  expect(api.rows.get(2)).toEqual({
    id: 2,
    title: 't2',
    done: true,
    due: '2025-01-02T00:00:00.000Z',
  });
});

test('a push of one field does not wipe the rest of an offline copy', async ({ page, idle }) => {
  await show(LISTS);
  await show('');
  await page.evaluate(() => Todos.sync(1, { done: true }));
  await idle();
  api.before = (_request, response) => response.destroy();
  await show('<p at-text="Todos.get(1)?.title + Todos.get(1)?.done"></p>');
  await expect(page.locator('p')).toHaveText('t1true');
});

test('clear() frees the records that the page has let go of', async ({ page, idle }) => {
  await show('');
  await page.evaluate(async () => {
    window.held = await Todos.resolve(1);
    window.dropped = new WeakRef(await Todos.resolve(2));
    Todos.clear();
  });
  await idle();
  await expect
    .poll(() => page.requestGC().then(() => page.evaluate(() => !dropped.deref())))
    .toBe(true);
  expect(await page.evaluate(async () => held === (await Todos.resolve(1)))).toBe(true);
});

test('the editable list example adds, checks, edits and deletes', async ({ page, server }) => {
  const violations = async () => {
    await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
    return page.evaluate(async () => (await axe.run()).violations.map(({ id }) => id));
  };
  const rows = page.locator('li span');
  await page.goto(server.url('/site/examples/editable-list/'));
  await expect(rows).toHaveText(['2 × Green tea', '1 × Oat cakes']);
  await page.getByRole('button', { name: 'Add' }).click();
  await expect(page.getByText('Give the item a name.')).toBeVisible();
  await page.getByLabel('Item', { exact: true }).fill('Jam');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Edit Jam' }).click();
  await page.getByLabel('Count').fill('0');
  await expect(page.getByText('Buy at least one.')).toBeVisible();
  expect(await violations()).toEqual([]);
  await page.getByLabel('Count').fill('3');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Edit Jam' })).toBeFocused();
  await page.getByRole('button', { name: 'Delete Green tea' }).click();
  await expect(rows).toHaveText(['1 × Oat cakes', '3 × Jam']);
});

test('at-derived follows an id that changes, with its pending state', async ({ page }) => {
  await show(`<button at-state="{ id: 1 }" at-derived="todo: Todos.resolve(id)" at-on="click: id++"
    at-text="$pending('todo') ? 'Loading' : $error('todo')?.message ?? todo.title"></button>`);
  const button = page.locator('button');
  await expect(button).toHaveText('t1');
  await page.evaluate(() => void Todos.sync(1, { title: 'pushed' }));
  await expect(button).toHaveText('pushed');
  await button.click();
  await expect(button).toHaveText('t2');
  await button.click();
  await expect(button).toHaveText('There is no todo with the id 3.');
});
