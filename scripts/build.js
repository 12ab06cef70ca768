// `npm run build`: fills lib/.
import { buildBundles } from './bundles.js';
import { buildEditorData } from './editor-data.js';
import { writeInstallers } from './parts.js';
import { printSizes } from './sizes.js';
import { buildTypes } from './types.js';

writeInstallers();
await buildBundles();
await buildEditorData();
if (!buildTypes()) process.exitCode = 1;
await printSizes();
