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

test("the policy ignoresOwnMutations only for a script of the page's origin", async ({
  page,
  open,
}) => {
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
