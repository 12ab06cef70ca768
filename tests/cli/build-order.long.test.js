// @vitest-environment node
// One copy of Attune draws many pages. That must change nothing in what is written of each.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../../lib/build.js';
import { randomPage, SHARED_FILES } from '../browser/differential/random-page.js';
import { filesIn } from '../support/folders.js';
import { folderWith } from './support.js';

const COUNT = Number(process.env.PAGES ?? 40);
/** A page with such a script gets a copy of its own. This one does nothing. */
const ALONE = '<script at-build>0</script>';
const SHARING = '<script no-build>0</script>';

async function builtWith(script) {
  const seeds = Array.from({ length: COUNT }, (_item, index) => index + 1);
  const files = { ...SHARED_FILES };
  for (const seed of seeds) {
    Object.assign(files, randomPage(seed).files);
    files[`${seed}.html`] += script;
  }
  const [from, out] = [folderWith(files), join(folderWith(), 'out')];
  const { undrawn } = await build({ from, out, quiet: true, with: 'all' });
  const built = filesIn(out);
  return {
    pages: seeds.map((seed) => String(built[`${seed}.html`]).replace(script, '')),
    undrawn: undrawn.map((note) => ({ ...note, place: note.place.replace(from, '') })),
  };
}

test('a random page is drawn as if no other had come before it', async () => {
  const [alone, sharing] = [await builtWith(ALONE), await builtWith(SHARING)];
  expect(alone.pages.join()).toContain('attune-drawn');
  expect(sharing).toEqual(alone);
}, 600_000);
