// @vitest-environment node
// `attune dev` shows and says what `attune build` does.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveFiles } from '../support/dev-server.js';
import { attune, page } from './support.js';

const URL_OPTION = ['--url', 'https://example.org/'];

async function bothOf(files) {
  const dev = await serveFiles(files, ...URL_OPTION);
  onTestFinished(dev.stop);
  const folder = join(dev.site, '..');
  const built = attune(folder, 'build', 'site', '--out', 'out', ...URL_OPTION);
  expect(built.status, built.stdout + built.stderr).toBe(0);
  return { dev, built, read: (path) => readFileSync(join(folder, 'out', path), 'utf8') };
}

test('both warn of a misspelt field, at its line', async () => {
  const { dev, built } = await bothOf({
    'index.html': page(
      `<ul at-derived="teas: $fetch('teas.json')" at-for="tea in teas">\n<li at-text="tea.nmae"></li></ul>`,
    ),
    'teas.json': '[{ "name": "Assam" }, { "name": "Sencha" }]',
  });
  const warning = 'site/index.html:3:5: at-text: There is no field "nmae". Did you mean name?';
  expect(built.stdout.replaceAll('\\', '/').match(/.*nmae.*/g)).toEqual([warning]);
  await fetch(dev.url);
  await expect.poll(dev.said).toContain(warning);
});

test('both have a page for each item, and so has the sitemap', async () => {
  const { dev, read } = await bothOf({
    'teas/tea.html': `<!doctype html><html at-page-for="tea in $fetch('../teas.json')" at-key="tea.key">
      <meta charset="utf-8"><meta name="robots" at-bind="content: tea.robots">
      <script src="/attune.min.js" defer></script><h1 at-text="tea.name"></h1>`,
    'teas.json': JSON.stringify([
      { key: "a&b's ü", name: 'Assam', robots: 'all' },
      { key: 'sencha', name: 'Sencha', robots: 'noindex' },
    ]),
  });
  expect(read('sitemap.xml').match(/(?<=<loc>)[^<]*/g)).toEqual([
    'https://example.org/teas/a%26b&apos;s%20%C3%BC.html',
  ]);
  const bodyOf = (html) => html.slice(html.indexOf('<h1'));
  const served = async (path) => (await fetch(dev.url + path)).text();
  expect(bodyOf(await served('teas/sencha'))).toBe(bodyOf(read('teas/sencha.html')));
  expect((await fetch(`${dev.url}teas/oolong.html`)).status).toBe(404);
  dev.save('teas.json', '[{ "key": "oolong", "name": "Oolong", "robots": "all" }]');
  expect(await served('teas/oolong.html')).toContain('>Oolong<');
});
