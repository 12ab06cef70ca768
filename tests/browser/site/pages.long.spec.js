// What must hold for every page of the site.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parse } from 'parse5';
import { root } from '../../../scripts/shell.js';
import { readDocs } from '../../../scripts/site/doc-examples.js';
import { listen, serveFolders } from '../../../scripts/static-server.js';
import { expectAccessible } from '../support/axe.js';
import { expect, test } from './support.js';

const SITE = join(root, 'site');
const PHONE = { width: 360, height: 740 };

const KINDS = [
  '',
  'manual/',
  'examples/',
  'playground/',
  'api/',
  'api/modules/attune.html',
  'api/classes/attune.Let.html',
  'api/functions/attune.provide.html',
  'examples/eleventy/dist/',
  'examples/eleventy/dist/violin.html',
];
const TOPICS = readDocs()
  .filter(({ path }) => path.startsWith('docs/'))
  .map(({ path }) => `manual/${basename(path, '.md')}.html`);

for (const path of [...KINDS, ...TOPICS]) {
  test(`/${path} is accessible, and fits a phone`, async ({ page, visit }) => {
    await visit(path);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    await expectAccessible(page);
    await page.setViewportSize(PHONE);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    if (KINDS.includes(path)) await expectAccessible(page);
  });
}

test('a wrong address, however deep, gets a page that leads on', async ({ page }) => {
  const { origin, close } = await listen(serveFolders({ '/': SITE }));
  try {
    expect((await page.goto(`${origin}/manual/no/such.html`)).status()).toBe(404);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found');
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.keyboard.type('accordion');
    await page.getByRole('option').first().click();
    await expect(page).toHaveURL(`${origin}/manual/recipes.html#accordion`);
  } finally {
    await close();
  }
});

test('the reference names every parameter', () => {
  const pages = readdirSync(join(SITE, 'api'), { recursive: true }).filter((name) =>
    name.endsWith('.html'),
  );
  const read = (name) => readFileSync(join(SITE, 'api', name), 'utf8');
  expect(pages.filter((name) => read(name).includes('__namedParameters'))).toEqual([]);
});

function attributesOf(node) {
  return [...(node.attrs ?? []), ...(node.childNodes ?? []).flatMap(attributesOf)];
}

test('every link of the generated pages is relative, and leads somewhere', () => {
  const pages = new Map();
  const read = (file) =>
    pages.get(file) ?? pages.set(file, attributesOf(parse(readFileSync(file, 'utf8')))).get(file);

  function isSound(from, link) {
    if (/^(https?|data|mailto):/.test(link)) return true;
    const url = new URL(link, pathToFileURL(from));
    const file = fileURLToPath(url).replace(/[\\/]$/, '$&index.html');
    if (!file.startsWith(SITE) || !existsSync(file)) return false;
    const id = decodeURIComponent(url.hash.slice(1));
    if (!id || id.startsWith('code=')) return true;
    return read(file).some(({ name, value }) => name === 'id' && value === id);
  }

  const manual = readdirSync(join(SITE, 'manual')).filter((name) => name.endsWith('.html'));
  const reference = readdirSync(join(SITE, 'api'), { recursive: true })
    .filter((name) => name.endsWith('.html'))
    .map((name) => `api/${name}`);
  const paths = ['index.html', 'examples/index.html', 'playground/index.html', ...reference];
  const broken = [...paths, ...manual.map((name) => `manual/${name}`)].flatMap((path) =>
    read(join(SITE, path))
      .filter(({ name, value }) => /^(href|src)$/.test(name) && !isSound(join(SITE, path), value))
      .map(({ value }) => `${path}: ${value}`),
  );
  expect(broken).toEqual([]);
});

test('the index of examples has every folder', () => {
  const index = readFileSync(join(SITE, 'examples/index.html'), 'utf8');
  const folders = readdirSync(join(SITE, 'examples')).filter((name) => !name.includes('.'));
  expect(
    folders.filter((name) => !new RegExp(`href="${name}/|example:${name}`).test(index)),
  ).toEqual([]);
});
