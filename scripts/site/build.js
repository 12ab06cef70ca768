// `npm run build:site`: makes site/ a folder that any static host can serve, under any path.
// For the links of its 404 page, name a path other than the root: `npm run build:site -- /attune/`.
import { buildBundles } from '../bundles.js';
import { drawSite } from './draw.js';
import { buildPages, buildReference } from './index.js';

await buildBundles();
const [isDocumented] = await Promise.all([buildReference(), buildPages(process.argv[2])]);
if (!isDocumented) process.exit(1);
const { pages, warnings } = await drawSite();
console.log([...warnings, `Built site/, with ${pages} pages drawn by attune build.`].join('\n'));
