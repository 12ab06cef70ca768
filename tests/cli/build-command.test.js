// @vitest-environment node
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn } from '../support/folders.js';
import { attune, command, folderWith } from './support.js';

const TAG = '<script src="attune.min.js" defer></script>\n';

test('it warns, sums up, and deletes only what an earlier build wrote', () => {
  const folder = folderWith({
    'site/index.html': `<script src="/blog/js/attune.min.js"></script>\n<p at-txt="a" at-text="user">\n<div at-include="/blog/part.html"></div>`,
    'site/js/attune.min.js': '',
    'site/part.html': '<b>Part</b>',
    'site/old/a.txt': '',
    'site/out/CNAME': 'mine',
    'secret.txt': '',
  });
  symlinkSync(join(folder, 'secret.txt'), join(folder, 'site/link.txt'));
  const { status, stdout } = attune(folder, 'build', 'site', '--out', 'site/out');
  expect(status).toBe(0);
  expect(stdout.replaceAll('\\', '/').split('\n')).toEqual([
    'site/index.html:2:4: at-txt is not a directive. Did you mean at-text?',
    expect.stringMatching(/^site.link.txt: This link leads out/),
    '1 page built in site/out, with 1 include put in place and 3 other files copied.',
    expect.stringMatching(/^Script: js.attune.\w{10}.js, [\d.]+ kB gzipped \(was [\d.]+ kB\)\.$/),
    'Left as written, for the browser to draw:',
    `  site/index.html:2:15: at-text: The page's markup does not declare "user". If a script does, give that at-build.`,
    '',
  ]);
  const first = filesIn(join(folder, 'site/out'));
  expect(String(first['index.html'])).toMatch(/src="\/blog\/js\/attune.\w{10}.js".*<b>Part<\/b>/s);

  rmSync(join(folder, 'site/old'), { recursive: true });
  writeFileSync(join(folder, 'site/old'), 'Plain');
  expect(attune(folder, 'build', 'site', '--out', 'site/out').status).toBe(0);
  const { 'old/a.txt': _gone, ...kept } = first;
  expect(filesIn(join(folder, 'site/out'))).toEqual({
    ...kept,
    old: Buffer.from('Plain'),
    '.attune-build.json': expect.anything(),
  });
  expect(String(kept.CNAME)).toBe('mine');
});

test('what would break a page is printed with its place, and nothing is written', () => {
  const folder = folderWith({
    'site/a.html': `${TAG}<p at-text="a +"></p>`,
    'site/b.html': `${TAG}<p at-include="gone.html"></p>`,
    'site/c.html': `${TAG}<div at-include="loop.html"></div>`,
    'site/d.html': `${TAG}<div at-include="../secret.html"></div>`,
    'site/e.html': `${TAG}<div at-include="link.html"></div>`,
    'site/f.html': `${TAG}<div at-include="part.html"></div>`,
    'site/loop.html': '<div at-include="loop.html"></div>',
    'site/part.html': '<p at-show="(">',
    'site/unused.html': '<p at-show="(">',
    'secret.html': 'Secret',
    'out/index.html': 'Last',
  });
  symlinkSync(join(folder, 'secret.html'), join(folder, 'site/link.html'));
  const { status, stdout } = attune(folder, 'build', 'site', '--out', 'out');
  expect(status).toBe(1);
  for (const line of [
    /a.html:2:4: at-text: Unexpected end/,
    /b.html:2:4: at-include: There is no file/,
    /c.html:2:6: at-include: Includes form a loop: loop.html/,
    /d.html:2:6: at-include: ..\/secret.html leads out of the site's folder/,
    /e.html:2:6: at-include: link.html leads out of the site's folder/,
    /part.html:1:4: at-show: /,
    /\n6 mistakes would break a page, so nothing was written.\n$/,
  ]) {
    expect(stdout).toMatch(line);
  }
  expect(readdirSync(folder)).toEqual(['out', 'secret.html', 'site']);
  expect(filesIn(join(folder, 'out'))).toEqual({ 'index.html': Buffer.from('Last') });
});

test('an interrupted build leaves the last output, and no draft', async () => {
  const pages = Array.from({ length: 2000 }, (_page, index) => [
    `site/${index}.html`,
    index ? '' : TAG,
  ]);
  const folder = folderWith({ ...Object.fromEntries(pages), 'out/0.html': 'Last' });
  const child = spawn(process.execPath, [command, 'build', 'site', '--out', 'out'], {
    cwd: folder,
  });
  expect(String(await once(child.stderr, 'data'))).toMatch(/^100 of 2000 HTML files\n/);
  child.kill('SIGINT');
  expect((await once(child, 'exit'))[0]).toBe(130);
  expect(readdirSync(folder)).toEqual(['out', 'site']);
  expect(filesIn(join(folder, 'out'))).toEqual({ '0.html': Buffer.from('Last') });
});

test.each([
  ['build --out out', 'The folder is missing'],
  ['build site', '--out is missing'],
  ['build site b --out out', 'takes one folder'],
  ['build gone --out out', 'There is no folder gone'],
  ['build site --out site/', 'is or holds the source'],
  ['build site --out .', 'is or holds the source'],
  ['build site --out link', 'is or holds the source'],
  ['build site --out site/a.html', 'is a file'],
  ['build site --out out --with nothing', 'is not a part'],
])('"attune %s" exits with 2, and says why', (line, cause) => {
  const folder = folderWith({ 'site/a.html': TAG });
  symlinkSync(join(folder, 'site'), join(folder, 'link'), 'junction');
  expect(attune(folder, ...line.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(existsSync(join(folder, 'out'))).toBe(false);
});

test('it says what a page has forgotten', () => {
  const whole = (body) => `<!doctype html><title>A</title>${body}`;
  const folder = folderWith({
    'site/index.html':
      whole(`${TAG}<p at-include="taken.html;b"></p><p at-show="$viewport.width > 9"></p>
      <p at-derived="teas: $fetch('../teas.json')" at-text="teas.length"></p>`),
    'site/attune.min.js': '',
    'site/bare.html': whole('<script src="menu.js"></script>\n<p at-text="1"></p>'),
    'site/teas.json': '[]',
    'site/menu.js': 'alert(1)',
    'site/bundled.html': whole('<script src="all.js"></script><p at-text="1"></p>'),
    'site/all.js': 'window.Attune = {}',
    'site/taken.html': whole('<b at-text="1"></b>'),
    'site/layout.html': whole('<b at-part="top" at-text="1"></b>'),
    'site/part.html': '<b at-text="1"></b>',
  });
  const { stdout } = attune(
    folder,
    'build',
    'site',
    '--out',
    'out',
    '--url',
    'https://a.test/shop/',
  );
  expect(stdout.match(/\w+\.html.*does not load Attune/g)).toEqual([
    'bare.html:2:4: at-text: This does nothing, as the page does not load Attune',
  ]);
  expect(stdout).toContain('It shows until the script comes, unless you add hidden.');
  expect(stdout).toMatch(/It asks for \/teas.json, and the site is at \/shop\/.*page built/s);
});

test('a $fetch from the root that lacks the sub-path is a mistake, also in a part', () => {
  const folder = folderWith({
    'site/part.html': `<p at-derived="a: $fetch('/teas.json'); b: $fetch('/api/b.json'); c: $fetch('/shop/teas.json')"></p>`,
    'site/teas.json': '[]',
  });
  const { stdout } = attune(folder, 'check', 'site', '--url', 'https://a.test/shop/');
  expect(stdout.match(/\S+ lacks the path/g)).toEqual(['/teas.json lacks the path']);
});
