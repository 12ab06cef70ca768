// The site's build runs this example. To run it alone, in this folder: npx @11ty/eleventy
import { readFileSync } from 'node:fs';
import { build } from 'attune/build';

const BESIDE_THE_PAGES = {
  'attune.min.js': '../../../lib/attune.min.js',
  'example.css': '../example.css',
};

export const config = { dir: { input: 'src', output: '_site' } };

export default function (eleventy) {
  // JSON for a script element, which a "</script>" in the data must not end.
  eleventy.addFilter('scriptJson', (data) => JSON.stringify(data).replaceAll('<', '\\u003c'));

  // Eleventy writes _site, and Attune makes dist from that: pages drawn, and the script fitted.
  eleventy.on('eleventy.after', ({ directories }) =>
    build({ from: directories.output, out: 'dist' }),
  );

  // These lie outside this folder. In a project of your own, use addPassthroughCopy.
  for (const [permalink, path] of Object.entries(BESIDE_THE_PAGES)) {
    const render = () => readFileSync(new URL(path, import.meta.url));
    eleventy.addTemplate(`${permalink}.11ty.js`, { data: { permalink }, render });
  }
}
