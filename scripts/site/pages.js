// The pages around the manual, each from a file in site/src/.
import { marked } from 'marked';
import { bodyOf, findExamples } from './doc-examples.js';
import { fill, layout, readSource } from './layout.js';
import { listing } from './listing.js';
import { playgroundPath } from './live-examples.js';

const SCRIPT_TAG = '<script src="attune.min.js" defer></script>';
const COMMANDS = `npx attune init my-site
npx attune dev my-site --open
npx attune build my-site --out dist`;

/** An example that runs, beside the very text that runs. */
function demo(example) {
  const playground = playgroundPath(example);
  const code = [
    listing(example.html, { language: 'html', playground }),
    ...example.styles.map(
      (css) => `<details><summary>Its CSS</summary>${listing(css, { language: 'css' })}</details>`,
    ),
  ];
  return `<div class="demo" id="${example.heading}">
<div class="live">${bodyOf(example)}</div>
<div class="source">${code.join('')}</div>
</div>`;
}

function frontPage() {
  const { examples } = findExamples(marked.lexer(readSource('demos.md')));
  return layout({
    title: 'Attune: make the HTML you already have interactive',
    description:
      'Attune makes existing HTML interactive. Write plain pages, and publish them drawn and fast.',
    head: '<link rel="stylesheet" href="assets/front.css">',
    body: fill('front.html', {
      ...Object.fromEntries(examples.map((example) => [example.heading, demo(example)])),
      commands: listing(COMMANDS, { language: 'sh' }),
      'script tag': listing(SCRIPT_TAG, { language: 'html' }),
    }),
  });
}

/** A host shows it at any address, so it alone must know where the site's root is. */
function notFoundPage(basePath) {
  const up = `/${basePath}/`.replace(/\/+/g, '/');
  return layout({
    up,
    title: 'Page not found · Attune',
    description: 'There is no page at this address.',
    head: '<meta name="robots" content="noindex">',
    body: fill('404.html', { up }),
  });
}

/** The pages, by their paths in site/. */
export function pageFiles(basePath = '/') {
  return {
    'index.html': frontPage(),
    '404.html': notFoundPage(basePath),
    'examples/index.html': layout({
      section: 'examples/',
      title: 'Examples',
      description: 'Whole apps and sites made with Attune.',
      body: readSource('examples.html'),
    }),
    'playground/index.html': layout({
      section: 'playground/',
      title: 'Playground',
      description: 'Edit HTML, see it run with Attune, and share it by its address.',
      head: `<link rel="stylesheet" href="playground.css">
<script type="module" src="playground.js"></script>`,
      body: readSource('playground.html'),
    }),
  };
}
