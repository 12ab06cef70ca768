import { expect, test } from './support/index.js';

const pageFor = (
  area,
) => `<main at-state="{ n: 0, box: { items: [] } }" at-persist="n: ${area}; box: ${area}">
  <button at-on="click: n++">Add</button><output at-text="n"></output></main>`;
const setN = (page, n) =>
  page.evaluate((n) => (Attune.scope(document.querySelector('main')).n = n), n);
const envelope = (value, more) =>
  JSON.stringify({ format: 1, version: 0, time: 1, value, ...more });

/** Reads a key as another script would, or first writes it. */
function rawText(page, area, key, text) {
  const access = async ([area, key, text]) => {
    if (area !== 'indexed') {
      if (text) window[`${area}Storage`].setItem(key, text);
      return window[`${area}Storage`].getItem(key);
    }
    const { createStore, get, set } = await import('/node_modules/idb-keyval/dist/index.js');
    const store = createStore('attune', 'values');
    if (text) await set(key, text, store);
    return (await get(key, store)) ?? null;
  };
  return page.evaluate(access, [area, key, text]);
}

/** Makes IndexedDB keep this origin's pages waiting, until `holder.release()` is called. */
function holdDatabase(holder) {
  return holder.evaluate(async () => {
    const { createStore } = await import('/node_modules/idb-keyval/dist/index.js');
    let isHeld = true;
    window.release = () => (isHeld = false);
    await createStore('attune', 'values')('readwrite', (store) => {
      const spin = () => isHeld && (store.get('spin').onsuccess = spin);
      spin();
    });
  });
}

async function newTab(context, url) {
  const tab = await context.newPage();
  await tab.goto(url);
  return tab;
}

for (const area of ['local', 'session', 'indexed']) {
  test.describe(area, () => {
    test('keeps values and their types over a reload, under the strict CSP', async ({
      page,
      open,
      idle,
    }) => {
      await open(pageFor(area), { csp: true });
      await page.click('button');
      await page.evaluate(() => {
        const { box } = Attune.scope(document.querySelector('main'));
        box.items.push(new Date(5), new Map([[1, new Set(['a'])]]));
      });
      await idle();
      await page.evaluate(() =>
        Attune.scope(document.querySelector('main')).box.items[1].get(1).add('b'),
      );
      await idle();
      await page.reload();
      await expect(page.locator('output')).toHaveText('1');
      await idle();
      const read = () => {
        const [date, map] = Attune.scope(document.querySelector('main')).box.items;
        return [date.getTime(), [...map.get(1)]];
      };
      expect(await page.evaluate(read)).toEqual([5, ['a', 'b']]);
    });

    test('uses the default for a corrupt value, and keeps its text aside', async ({
      page,
      open,
      idle,
      errors,
    }) => {
      await open('');
      await rawText(page, area, 'attune:n', '{oops');
      await open(pageFor(area));
      expect(await errors.take(1)).toMatchObject([
        { message: expect.stringContaining('"attune-aside:n"') },
      ]);
      await page.click('button');
      await idle();
      await expect(page.locator('output')).toHaveText('1');
      expect(await rawText(page, area, 'attune-aside:n')).toBe('{oops');
    });

    test('uses the default when undefined is saved, and keeps the old text aside', async ({
      page,
      open,
      idle,
      errors,
    }) => {
      await open(pageFor(area));
      await setN(page, 7);
      await idle();
      await setN(page, undefined);
      await idle();
      expect(await errors.take(1)).toMatchObject([
        { message: expect.stringContaining('undefined') },
      ]);
      await expect(page.locator('output')).toHaveText('0');
      expect(await rawText(page, area, 'attune:n')).toBe(null);
      expect(JSON.parse(await rawText(page, area, 'attune-aside:n')).value).toBe(7);
    });

    test('leaves a value of a newer format alone', async ({ page, open, idle, errors }) => {
      await open('');
      const text = await rawText(page, area, 'attune:n', envelope(5, { format: 2 }));
      await open(pageFor(area));
      await page.click('button');
      await idle();
      await expect(page.locator('output')).toHaveText('1');
      expect(await errors.take(1)).toMatchObject([
        { message: expect.stringContaining('newer version') },
      ]);
      expect(await rawText(page, area, 'attune:n')).toBe(text);
    });

    test('goes on in memory when storage is blocked', async ({ page, open, errors }) => {
      open.serve('/framed', pageFor(area));
      await open('<iframe sandbox="allow-scripts" src="/framed"></iframe>');
      const frame = page.frameLocator('iframe');
      expect(await errors.take(2)).toMatchObject(
        Array(2).fill({ message: expect.stringContaining('blocked') }),
      );
      await frame.locator('button').dblclick();
      await expect(frame.locator('output')).toHaveText('2');
    });
  });
}

for (const area of ['local', 'indexed']) {
  test(`two tabs converge on ${area}`, async ({ page, context, open, idle }) => {
    await open(pageFor(area));
    const other = await newTab(context, page.url());
    await idle(other);
    await setN(page, 1);
    await expect(other.locator('output')).toHaveText('1');
    const burst = async (base) => {
      for (let n = base; n <= base + 30; n++) {
        Attune.scope(document.querySelector('main')).n = n;
        await new Promise((resolve) => scheduler.postTask(resolve));
      }
    };
    await Promise.all([page.evaluate(burst, 100), other.evaluate(burst, 200)]);
    const seen = async () => {
      const shown = await Promise.all([page, other].map((tab) => tab.textContent('output')));
      return [...shown, JSON.parse(await rawText(page, area, 'attune:n')).value].join();
    };
    await expect.poll(seen).toMatch(/^([12]30),\1,\1$/);
  });
}

test('a tab follows when another clears local storage', async ({ page, context, open }) => {
  await open(pageFor('local'));
  await page.click('button');
  const other = await newTab(context, page.url());
  await expect(other.locator('output')).toHaveText('1');
  await other.evaluate(() => localStorage.clear());
  await expect(page.locator('output')).toHaveText('0');
});

test('full storage is reported once, and saving resumes when there is room', async ({
  page,
  open,
  errors,
}) => {
  await open(pageFor('local'));
  await page.click('button');
  await page.evaluate(async () => {
    const { box } = Attune.scope(document.querySelector('main'));
    for (const item of ['small', 'x'.repeat(6e6), 'more']) {
      box.items.push(item);
      await Attune.Q.idle();
    }
  });
  const stored = async () => JSON.parse(await rawText(page, 'local', 'attune:box')).value.items;
  expect(await errors.take(1)).toMatchObject([
    { message: expect.stringContaining('blocked or full') },
  ]);
  expect(await stored()).toEqual(['small']);
  await page.evaluate(
    () => void Attune.scope(document.querySelector('main')).box.items.splice(1, 1),
  );
  expect(await stored()).toEqual(['small', 'more']);
});

test.describe('IndexedDB', () => {
  test.beforeEach(async ({ page, open }) => {
    open.serve('/app', pageFor('indexed'));
    await open('');
    await rawText(page, 'indexed', 'attune:n', envelope(5));
  });

  test('a write that comes before the answer wins', async ({ page, context, server, idle }) => {
    await holdDatabase(page);
    const tab = await newTab(context, server.url('/app'));
    await setN(tab, 9);
    await page.evaluate(() => release());
    await idle(tab);
    await expect(tab.locator('output')).toHaveText('9');
    expect(JSON.parse(await rawText(page, 'indexed', 'attune:n')).value).toBe(9);
  });

  test('so does an early write of the default', async ({ page }) => {
    const value = await page.evaluate(async () => {
      const { data, ready } = new Attune.DefineStorage({ indexed: { n: 0 } });
      data.indexed.n.value = 0;
      await ready;
      await Attune.Q.idle();
      return data.indexed.n.value;
    });
    expect([value, JSON.parse(await rawText(page, 'indexed', 'attune:n')).value]).toEqual([0, 0]);
  });

  test('a write survives a tab that closes before it commits', async ({
    page,
    context,
    server,
    idle,
  }) => {
    await holdDatabase(page);
    const tab = await newTab(context, server.url('/app'));
    await setN(tab, 9);
    await tab.close();
    await page.evaluate(() => release());
    expect(JSON.parse(await rawText(page, 'indexed', 'attune:n')).value).toBe(5);
    await page.goto(server.url('/app'));
    await idle();
    await expect(page.locator('output')).toHaveText('9');
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
  });

  test('an open tab finishes the write of one that has closed', async ({
    page,
    context,
    server,
    idle,
  }) => {
    const other = await newTab(context, server.url('/app'));
    await idle(other);
    await holdDatabase(page);
    const tab = await newTab(context, server.url('/app'));
    await setN(tab, 9);
    await tab.close();
    await page.evaluate(() => release());
    await expect(other.locator('output')).toHaveText('9');
  });

  test('an unfinished write gives way to a later one', async ({ page, server }) => {
    await rawText(page, 'local', 'attune-pending:attune:n', envelope(3, { time: 0 }));
    await page.goto(server.url('/app'));
    await expect(page.locator('output')).toHaveText('5');
  });

  test('a connection that has closed is opened again', async ({ page, server, idle }) => {
    await page.addInitScript(() => {
      const { transaction } = IDBDatabase.prototype;
      IDBDatabase.prototype.transaction = function (...args) {
        window.connection = this;
        return transaction.apply(this, args);
      };
    });
    await page.goto(server.url('/app'));
    await idle();
    const deleteDatabase = () =>
      new Promise((resolve) => (indexedDB.deleteDatabase('attune').onsuccess = () => resolve()));
    await page.evaluate(() => connection.close());
    await page.click('button');
    await idle();
    await page.evaluate(deleteDatabase);
    await page.click('button');
    await idle();
    expect(JSON.parse(await rawText(page, 'indexed', 'attune:n')).value).toBe(7);
  });
});

test('prune deletes only the unused values of its namespace', async ({ page, open }) => {
  await open('');
  const keys = [
    'attune:shop:kept',
    'attune:shop:old',
    'attune:shop:newer',
    'attune:old',
    'attune:blog:old',
    'theirs',
  ];
  for (const area of ['local', 'indexed']) {
    for (const key of keys)
      await rawText(page, area, key, envelope(1, { version: +key.endsWith('newer') }));
  }
  const ready = await page.evaluate(async () => {
    const storage = new Attune.DefineStorage({
      namespace: 'shop',
      local: { kept: 0 },
      indexed: { kept: 0 },
    });
    await storage.ready;
    const { value } = storage.data.indexed.kept;
    await storage.prune();
    return value;
  });
  expect(ready).toBe(1);
  for (const area of ['local', 'indexed']) {
    const texts = await Promise.all(keys.map((key) => rawText(page, area, key)));
    expect(keys.filter((_key, at) => !texts[at])).toEqual(['attune:shop:old']);
  }
});

for (const area of ['local', 'indexed']) {
  test(`the URL beats ${area} storage, which beats the default`, async ({ page, open, idle }) => {
    const body = `<main at-query="n" at-persist="n: ${area}" at-state="{ n: 1 }" at-text="n"></main>`;
    const shownAt = (path) => open(body, { path }).then(() => page.textContent('main'));
    expect(await shownAt('/')).toBe('1');
    await setN(page, 2);
    await idle();
    expect([await shownAt('/'), await shownAt('/?n=3')]).toEqual(['2', '3']);
    await setN(page, 1);
    await expect(page).toHaveURL(/\/$/);
  });

  for (const [place, body] of Object.entries({
    beside: `<main at-state="{ n: 1 }" at-query="n" at-persist="n: ${area}" at-text="n"></main>`,
    below: `<main at-state="{ n: 1 }" at-query="n"><p at-persist="n: ${area}" at-text="n"></p></main>`,
  })) {
    test(`${area} storage ${place} at-query makes no entry, and loses to a default in the URL`, async ({
      page,
      open,
      idle,
    }) => {
      const entries = () => page.evaluate(() => history.length);
      await open(body, { path: '/?other' });
      await rawText(page, area, 'attune:n', envelope(2));
      const before = await entries();
      await open(body);
      await expect(page).toHaveURL(/\/\?n=2$/);
      expect(await entries()).toBe(before + 1);
      await setN(page, 3);
      await idle();
      expect(await entries()).toBe(before + 2);

      await open(body, { path: '/?n=1' });
      expect(await page.textContent('main')).toBe('1');
      await expect(page).toHaveURL(/\/\?n=1$/);
      expect(JSON.parse(await rawText(page, area, 'attune:n')).value).toBe(1);
    });
  }
}

test('a write that follows close on a removal from IndexedDB is kept', async ({ page, open }) => {
  await open('');
  await rawText(page, 'indexed', 'attune:old', envelope(1));
  await page.evaluate((text) => {
    const { transaction } = IDBDatabase.prototype;
    // Transactions run in the order made, so this write comes straight after Attune's first.
    IDBDatabase.prototype.transaction = function (name, mode) {
      const first = transaction.call(this, name, mode);
      if (mode !== 'readwrite') return first;
      IDBDatabase.prototype.transaction = transaction;
      this.transaction(name, mode).objectStore(name).put(text, 'attune:old');
      return first;
    };
    return new Attune.DefineStorage().prune();
  }, envelope(2));
  expect(await rawText(page, 'indexed', 'attune:old')).toBe(envelope(2));
});

const CART = (more = '') => `<main at-state="{ cart: [], visits: 0 }" ${more}
  at-persist="cart: indexed; visits: indexed"><output at-text="cart.join() + '/' + visits"></output>
  <button id="push" at-on="click: cart.push('jam')">Push</button>
  <button id="spread" at-on="click: cart = [...cart, 'milk']">Spread</button></main>`;

test.describe('a stored cart', () => {
  test.beforeEach(async ({ page, open }) => {
    open.serve('/cart', CART());
    await open('');
    await rawText(page, 'indexed', 'attune:cart', envelope(['tea']));
    await rawText(page, 'indexed', 'attune:visits', envelope(5));
  });

  test('is there for at-init', async ({ page, open }) => {
    await open(CART(`at-init="cart.push('gift'), true && visits++"`));
    await expect(page.locator('output')).toHaveText('tea,gift/6');
  });

  test('takes the clicks that come before IndexedDB answers', async ({ page, context, server }) => {
    await holdDatabase(page);
    const tab = await newTab(context, server.url('/cart'));
    await tab.click('#push');
    await tab.click('#spread');
    await page.evaluate(() => release());
    await expect(tab.locator('output')).toHaveText('tea,jam,milk/5');
  });

  test('takes once each the early clicks of two tabs that close', async ({
    page,
    context,
    server,
    idle,
  }) => {
    await holdDatabase(page);
    const watcher = await newTab(context, server.url('/cart'));
    for (const button of ['#push', '#spread']) {
      const tab = await newTab(context, server.url('/cart'));
      await tab.click(button);
      await tab.close();
    }
    await page.evaluate(() => release());
    await page.goto(server.url('/cart'));
    await Promise.all([idle(), idle(watcher)]);
    for (const tab of [page, watcher])
      await expect(tab.locator('output')).toHaveText('tea,jam,milk/5');
  });

  for (const [code, expected] of [
    ["cart.value.push('jam')", ['tea', 'jam']],
    ["cart.value = [...cart.value, 'jam']", ['tea', 'jam']],
    ['cart.value = cart.value.filter(Boolean)', ['tea']],
    ["cart.value = ['jam']", ['jam']],
    ['cart.value = []', []],
  ]) {
    test(`after an early ${code}`, async ({ page }) => {
      const value = await page.evaluate(`(async () => {
        const { cart } = new Attune.DefineStorage({ indexed: { cart: [] } }).data.indexed;
        ${code};
        await Attune.Q.idle();
        return [...cart.value];
      })()`);
      const stored = JSON.parse(await rawText(page, 'indexed', 'attune:cart')).value;
      expect([value, stored]).toEqual([expected, expected]);
    });
  }

  test('loses to a list in the URL', async ({ page, open }) => {
    await open(CART('at-query="cart"'), { path: '/?cart=jam' });
    await expect(page.locator('output')).toHaveText('jam/5');
    expect(JSON.parse(await rawText(page, 'indexed', 'attune:cart')).value).toEqual(['jam']);
  });

  test('is shown while IndexedDB is full, and saved once there is room', async ({
    page,
    open,
    idle,
    errors,
  }) => {
    await page.addInitScript(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...args) {
        if (!sessionStorage.hasRoom) throw new DOMException('Full.', 'QuotaExceededError');
        return put.apply(this, args);
      };
    });
    await open(CART());
    await page.click('#push');
    await idle();
    await open(CART());
    await expect(page.locator('output')).toHaveText('tea,jam/5');
    expect(await errors.take(2)).toMatchObject(
      Array(2).fill({ message: expect.stringContaining('blocked or full') }),
    );
    await page.evaluate(() => sessionStorage.setItem('hasRoom', 'yes'));
    await open(CART());
    expect(JSON.parse(await rawText(page, 'indexed', 'attune:cart')).value).toEqual(['tea', 'jam']);
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
  });
});

test('a large write to IndexedDB leaves room in local storage', async ({ page, open, idle }) => {
  const body = `<button at-state="{ photo: '', note: '' }" at-persist="photo: indexed; note"
    at-on="click: photo = 'p'.repeat(5.2e6), note = 'n'.repeat(1e5)"
    at-text="photo.length + '/' + note.length"></button>`;
  await open(body);
  await page.click('button');
  await idle();
  await open(body);
  await expect(page.locator('button')).toHaveText('5200000/100000');
});

for (const area of ['local', 'indexed']) {
  test(`the row being edited stays in its ${area} list when another tab writes`, async ({
    page,
    context,
    open,
    idle,
  }) => {
    await open(`<main at-state="{ todos: [{ title: 'Tea' }], editing: null }" at-persist="todos: ${area}">
      <button id="edit" at-on="click: editing = todos[0]">Edit</button>
      <button id="add" at-on="click: todos = [{ title: 'Milk' }, { ...todos[0], done: true }]">Add</button>
      <input at-if="editing" at-model="editing.title">
      <output at-text="todos.map((todo) => todo.title + (todo.done ? '!' : '')).join()"></output></main>`);
    await page.click('#edit');
    const other = await newTab(context, page.url());
    await idle(other);
    await other.click('#add');
    await expect(page.locator('output')).toHaveText('Milk,Tea!');
    await page.fill('input', 'Sencha');
    await expect(other.locator('output')).toHaveText('Milk,Sencha!');
  });

  test(`the last key typed into a large ${area} value survives a tab that closes`, async ({
    page,
    context,
    server,
    open,
    idle,
  }) => {
    open.serve(
      '/rows',
      `<main at-state="{ rows: [{ title: '', text: 'x'.repeat(1e5) }] }"
      at-persist="rows: ${area}"><input at-model="rows[0].title"></main>`,
    );
    await open('');
    await holdDatabase(page);
    const tab = await newTab(context, server.url('/rows'));
    // Timers stand still, so only the closing can save.
    await tab.evaluate(() => (window.setTimeout = () => 0));
    await tab.locator('input').pressSequentially('tea');
    await tab.close();
    await page.evaluate(() => release());
    await page.goto(server.url('/rows'));
    await idle();
    await expect(page.locator('input')).toHaveValue('tea');
  });
}
