// @vitest-environment node
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { serveFiles } from '../support/dev-server.js';
import { filesIn } from '../support/folders.js';
import { attune, folderWith, page } from './support.js';

const FILES = {
  'index.html': page('<link href="node_modules/skin/a.css"><p at-text="6 * 7"></p>'),
  'about.html': '<!doctype html><title>About</title>',
  'shop/index.html': '<!doctype html><title>Shop</title>',
  'own.html': page('<script src="own.js"></script><p at-glow></p>'),
  'own.js': "Attune.directive('glow', () => {});",
  '404.html': '<!doctype html><title>Lost</title>',
  'part.html': '<b>Part</b>',
  'film.mp4': '0123456789',
  'mail.php': '<?php $key = "secret";',
  'node_modules/skin/a.css': 'a {}',
  'node_modules/tool/a.js': 'secret',
  '.env': 'secret',
  '.git/HEAD': 'secret',
  'package.json': 'secret',
  'drafts/a.html': 'secret',
};

const LEFT_OUT = [
  '/.env',
  '/%2eenv',
  '//.env',
  '/a/..%2f.env',
  '/..%2f..%2fsite/.env',
  '/.env/a',
  '/.git/HEAD',
  '/package.json',
  '/node_modules/tool/a.js',
  '/drafts/a',
  '/alias.txt',
];

/** Unlike `fetch`, it sends the path and the headers as they are given. */
async function ask({ url }, path, { body, ...options } = {}) {
  const { port } = new URL(url);
  const [reply] = await once(
    request({ host: '127.0.0.1', port, path, ...options }).end(body),
    'response',
  );
  return { status: reply.statusCode, headers: reply.headers, body: await text(reply) };
}

async function serve(...args) {
  const dev = await serveFiles(FILES, '--exclude', 'drafts', ...args);
  symlinkSync('.env', join(dev.site, 'alias.txt'));
  return dev;
}

describe('by itself', () => {
  let dev;
  beforeAll(async () => {
    dev = await serve();
  }, 60_000);
  afterAll(() => dev.stop());

  test('a page is drawn, gets the dev script, and nothing is written', async () => {
    const before = filesIn(dev.site);
    const { body } = await ask(dev, '/');
    expect(body).toContain('>42</p>');
    const [script] = /[^"]*attune\.dev\.js/.exec(body);
    expect((await ask(dev, `/${script}`)).body).toContain('Attune inspector');
    expect(filesIn(dev.site)).toEqual(before);
  });

  test.each([
    ['/about', 200, /About/],
    ['/shop/', 200, /Shop/],
    ['/about/', 404, /Lost/],
    ['/About.html', 404, /Lost/],
    ['/a/b/%', 404, /client\.js.*Lost/],
    ['/part.html', 200, /^<b>Part<\/b>$/],
    ['/node_modules/skin/a.css', 200, /^a {}$/],
    ['/mail.php', 501, /--proxy/],
  ])('%s is answered with %i', async (path, status, body) => {
    expect(await ask(dev, path)).toMatchObject({ status, body: expect.stringMatching(body) });
  });

  test("a folder's name leads to the folder, and media come in ranges", async () => {
    expect((await ask(dev, '/shop?a=1')).headers.location).toBe('/shop/?a=1');
    expect(await ask(dev, '/film.mp4', { headers: { range: 'bytes=2-4' } })).toMatchObject({
      status: 206,
      headers: { 'content-type': 'video/mp4' },
      body: '234',
    });
  });

  test.each(LEFT_OUT)('%s is not served', async (path) => {
    expect(await ask(dev, path)).toMatchObject({
      status: 404,
      body: expect.stringContaining('Lost'),
    });
  });

  test('a foreign Host is refused', async () => {
    for (const host of ['example.org', 'localhost.example.org']) {
      expect((await ask(dev, '/', { headers: { host } })).status).toBe(403);
    }
  });

  test("a site's own directive is no mistake, and a half-written file is one until it is whole", async () => {
    await ask(dev, '/own');
    dev.save('half.html', '<!doctype html>\n<p class="a');
    expect((await ask(dev, '/half')).status).toBe(200);
    await expect
      .poll(dev.said)
      .toContain('site/half.html:2:1: This file ends in the middle of a tag.');
    dev.save('half.html', '<!doctype html>\n<p class="a">');
    await ask(dev, '/half');
    await expect.poll(dev.said).toContain('site/half.html has no mistakes now.');
    expect(dev.said()).not.toContain('at-glow');
  });

  test('a form is answered with {}, and printed', async () => {
    const body = new FormData();
    body.append('name', 'Kim\x1b[2J');
    body.append('photo', new Blob(['a'.repeat(1500)]), 'me.png');
    expect(await (await fetch(`${dev.url}order`, { method: 'POST', body })).text()).toBe('{}');
    await expect
      .poll(dev.said)
      .toMatch(/POST \/order went nowhere.*\n {2}name: Kim \[2J\n {2}photo: me.png \(1.5 kB\)/);
  });

  test.each([
    [() => ['--port', new URL(dev.url).port], 'is in use. Name another with --port'],
    [() => ['gone'], 'There is no folder gone'],
    [() => ['--port', 'http'], 'is not a port'],
    [() => ['--proxy', '8000'], "is not a server's address"],
  ])('it ends with a clear message (%#)', (args, message) => {
    expect(attune(folderWith(), 'dev', ...args())).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

test('with a back end, under a sub-path, and until Ctrl+C', async () => {
  const seen = [];
  const backEnd = createServer(async (request, response) => {
    const { method, url, headers } = request;
    seen.push({
      method,
      url,
      host: headers.host,
      origin: headers.origin,
      body: await text(request),
    });
    const moved = {
      location: `http://${headers.host}/shop/thanks?a=1`,
      'set-cookie': 'id=1; Domain=127.0.0.1; Path=/',
    };
    if (method === 'POST') response.writeHead(303, moved).end();
    else response.writeHead(200, { 'content-type': 'text/html' }).end('<!doctype html><p>Made');
  });
  await once(backEnd.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${backEnd.address().port}`;
  const dev = await serve('--proxy', `http://${host}`, '--url', 'https://example.org/shop/');
  onTestFinished(async () => {
    backEnd.close();
    await dev.stop();
    await expect(ask(dev, '/')).rejects.toThrow('ECONNREFUSED');
  });
  const { origin, host: ownHost, pathname } = new URL(dev.url);
  expect([pathname, (await ask(dev, '/')).headers.location]).toEqual(['/shop/', '/shop/']);

  expect((await ask(dev, '/shop/about')).body).toContain('About');
  for (const path of LEFT_OUT) {
    for (const method of ['GET', 'POST']) {
      expect((await ask(dev, `/shop${path}`, { method })).status, path).toBe(404);
    }
  }
  expect((await ask(dev, '/.env')).status).toBe(404);
  expect(seen).toEqual([]);

  const posted = await ask(dev, '/shop/about.html?b', {
    method: 'POST',
    headers: { host: ownHost, origin },
    body: 'a=1',
  });
  expect(posted.headers).toMatchObject({
    location: `${origin}/shop/thanks?a=1`,
    'set-cookie': ['id=1; Path=/'],
  });
  expect(seen).toEqual([
    { method: 'POST', url: '/shop/about.html?b', host, origin: `http://${host}`, body: 'a=1' },
  ]);
  for (const path of ['/shop/mail.php', '/api/teas'])
    expect((await ask(dev, path)).body).toMatch(/client\.js.*Made/);

  await once(backEnd.close(), 'close');
  expect(await ask(dev, '/api/teas')).toMatchObject({
    status: 502,
    body: expect.stringContaining('Start it, or check --proxy.'),
  });
  expect((await ask(dev, '/shop/about')).status).toBe(200);
});

test('init ends by naming dev', () => {
  expect(attune(folderWith(), 'init', 'my site').stdout).toMatch(/npx attune dev "my site"\n$/);
});
