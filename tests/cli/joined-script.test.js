// @vitest-environment node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { choosePartsFor } from '../../src/cli/fit/choose-parts.js';
import { isOwnScript } from '../../src/cli/own-script.js';
import { filesIn } from '../support/folders.js';
import { attune, folderWith } from './support.js';

const ATTUNE = readFileSync('lib/attune.core.min.js', 'utf8');
const OWN_CODE = 'new Attune.Model({});';
const AFTER = `${ATTUNE}\n${OWN_CODE}`;

test.each(['attune.min.js', 'attune.dev.js', 'index.js', 'index.dev.js', 'worker.js'])(
  "lib/%s is Attune's own",
  (name) => expect(isOwnScript(`lib/${name}`)).toBe(true),
);

test("a build keeps a script that has the site's code before or after Attune", () => {
  const page = (src) => `<script src="${src}" defer></script><p at-text="1">a</p>`;
  const folder = folderWith({
    'site/all.js': AFTER,
    'site/attune.min.js': `${OWN_CODE}\n${ATTUNE}`,
    'site/after.html': page('all.js'),
    'site/before.html': page('attune.min.js'),
  });
  expect(attune(folder, 'build', 'site', '--out', 'out').status).toBe(0);
  expect(filesIn(join(folder, 'out'))).toMatchObject(filesIn(join(folder, 'site')));
});

test('fit reads such a script, and does not overwrite it', () => {
  const folder = folderWith({ 'all.js': AFTER });
  expect(attune(folder, 'fit', '.', '--out', 'all.js').stderr).toContain('so it is kept');
  expect(readFileSync(join(folder, 'all.js'), 'utf8')).toBe(AFTER);
  expect(choosePartsFor([join(folder, 'all.js')], {}).map(({ name }) => name)).toContain('Model');
});
