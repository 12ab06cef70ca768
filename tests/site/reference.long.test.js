// @vitest-environment node
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readJson, root } from '../../scripts/shell.js';

test('the settings of jsdoc.json fail the build for an undocumented export', () => {
  const folder = mkdtempSync(join(tmpdir(), 'attune-reference-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { plugin, ...settings } = readJson('jsdoc.json');
  const files = {
    'index.ts': '/** Has a comment. */\nexport const told = 1;\nexport function untold(): void {}',
    'tsconfig.json': JSON.stringify({ compilerOptions: { lib: ['ES5'], types: [] } }),
    'typedoc.json': JSON.stringify({ ...settings, entryPoints: ['index.ts'], readme: 'none' }),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  const typedoc = join(root, 'node_modules/typedoc/bin/typedoc');
  const { status, stderr } = spawnSync(process.execPath, [typedoc], { cwd: folder });
  expect(String(stderr).match(/\w*told\b/g)).toEqual(['untold']);
  expect(status).not.toBe(0);
});
