import { expect, open, route, test, until } from '../page/index.js';

const COUNTER = `<button at-state="{ n: 0, days: [] }" at-persist="n: AREA; days: AREA"
  at-on="click: n++, days.push(new Date(n))" at-text="n + ':' + days.map((day) => day.getTime())"></button>`;

for (const area of ['local', 'indexed']) {
  test(`${area} storage survives a reload, and reaches a second page`, async () => {
    const first = await open(COUNTER.replaceAll('AREA', area));
    await first.click('button');
    await first.reload();
    expect(first.texts('button')).toEqual(['1:1']);
    const second = await open(COUNTER.replaceAll('AREA', area));
    second.$('button').click();
    await until(() => first.texts('button')[0] === '2:1,2');
  });
}

test('two pages that add to an indexed list at once both keep their item', async () => {
  const body = `<button at-state="{ list: [] }" at-persist="list: indexed"
    at-on="click: list.push('x')" at-text="list.join('')"></button>`;
  const pages = [await open(body), await open(body)];
  for (const page of pages) page.$('button').click();
  await until(() => pages.every((page) => page.texts('button')[0] === 'xx'));
  await pages[0].reload();
  expect(pages[0].texts('button')).toEqual(['xx']);
});

for (const area of ['local', 'indexed']) {
  test(`a change to a large ${area} value survives a reload that follows at once`, async () => {
    const page = await open(`<button at-state="{ doc: { n: 0, text: 'x'.repeat(1e5) } }"
      at-persist="doc: ${area}" at-on="click: doc.n++" at-text="doc.n"></button>`);
    page.$('button').click();
    await page.reload();
    expect(page.texts('button')).toEqual(['1']);
  });
}

test('IndexedDB is opened again after its database is deleted', async () => {
  const page = await open(COUNTER.replaceAll('AREA', 'indexed'));
  await new Promise((resolve) => (indexedDB.deleteDatabase('attune').onsuccess = resolve));
  await page.click('button');
  expect(localStorage.length).toEqual(0);
  await page.reload();
  expect(page.texts('button')).toEqual(['1:1']);
});

const HANDLER = `{ onMessage({ event: { data }, transfer }) {
  if (!data) throw new RangeError('Empty');
  transfer(data.buffer);
  return data.reverse();
} }`;
const WORKERS = {
  classic: `importScripts('/lib/attune.worker.min.js'); new Attune.WorkerThread(${HANDLER});`,
  module: `import { WorkerThread } from '/lib/worker.js'; new WorkerThread(${HANDLER});`,
};

for (const [type, script] of Object.entries(WORKERS)) {
  test(`a ${type} worker takes a buffer, and answers with a value or an error`, async () => {
    await route('/work.js', script);
    const { Attune } = await open('', { csp: true });
    const worker = new Attune.WorkerMainThread({ workerPath: 'work.js', type });
    const bytes = Uint8Array.of(1, 2, 3);
    const reply = await worker.request(bytes, { transfer: [bytes.buffer] });
    expect([bytes.length, ...reply]).toEqual([0, 3, 2, 1]);
    expect(await worker.request(null).catch(String)).toEqual('RangeError: Empty');
  });

  test(`a ${type} worker that is missing rejects its request`, async () => {
    const { Attune } = await open('');
    const onMessage = { error() {} };
    const worker = new Attune.WorkerMainThread({ workerPath: 'gone.js', type, onMessage });
    const { message } = await worker.request(1).catch((error) => error);
    expect(message.startsWith('The worker "gone.js" failed')).toEqual(true);
  });
}
