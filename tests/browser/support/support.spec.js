import { expect, test } from './index.js';

// Every other spec trusts these fixtures to notice a fault, so they are shown to notice each kind.

test('hears a report under the strict policy, and keeps it across a navigation', async ({
  open,
  errors,
}) => {
  await open('<p id="sum" at-text="1 +"></p>', { csp: true });
  await open('', { path: '/next' });
  await expect(errors.expectNone()).rejects.toThrow('did not take');
  expect(await errors.take()).toMatchObject([{ element: 'p#sum', attribute: 'at-text' }]);
});

test('hears an uncaught error', async ({ open, errors }) => {
  await open('<script>throw new Error("lost")</script>');
  await expect(errors.expectNone()).rejects.toThrow('did not take');
  expect(await errors.takeUncaught()).toEqual(['Error: lost']);
});

test('hears a violation of the policy', async ({ open, errors }) => {
  await open('<script>document.title = "ran"</script>', { csp: true });
  await expect(errors.expectNone()).rejects.toThrow('did not take');
  expect(await errors.takeViolations()).toEqual(['script-src-elem: inline']);
});

test('answers routes and records requests', async ({ server }) => {
  server.route('/echo', ({ body, query }) => ({ body, q: query.get('q') }), { status: 201 });
  const response = await fetch(server.url('/echo?q=1'), { method: 'POST', body: 'hello' });
  expect([response.status, await response.json()]).toEqual([201, { body: 'hello', q: '1' }]);
  expect(server.requests).toMatchObject([{ method: 'POST', path: '/echo', body: 'hello' }]);
});

test('serves nothing from outside its folders', async ({ server }) => {
  expect((await fetch(server.url('/lib/README.md'))).status).toBe(200);
  expect((await fetch(server.url('/lib/..%2Fpackage.json'))).status).toBe(404);
});
