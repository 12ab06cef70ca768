// Runs the same steps on a page under the real Alpine, and on what `attune migrate` makes of it.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder } from '../../support/folders.js';
import { expect, STRICT_CSP, test } from '../support/index.js';

const COMMAND = join(import.meta.dirname, '../../../lib/cli.js');
const PLUGINS = ['collapse', 'focus', 'intersect', 'mask', 'persist'];
const tag = (path) => `<script src="${path}" defer></script>`;

/** Steps and checks that are short to write. */
function handsOn(page) {
  return {
    page,
    click: (name) => page.getByRole('button', { name, exact: true }).first().click(),
    press: (key) => page.keyboard.press(key),
    /** Waits until the texts of a selector's elements are these. */
    shows: (selector, ...texts) => expect(page.locator(selector)).toHaveText(texts),
    focused: (selector) => expect(page.locator(selector)).toBeFocused(),
  };
}

function filesOf({ markup, script }, name) {
  const tags = [
    ...PLUGINS.map((plugin) => `/node_modules/@alpinejs/${plugin}/dist/cdn.js`),
    ...(script ? [`${name}.js`] : []),
    '/node_modules/alpinejs/dist/cdn.js',
  ];
  const head = `<meta charset="utf-8"><link rel="stylesheet" href="site.css">${tags.map(tag).join('')}`;
  const page = `<!doctype html><html lang="en"><head>${head}</head><body>${markup}</body></html>`;
  return [[`${name}.html`, page], ...(script ? [[`${name}.js`, script]] : [])];
}

function migrated(files) {
  const folder = makeFolder(files);
  const attune = (...args) => spawnSync(process.execPath, [COMMAND, ...args], { cwd: folder });
  const said = String(attune('migrate', '.', '--write').stdout);
  const checked = String(attune('check', '.').stdout);
  const read = (name) => [name, readFileSync(join(folder, name), 'utf8')];
  const after = Object.fromEntries(readdirSync(folder).map(read));
  rmSync(folder, { recursive: true });
  return { after, said, checked };
}

/**
 * Makes a test of each case, by its title: `{ markup, script?, steps, isMixed? }`. The converted page
 * runs under the strict policy with no Alpine, unless it `isMixed`.
 */
export function testBothWays(cases) {
  const list = Object.entries(cases);
  const before = Object.fromEntries(
    list.flatMap(([, each], index) => filesOf(each, `page${index}`)),
  );
  before['site.css'] = '[x-cloak] { display: none }';
  let result;

  for (const [index, [title, { steps, isMixed }]] of list.entries()) {
    test(title, async ({ page, server }) => {
      result ??= migrated(before);
      const name = `page${index}.html`;
      expect(result.checked).not.toContain(name);
      const isListed = result.said.split('\n').some((line) => line.startsWith(`${name}:`));
      expect(isListed).toBe(Boolean(isMixed));
      expect(result.after[name].includes('alpinejs')).toBe(Boolean(isMixed));
      for (const [side, files] of Object.entries({ alpine: before, attune: result.after })) {
        const isStrict = side === 'attune' && !isMixed;
        const headers = isStrict ? { 'content-security-policy': STRICT_CSP } : {};
        for (const [file, text] of Object.entries(files))
          server.route(`/${side}/${file}`, text, { headers });
        await page.goto(server.url(`/${side}/${name}`));
        await test.step(side, () => steps({ ...handsOn(page), isConverted: side === 'attune' }));
      }
    });
  }
}
