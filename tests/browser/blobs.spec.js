import { readFile } from 'node:fs/promises';
import { expect, test } from './support/index.js';

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`;
const picture = (width) => ({
  name: `${width}.svg`,
  mimeType: 'image/svg+xml',
  buffer: Buffer.from(svg(width)),
});
const form = (body) =>
  `<div at-state="{ files: [], n: 0, on: true }"><input type="file" at-model="files">${body}</div>`;
const canBeRead = (page, url) => page.evaluate((url) => fetch(url).then(Boolean, () => false), url);

test('a chosen picture shows, keeps its URL, and is freed when it changes or goes', async ({
  open,
  page,
  idle,
}) => {
  await open(
    form(`<img at-if="on" at-bind="src: n >= 0 && files[0]">
    <button id="again" at-on="click: n++"></button><button id="off" at-on="click: on = false"></button>`),
  );
  const img = page.locator('img');
  await page.setInputFiles('input', picture(7));
  await expect(img).toHaveJSProperty('naturalWidth', 7);
  const first = await img.getAttribute('src');
  await page.click('#again');
  await idle();
  await expect(img).toHaveAttribute('src', first);
  expect(await canBeRead(page, first)).toBe(true);

  await page.setInputFiles('input', picture(9));
  await expect(img).toHaveJSProperty('naturalWidth', 9);
  await expect.poll(() => canBeRead(page, first)).toBe(false);
  const second = await img.getAttribute('src');
  await page.click('#off');
  await expect.poll(() => canBeRead(page, second)).toBe(false);
});

test('a link downloads the file, and is a plain link again afterwards', async ({ open, page }) => {
  await open(
    form(`<a id="a" at-bind="href: files[0] ?? '/help'">Save</a>
    <a id="b" download="mine.svg" at-bind="href: files[0]">Save</a>`),
  );
  await page.setInputFiles('input', picture(7));
  for (const [link, name] of [
    ['#a', '7.svg'],
    ['#b', 'mine.svg'],
  ]) {
    const [download] = await Promise.all([page.waitForEvent('download'), page.click(link)]);
    expect(download.suggestedFilename()).toBe(name);
    expect(await readFile(await download.path(), 'utf8')).toBe(svg(7));
  }
  await page.setInputFiles('input', []);
  await expect(page.locator('#a')).toHaveAttribute('href', '/help');
  await expect(page.locator('[download]')).toHaveId('b');
});

test('a chosen HTML file is never a page of this site', async ({ open, page }) => {
  await open(form('<a at-bind="href: files[0]">Save</a><iframe at-bind="src: files[0]"></iframe>'));
  const buffer = Buffer.from('<b>Tea</b>');
  await page.setInputFiles('input', { name: 'a.html', mimeType: 'text/html', buffer });
  await expect(page.frameLocator('iframe').locator('body')).toHaveText('<b>Tea</b>');
  const typeOfLink = async () => (await fetch(document.links[0].href)).headers.get('content-type');
  expect(await page.evaluate(typeOfLink)).toBe('application/octet-stream');
});

test('views show a Blob too', async ({ open, page }) => {
  await open('<main></main>');
  await page.evaluate((text) => {
    const blob = new Blob([text], { type: 'image/svg+xml' });
    Attune.render(Attune.html`<img src=${blob}><img .src=${blob}>`, document.querySelector('main'));
  }, svg(7));
  for (const n of [0, 1])
    await expect(page.locator('img').nth(n)).toHaveJSProperty('naturalWidth', 7);
});
