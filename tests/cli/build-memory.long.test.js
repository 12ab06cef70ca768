// @vitest-environment node
import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from './support.js';

const PAGES = 60;
const ASSET = { path: 'asset', text: '' };

/** Markup by which jsdom could hold on to a page, given the number of that page. */
const HOLDS = {
  'a style element': () => '<style>p { color: red }</style>',
  'a frame': () => '<iframe src="video.html"></iframe>',
  'a custom field': () => '<my-field at-model="name"></my-field>',
  'a polyfill': () => '<script at-build>String.prototype.shout = () => 1</script>',
  'a selector of its own': (number) =>
    `<script type="application/json" class="d${number}">1</script><p at-text="$json('.d${number}')"></p>`,
};

// A build would replace a worker that runs out of memory, and so hide the leak.
test.each(Object.entries(HOLDS))(
  'a page with %s is let go once it is drawn',
  async (_name, markup) => {
    // Each page holds 8 MB, so all of them are far more than the worker may have. There is room for
    // the windows that wait to be collected, which on a busy machine are several.
    const pages = Array.from({ length: PAGES }, (_page, number) => [
      `${number}.html`,
      `<html at-state="{ name: 'a', load: Array(1e6).fill(0.5) }"><script src="attune.min.js"></script>
      ${markup(number)}<input at-model="name">`,
    ]);
    const worker = new Worker('./lib/build-worker.js', {
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: 300 },
    });
    const settings = {
      root: realpathSync(folderWith(Object.fromEntries(pages))),
      plan: { mount: '/', standIn: ASSET, styles: ASSET },
      prefix: 'at-',
      prefixes: ['at-'],
      ownDirectives: {},
    };
    onTestFinished(() => worker.terminate());
    for (const [path] of pages) {
      worker.postMessage({ job: { path }, settings });
      const [{ report }] = await once(worker, 'message');
      expect(Buffer.from(report.bytes).toString()).toContain('at-model="name" value="a"');
    }
  },
  180_000,
);
