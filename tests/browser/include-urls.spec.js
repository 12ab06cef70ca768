import { expect, test } from './support/index.js';

const FORMS = {
  'url()': ['<p style="background: url(leaf.png)">part</p>', 'leaf.png'],
  '@import': ['<style>@import "leaf.css";</style>', 'leaf.css'],
  'image-set()': [
    '<style>p { background: image-set("leaf.png" 1x) }</style><p>part</p>',
    'leaf.png',
  ],
  'an escaped url()': ['<p style="background: url(le\\61 f.png)">part</p>', 'leaf.png'],
};

for (const [name, [html, file]] of Object.entries(FORMS)) {
  test(`the browser follows ${name} into a folder with brackets and a quote`, async ({
    open,
    server,
  }) => {
    const folder = "/kim's(2)/";
    server.route(`${folder}part.html`, html);
    server.route(folder + file, '');
    await open(`<div at-include="${folder}part.html"></div>`);
    await expect.poll(() => server.requests.map(({ path }) => path)).toContain(folder + file);
  });
}

test('a component gets its data and action props as they were written', async ({
  open,
  page,
  server,
}) => {
  server.route('/parts/chart.html', '<x-chart data="4,5" action="zoom"></x-chart>');
  await open(`<template at-component="x-chart" at-props="{ data: '', action: '' }">
    <b at-text="action + ' ' + data"></b></template><div at-include="parts/chart.html"></div>`);
  await expect(page.locator('b')).toHaveText('zoom 4,5');
});
