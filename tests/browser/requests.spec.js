// What `$fetch` and `at-submit` add to a request.
import { expect, test } from './support/index.js';
import { startServer } from './support/server.js';

const ACCEPT = 'application/json, text/html;q=0.9, text/*;q=0.8, application/*;q=0.7';
const META = '<meta name="csrf-token" content="meta">';
const button = (call) =>
  `<button at-state="{ said: '' }" at-text="said" at-on="click: try { said = await ${call} } catch (error) { said = error.name + ': ' + error.message }"></button>`;
const form = (options, fields) =>
  `<form action="/send" method="post" at-submit="${options}">${fields}<button at-text="$form.result"></button></form>`;
const hidden = (name) => `<input type="hidden" name="${name}" value="field">`;

test('a write to the own origin has the tokens, unless its body has one', async ({
  open,
  page,
  server,
  context,
}) => {
  const other = await startServer();
  const tokens = ({ headers }) =>
    ['x-csrf-token', 'x-csrftoken', 'x-xsrf-token'].map((name) => headers[name] ?? '-').join(' ');
  server.route('/send', tokens);
  other.route('/send', tokens, { headers: { 'access-control-allow-origin': '*' } });
  await context.addCookies([
    { name: 'csrftoken', value: 'cookie', url: server.origin },
    { name: 'XSRF-TOKEN', value: 'a%3D', url: server.origin },
  ]);
  for (const [html, expected] of [
    [button(`$fetch('/send', { method: 'delete' })`), 'meta cookie a='],
    [
      button(`$fetch('/send', { method: 'PUT', headers: { 'X-CSRF-Token': 'own' } })`),
      'own cookie a=',
    ],
    [button(`$fetch('/send')`), '- - -'],
    [button(`$fetch('${other.url('/send')}', { method: 'POST' })`), '- - -'],
    [button(`$fetch('/send', { method: 'POST', body: new URLSearchParams('t=meta') })`), '- - -'],
    [form('json', hidden('csrfmiddlewaretoken')), 'meta field a='],
    [form('', hidden('authenticity_token')), '- - -'],
  ]) {
    await open(html, { head: META });
    await page.click('button');
    await expect(page.locator('button'), html).toHaveText(expected);
  }
  await other.close();
});

test('attune:request may change the headers, and a read asks for anything', async ({
  open,
  page,
  server,
}) => {
  server.route('/send', ({ headers }) => `${headers.accept} | ${headers['x-note']}`);
  const note = `at-on="attune:request: $event.detail.headers.set('x-note', $event.detail.method + ' ' + $event.detail.url)"`;
  await open(
    `<main ${note}>${button(`$fetch('send')`)}${button(`$fetch('send', { method: 'post' })`)}${form('', '')}</main>`,
  );
  for (const one of await page.locator('button').all()) await one.click();
  const url = server.url('/send');
  await expect(page.locator('button')).toHaveText([
    `*/* | GET ${url}`,
    `${ACCEPT} | POST ${url}`,
    `${ACCEPT} | POST ${url}`,
  ]);
});

test('timeout gives up a request, also in the middle of its body', async ({
  open,
  page,
  server,
}) => {
  server.route('/never', () => new Promise(() => {}));
  server.route('/half', (_, response) => void response.write('a'));
  server.route('/soon', 'Tea');
  const calls = [
    `'/never', { timeout: 20, method: 'POST' }`,
    `'/half', { timeout: 200 }`,
    `'/soon', { timeout: Infinity }`,
    `'/soon', { timeout: '5s' }`,
  ];
  await open(calls.map((call) => button(`$fetch(${call})`)).join(''));
  for (const one of await page.locator('button').all()) await one.click();
  await expect(page.locator('button')).toHaveText([
    'TimeoutError: /never did not answer within 20 ms.',
    'TimeoutError: /half did not answer within 200 ms.',
    'Tea',
    /"5s" is not a timeout/,
  ]);
});

test('a read goes on when its own handler removes the element', async ({ open, page, server }) => {
  server.route('/tea', 'Assam');
  await open(`<main at-state="{ asked: false, tea: '' }"><p at-text="tea"></p>
    <button at-if="!asked" at-on="click: asked = true; tea = await $fetch('/tea')">Ask</button></main>`);
  await page.click('button');
  await expect(page.locator('p')).toHaveText('Assam');
});
