// `npm run build:site`: makes site/ a folder that any static host can serve, under any path.
import { buildBundles } from '../bundles.js';
import { drawSite } from './draw.js';
import { buildPages, buildReference } from './index.js';

await buildBundles();
const [isDocumented] = await Promise.all([buildReference(), buildPages()]);
if (!isDocumented) process.exit(1);
const { pages, warnings } = await drawSite();
console.log([...warnings, `Built site/, with ${pages} pages drawn by attune build.`].join('\n'));
