import { expect, STRICT_CSP, test } from './support/index.js';

const HANDLER = `{ async onMessage({ event: { data }, postMessage, transfer, signal }) {
  if (data.buffer) return new Uint8Array(data.buffer).reverse(), transfer(data.buffer), data.buffer;
  if (data.say) postMessage(data.say);
  if (data.fail) throw new RangeError(data.fail);
  if (data.throwFunction) throw { message: 'odd', f() {} };
  if (data.returnFunction) return () => {};
  if (data.hold) await new Promise((resolve) => { self.release = signal.onabort = resolve; });
  if (signal.aborted) postMessage('aborted');
  if (data.release) self.release();
  return data;
} }`;
const SCRIPTS = {
  classic: `importScripts('/lib/attune.worker.min.js'); new Attune.WorkerThread(${HANDLER});`,
  module: `import { WorkerThread } from '/lib/worker.js'; new WorkerThread(${HANDLER});`,
};

/** Gives the page `worker`, `heard`, and `outcome(promise)`, which reads a rejection as text. */
function startWorker(page, options) {
  return page.evaluate((options) => {
    window.heard = [];
    window.outcome = (promise) => promise.catch(String);
    const onMessage = {
      success: ({ data }) => heard.push(data),
      error: (error) => heard.push(`${error}`),
    };
    window.worker = new Attune.WorkerMainThread({ workerPath: 'work.js', onMessage, ...options });
  }, options);
}

for (const [type, script] of Object.entries(SCRIPTS)) {
  test.describe(`a ${type} worker under the strict CSP`, () => {
    test.beforeEach(async ({ page, server, open }) => {
      server.route('/work.js', script);
      await open('', { csp: true });
      await startWorker(page, { type });
    });

    test('answers each request, in any order, and moves buffers both ways', async ({ page }) => {
      const result = await page.evaluate(async () => {
        const state = Attune.reactive({ release: [1] });
        const replies = await Promise.all([
          worker.request({ hold: 1 }),
          worker.request({ ...state }),
        ]);
        const { buffer } = Uint8Array.of(1, 2, 3);
        const back = await worker.request({ buffer }, { transfer: [buffer] });
        return [replies, buffer.byteLength, [...new Uint8Array(back)], heard];
      });
      expect(result).toEqual([[{ hold: 1 }, { release: [1] }], 0, [3, 2, 1], []]);
    });

    test('passes on plain messages and every kind of failure', async ({ page }) => {
      const result = await page.evaluate(async () => {
        worker.postMessage({ say: 'hello' });
        worker.postMessage({ fail: 'plain' });
        const messages = [{ fail: 'asked' }, { throwFunction: 1 }, { returnFunction: 1 }, () => {}];
        return [
          await Promise.all(messages.map((message) => outcome(worker.request(message)))),
          heard,
        ];
      });
      const uncloneable = expect.stringContaining('DataCloneError');
      expect(result).toEqual([
        ['RangeError: asked', 'Error: odd', uncloneable, uncloneable],
        ['hello', 'RangeError: plain'],
      ]);
    });
  });
}

test.describe('waiting', () => {
  test.beforeEach(async ({ page, server, open }) => {
    server.route('/work.js', SCRIPTS.classic);
    await open('<p with-worker></p>');
    await startWorker(page);
  });

  test('Q.idle() awaits a request', async ({ page }) => {
    const reply = await page.evaluate(async () => {
      let reply;
      worker.request(4).then((value) => (reply = value));
      await Attune.Q.idle();
      return reply;
    });
    expect(reply).toBe(4);
  });

  test('an aborted request rejects, and the worker is told', async ({ page }) => {
    const outcomes = await page.evaluate(() => {
      const controller = new AbortController();
      const ask = () => outcome(worker.request({ hold: 1 }, controller));
      const first = ask();
      controller.abort('enough');
      return Promise.all([first, ask()]);
    });
    expect(outcomes).toEqual(['enough', 'enough']);
    await expect.poll(() => page.evaluate(() => heard)).toEqual(['aborted']);
  });

  test('ending it, by hand or with its element, rejects all that waits', async ({ page }) => {
    const outcomes = await page.evaluate(async () => {
      const waiting = [outcome(worker.request({ hold: 1 }))];
      worker.terminate();
      waiting.push(outcome(worker.request(1)));
      new Attune.Lifecycle({
        attr: 'with-worker',
        onConnected({ element }) {
          const own = new Attune.WorkerMainThread({ workerPath: 'work.js' });
          waiting.push(outcome(own.request({ hold: 1 })));
          element.remove();
        },
      });
      await Attune.Q.idle();
      return Promise.all(waiting);
    });
    expect(outcomes).toEqual(Array(3).fill('AbortError: The worker "work.js" has ended.'));
  });
});

const BROKEN = {
  'is missing': [undefined, 'did not load'],
  'throws at its start': ['throw new Error("Broken")', 'Broken'],
  'throws at its start, after a message': ['postMessage(1); throw new Error("Broken")', 'Broken'],
  'fails in an async start': [
    `importScripts('/lib/attune.worker.min.js'); Promise.reject(new Error('Broken'));`,
    'Broken',
  ],
  'imports without being a module': [SCRIPTS.module, "type: 'module'"],
};
for (const [name, [script, cause]] of Object.entries(BROKEN)) {
  test(`a worker that ${name} rejects requests, and is reported`, async ({
    page,
    server,
    open,
    errors,
  }) => {
    if (script) server.route('/work.js', script);
    await open('');
    const outcomes = await page.evaluate(async () => {
      const worker = new Attune.WorkerMainThread({ workerPath: 'work.js' });
      return [await worker.request(1).catch(String), await worker.request(2).catch(String)];
    });
    expect(outcomes).toEqual(Array(2).fill(expect.stringContaining(cause)));
    expect(await errors.take(1)).toMatchObject([{ message: expect.stringContaining(cause) }]);
    // The test driver hears a worker's own uncaught error, whatever the page does about it.
    for (const text of await errors.takeUncaught()) expect(text).toMatch(/Broken|import/);
  });
}

test("the policy vouches only for a script of the page's origin", async ({ page, open }) => {
  await open('', { csp: true });
  const workerPath = 'data:text/javascript,1';
  await expect(startWorker(page, { workerPath })).rejects.toThrow("the page's own server");
});

test('a script that is itself served with the strict CSP must be a module', async ({
  page,
  server,
  open,
  errors,
}) => {
  await open('', { csp: true });
  const replyOf = async (type) => {
    server.route(`/${type}.js`, SCRIPTS[type], {
      headers: { 'content-security-policy': STRICT_CSP },
    });
    await startWorker(page, { type, workerPath: `${type}.js` });
    return page.evaluate(() => outcome(worker.request(1)));
  };
  expect(await replyOf('module')).toBe(1);
  expect(await replyOf('classic')).toContain('TrustedScriptURL');
  for (const text of await errors.takeUncaught()) expect(text).toContain('TrustedScriptURL');
});

test('reactive data is sent from inside anything, and stays as it was', async ({
  page,
  server,
  open,
}) => {
  server.route('/work.js', SCRIPTS.classic);
  await open('');
  await startWorker(page);
  const result = await page.evaluate(async () => {
    const [row] = Attune.reactive([{ n: 2 }]);
    const message = {
      map: new Map([[row, [row]]]),
      set: new Set([row]),
      frozen: Object.freeze([row]),
      instance: new (class {
        row = row;
      })(),
      get computed() {
        return row;
      },
      date: new Date(5),
    };
    message.self = message;
    const { map, set, frozen, instance, computed, date, self } = await worker.request(message);
    const rows = new Set([...[...map].flat(2), ...set, ...frozen, instance.row, computed]);
    return [[...rows], date.getTime(), self.self === self, message.set.has(row)];
  });
  expect(result).toEqual([[{ n: 2 }], 5, true, true]);
});

const LOGGER =
  'const log = []; new WorkerThread({ onMessage: ({ event }) => log.push(event.data) && log });';
const PAUSE = `await fetch('/lib/worker.js');`;

test('a worker that starts late gets all that was sent, in order, as it was then', async ({
  page,
  server,
  open,
}) => {
  server.route('/work.js', `import { WorkerThread } from '/lib/worker.js'; ${PAUSE} ${LOGGER}`);
  await open('');
  await startWorker(page, { type: 'module' });
  const log = await page.evaluate(() => {
    const message = { n: 2 };
    worker.postMessage(1);
    worker.request(message);
    message.n = 0;
    worker.postMessage(3);
    return worker.request(4);
  });
  expect(log).toEqual([1, { n: 2 }, 3, 4]);
});

test('a worker that imports Attune late answers the first request', async ({
  page,
  server,
  open,
}) => {
  server.route(
    '/work.js',
    `${PAUSE} const { WorkerThread } = await import('/lib/worker.js'); ${LOGGER}`,
  );
  await open('');
  await startWorker(page, { type: 'module' });
  expect(await page.evaluate(() => worker.request(1))).toEqual([1]);
});

test('a worker that closes itself sends its last reply, and rejects the rest', async ({
  page,
  server,
  open,
}) => {
  const handler = '({ event }) => (event.data ? (close(), "bye") : new Promise(() => {}))';
  server.route(
    '/work.js',
    `importScripts('/lib/attune.worker.min.js'); new Attune.WorkerThread({ onMessage: ${handler} });`,
  );
  await open('');
  await startWorker(page);
  const outcomes = await page.evaluate(() =>
    Promise.all([false, true].map((isLast) => outcome(worker.request(isLast)))),
  );
  expect(outcomes).toEqual(['AbortError: The worker "work.js" has ended.', 'bye']);
});

test('a request is rejected when the browser cannot rebuild a message', async ({
  page,
  server,
  open,
}) => {
  const handler = '() => new Promise(() => dispatchEvent(new MessageEvent("messageerror")))';
  server.route(
    '/work.js',
    `importScripts('/lib/attune.worker.min.js'); new Attune.WorkerThread({ onMessage: ${handler} });`,
  );
  await open('');
  await startWorker(page);
  expect(await page.evaluate(() => outcome(worker.request(1)))).toContain('lost a message');
});
