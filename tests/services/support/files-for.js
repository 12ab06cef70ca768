import { buildSync } from 'esbuild';
import { fromParts } from '../../../scripts/bundles.js';
import { partsNamed } from '../../../scripts/parts.js';

/** The files that have code in a script of these parts. */
export function filesFor(...names) {
  const options = { bundle: true, write: false, metafile: true, minifySyntax: true };
  const { metafile } = buildSync({ ...fromParts(partsNamed(names)), ...options });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
}
