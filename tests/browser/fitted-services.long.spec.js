// Storage and components in a script that has only what a page names.
import { buildSync } from 'esbuild';
import { fromParts } from '../../scripts/bundles.js';
import { partsNamed } from '../../scripts/parts.js';
import { expect, test } from './support/index.js';

function withParts(server, ...names) {
  const options = { ...fromParts(partsNamed(names)), bundle: true, minify: true, write: false };
  server.route('/fitted.js', buildSync(options).outputFiles[0].text);
  return { build: null, head: '<script defer src="/fitted.js"></script>' };
}

test('without IndexedDB, at-persist says what it lacks and keeps the rest', async ({
  open,
  page,
  server,
  errors,
}) => {
  open.serve(
    '/',
    `<p at-state="{ cart: [], n: 0 }" at-persist="cart: indexed; n" at-on="click: n++" at-text="n"></p>`,
    withParts(server, 'state', 'persist', 'on', 'text'),
  );
  await page.goto(server.url('/'));
  await page.click('p');
  await expect(page.locator('p')).toHaveText('1');
  await page.reload();
  await expect(page.locator('p')).toHaveText('1');
  for (const { message } of await errors.take(2)) expect(message).toContain('"indexed"');
});

test('at-component works without the views', async ({ open, page, server }) => {
  const component = (value) => `<template at-component="${value}" at-props="{ n: 0 }">
    <style>b { color: rgb(0, 128, 0) }</style><b at-text="n + unit" at-on="click: n++"></b></template>`;
  open.serve(
    '/',
    `${component('x-dark')}${component('x-light; light')}
      <p at-state="{ unit: 'g' }"><x-dark n="1"></x-dark><x-light n="5"></x-light></p>`,
    withParts(server, 'state', 'component', 'props', 'on', 'text'),
  );
  await page.goto(server.url('/'));
  for (const tag of ['x-dark', 'x-light']) await page.click(`${tag} b`);
  await expect(page.locator('x-dark b')).toHaveText('2g');
  await expect(page.locator('x-light b')).toHaveText('6g');
  await expect(page.locator('x-dark b')).toHaveCSS('color', 'rgb(0, 128, 0)');
});
