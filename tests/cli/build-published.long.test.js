// @vitest-environment node
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { build } from '../../lib/build.js';
import { filesIn } from '../support/folders.js';
import { attune, folderWith } from './support.js';

const blank = (paths) => Object.fromEntries(paths.map((path) => [path, '']));
const inSite = (files) =>
  folderWith(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`site/${path}`, text])),
  );
const pathsIn = (folder) =>
  Object.keys(filesIn(join(folder, 'out'))).filter((path) => path !== '.attune-build.json');

async function published(folder, options) {
  await build({ from: join(folder, 'site'), out: join(folder, 'out'), quiet: true, ...options });
  return pathsIn(folder);
}

test('it leaves out what is private, keeps what hosts read, and says what it left', () => {
  const kept = [
    '.htaccess',
    '.nojekyll',
    '.well-known/security.txt',
    'CNAME',
    'a/.htpasswd',
    'a/.user.ini',
  ];
  const left = [
    '.ENV.local',
    '.git/HEAD',
    '.well-known/.env',
    '_pgbackup/a.html',
    '_pginfo/a',
    'a/.DS_Store',
    'a/package.json',
    'index.html~',
    'node_modules/a/a.js',
    'package-lock.json',
    'pinegrow.json',
    'shop.bsdesign',
    'yarn.lock',
  ];
  const folder = inSite(blank([...kept, ...left]));
  const { stdout } = attune(folder, 'build', 'site', '--out', 'out');
  expect(pathsIn(folder)).toEqual(kept);
  expect(stdout).toContain('Left out: .ENV.local, .git, .well-known/.env, _pgbackup, _pginfo, a/');
});

describe('what the site loads stays', () => {
  const PRIVATE = blank(['.a/x.png', '.b/y.png', '.npmrc', '.env', '.git/HEAD', 'package.json']);
  const X = ['.a/x.png'];

  test.each([
    ['a link', '<a href=".a/x.png?v=1#top">', {}, X],
    ['a link to package.json', '<a href="package.json">', {}, ['package.json']],
    ['an encoded URL', '<img src="/.a/%78.png">', {}, X],
    ['a base', '<base href=".a/"><img src="x.png">', {}, X],
    ['a srcset', '<img srcset="no.png 1x,.a/x.png 2x">', {}, X],
    ['a template', '<template><noscript><img src=.a/x.png></noscript></template>', {}, X],
    ['a meta tag', '<meta property="og:image" content="/.a/x.png">', {}, X],
    ['a style attribute', '<p style="background: url(.a/x.png)">', {}, X],
    [
      'imported CSS',
      '<link href="c/a.css">',
      { 'c/a.css': '@import "b.css";', 'c/b.css': 'p{background:url( ../.a/x.png )}' },
      X,
    ],
    [
      'an import',
      '<script src="j/a.js"></script>',
      { 'j/a.js': 'import "./b.js"', 'j/b.js': 'import(`../.a/x.png`)' },
      X,
    ],
    ["a script's request", '<script src="j/a.js"></script>', { 'j/a.js': 'fetch(".a/x.png")' }, X],
    ['a worker', '<script>new Worker("w.js")</script>', { 'w.js': 'importScripts(".a/x.png")' }, X],
    ['a $fetch', `<p at-text="$fetch('package.json').version">`, {}, ['package.json']],
    ['a URL that is put together', `<img at-bind="src: '.a/' + name">`, {}, X],
    ['a path in data', `<p at-text="$fetch('d.json')">`, { 'd.json': '[{"photo":".a/x.png"}]' }, X],
    [
      'an include',
      '<p at-include=".p/top;nav">',
      { '.p/top.html': '<img src="../.a/x.png">' },
      [...X, '.p/top.html'],
    ],
    ['a PHP page', '', { 'a.php': '<?php $a ?><img src=".a/x.png">' }, X],
    ['no prose', '<p>.a/x.png</p><!-- <img src=".a/x.png"> -->', {}, []],
    ['no bare name', `<script>hide(['.npmrc', 'package.json'], '.a')</script>`, {}, []],
    ['no file that nothing loads', '', { 'tool.js': 'import "./.a/x.png"' }, []],
    ['no secret', '<a href=".env"></a><img src=".git/HEAD"><a href=".a/..%2f.env">', {}, []],
  ])('%s', async (_name, html, others, expected) => {
    const paths = await published(inSite({ ...PRIVATE, ...others, 'index.html': html }));
    expect(paths.filter((path) => /^(\.|package)/.test(path))).toEqual(expected);
  });

  test.each([
    '<link href="node_modules/@ui/kit/dist/a.css">',
    '<script type="importmap">{"imports":{"kit/":"/node_modules/@ui/kit/"}}</script>',
    '<script type="importmap">{"imports":{"npm/":"/node_modules/"}}</script><script type="module">import "npm/@ui/kit/dist/a.css"</script>',
  ])('a package, with those that it needs: %s', async (html) => {
    const needed = {
      'node_modules/@ui/kit/dist/a.css': '',
      'node_modules/@ui/kit/node_modules/inner/package.json': '{"dependencies":{"deep":"1"}}',
      'node_modules/@ui/kit/package.json':
        '{"dependencies":{"inner":"2","gone":"1"},"peerDependencies":{"peer":"1"},"devDependencies":{"tool":"1"}}',
      'node_modules/deep/package.json': '{"dependencies":{"@ui/kit":"1"}}',
      'node_modules/peer/package.json': '',
    };
    const others = blank(
      ['@ui/kit/.env', '@ui/other/a.js', 'inner/package.json', 'tool/package.json'].map(
        (path) => `node_modules/${path}`,
      ),
    );
    const paths = await published(inSite({ ...needed, ...others, 'index.html': html }));
    expect(paths).toEqual(['index.html', ...Object.keys(needed)]);
  });

  test('drawn pages count, and the package whose script is replaced does not', () => {
    const tag = '<script src="/node_modules/attune/lib/attune.min.js"></script>';
    const folder = inSite({
      'index.html': `${tag}<a href=".draft/">Next</a><p at-derived="tea: $fetch('.' + 'data.json')" at-text="tea.a"></p><b at-derived="env: $fetch('.env.json')" at-text="env.key"></b>`,
      '.draft/index.html': `${tag}<p at-text="6 * 7"></p>`,
      '.data.json': '{"a":"Assam"}',
      '.env.json': '{"key":"hidden"}',
      'node_modules/attune/lib/attune.min.js': readFileSync('lib/attune.min.js'),
    });
    const { stdout } = attune(folder, 'build', 'site', '--out', 'out');
    expect(pathsIn(folder)).toEqual([
      '.data.json',
      '.draft/index.html',
      'index.html',
      expect.stringMatching(/attune\.\w{10}\.js$/),
    ]);
    const out = filesIn(join(folder, 'out'));
    expect(String(out['.draft/index.html'])).toContain('>42<');
    expect(String(out['index.html'])).toContain('>Assam<');
    expect(String(out['index.html'])).not.toContain('hidden');
    expect(stdout).toContain('Left out: .env.json, node_modules.\n');
  });
});

test('a symbolic link publishes a package, and no secret', async () => {
  const folder = inSite(blank(['.env', '.git/HEAD', 'node_modules/a/a.js']));
  for (const [link, target] of [
    ['a.txt', '.env'],
    ['b', '.git'],
    ['vendor', 'node_modules/a'],
  ]) {
    symlinkSync(target, join(folder, 'site', link));
  }
  expect(await published(folder)).toEqual(['vendor/a.js']);
});

test('a package that is linked from outside the folder is warned of, if the site loads it', async () => {
  const folder = folderWith({
    'site/index.html': '<link href="node_modules/a/a.css">',
    'shared/a/a.css': '',
  });
  symlinkSync(join(folder, 'shared'), join(folder, 'site/node_modules'), 'junction');
  const { warnings } = await build({
    from: join(folder, 'site'),
    out: join(folder, 'out'),
    quiet: true,
  });
  expect(warnings).toEqual([expect.stringMatching(/node_modules.a: This link leads out/)]);
});

test.each([
  [{ keep: '.env' }, ['.env', 'd/a.psd', 'd/b.txt']],
  [{ keep: './.c/' }, ['.c/.a', 'd/a.psd', 'd/b.txt']],
  [{ keep: ['node_modules/a/*.txt'], exclude: 'd' }, ['node_modules/a/b.txt']],
  [{ keep: '*.txt', exclude: '*.psd' }, ['d/b.txt']],
  [{ keep: 'd/b.txt', exclude: '/d' }, ['d/b.txt']],
  [{ keep: 'node_modules', exclude: ['*.js', 'd/**'] }, ['node_modules/a/b.txt']],
])('%j overrules', async (options, expected) => {
  const files = [
    '.env',
    '.c/.a',
    '.c/.git/a',
    'd/a.psd',
    'd/b.txt',
    'node_modules/a/a.js',
    'node_modules/a/b.txt',
  ];
  expect(await published(inSite(blank(files)), options)).toEqual(expected);
});

test.each([
  [{ keep: '../a' }, 'names nothing'],
  [{ exclude: '!a' }, 'names nothing'],
  [{ url: 'example.org/shop' }, "is not a site's address"],
])('%j is refused', async (options, message) => {
  await expect(published(inSite({ a: '' }), options)).rejects.toThrow(message);
});

describe('--url', () => {
  const page = (head, body = '') => `<!doctype html><head>${head}</head><body>${body}`;
  const CDN = '<script src="https://cdn.example/attune.min.js"></script>';
  const read = (folder, path) => readFileSync(join(folder, 'out', path), 'utf8');

  test('the sitemap has the pages that are there to be found', () => {
    const folder = inSite({
      'index.html': page(
        CDN,
        '<p at-include="/shop/parts.html;b"></p><p at-include="about.html;b"></p><a href="about">A</a>',
      ),
      'about.html': page('', '<b>About</b>'),
      'parts.html': page('', '<b>Part</b>'),
      'row.html': '<li>A fragment',
      "a/Tom & Jo's <ü>.html": page('<meta name="robots" content="max-image-preview: none">'),
      'a/index.html': page(''),
      'thanks.html': page('<META content="follow, NOINDEX" name=robots>'),
      '404.html': page(CDN, '<p at-text="6 * 7"></p>'),
    });
    attune(folder, 'build', 'site', '--out', 'out', '--url', 'https://example.org/shop');
    expect(read(folder, 'sitemap.xml').match(/(?<=<loc>https:\/\/example.org)[^<]*/g)).toEqual([
      '/shop/',
      '/shop/a/',
      '/shop/a/Tom%20%26%20Jo&apos;s%20%3C%C3%BC%3E.html',
      '/shop/about.html',
    ]);
    expect(read(folder, 'index.html')).toContain('Part');
    expect(read(folder, '404.html')).toMatch(/src="\/shop\/attune\.\w{10}\.js".*>42</);
  });

  test("the site's own sitemap stays", async () => {
    const folder = inSite({ 'sitemap.xml': 'Mine' });
    await published(folder, { url: 'https://example.org' });
    expect(read(folder, 'sitemap.xml')).toBe('Mine');
  });

  test('without it, a 404 page keeps its script from a CDN, and there is no sitemap', () => {
    const folder = inSite({ '404.html': page(CDN) });
    expect(attune(folder, 'build', 'site', '--out', 'out').stdout).toContain('Add --url.');
    expect([pathsIn(folder), read(folder, '404.html')]).toEqual([['404.html'], page(CDN)]);
  });
});
