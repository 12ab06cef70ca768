import { PARTS, scriptSource } from '../scripts/parts.js';
import { bundle, SIGNALS_ONLY } from '../scripts/sizes.js';

const sourceOf = (parts) => scriptSource(parts).replaceAll("'./", "'./src/");

/** The module text that each build with a size target is made from. */
const ENTRIES = {
  [SIGNALS_ONLY]: `export { Let } from './src/reflect/let.js';
    export { Derived } from './src/reflect/derived.js';
    export { Effect } from './src/signals/effect.js';`,
  'attune.core.min.js': sourceOf(PARTS.filter(({ script }) => script === 'core')),
  'attune.min.js': sourceOf(PARTS),
};

function partOf(path) {
  if (path.includes('node_modules')) return 'dependencies';
  return /^src\/(\w+)\//.exec(path)?.[1] ?? 'entry points';
}

function bytesByPart(contents) {
  const { metafile } = bundle(contents);
  const parts = new Map();
  for (const [path, { bytesInOutput }] of Object.entries(
    Object.values(metafile.outputs)[0].inputs,
  )) {
    if (bytesInOutput) parts.set(partOf(path), (parts.get(partOf(path)) ?? 0) + bytesInOutput);
  }
  return parts;
}

/** For each build, its gzipped bytes shared out among the folders of src/ by their minified code. */
export function sizeProfile(sizes) {
  return Object.entries(ENTRIES).map(([name, contents]) => {
    const parts = [...bytesByPart(contents)];
    const scale = sizes.get(name) / parts.reduce((sum, [, bytes]) => sum + bytes, 0);
    return { name, parts: new Map(parts.map(([part, bytes]) => [part, bytes * scale])) };
  });
}
