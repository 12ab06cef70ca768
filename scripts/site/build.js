// `npm run build:site`: makes site/ a folder that any static host can serve, under any path.
import { buildBundles } from '../bundles.js';
import { buildPages, buildReference } from './index.js';

await buildBundles();
const [isDocumented] = await Promise.all([buildReference(), buildPages()]);
if (isDocumented) console.log('Built site/.');
else process.exitCode = 1;
