// `npm run build`: fills lib/.
import { buildBundles } from './bundles.js';
import { printSizes } from './sizes.js';
import { buildTypes } from './types.js';

await buildBundles();
if (!buildTypes()) process.exitCode = 1;
printSizes();
