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
