// @vitest-environment node
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { readJson, root } from '../../scripts/shell.js';

test('the types of records are inferred from the fields, and misuse does not compile', () => {
  const { options } = ts.convertCompilerOptionsFromJson(
    readJson('tsconfig.json').compilerOptions,
    root,
  );
  const fixture = join(root, 'tests/data/model-types.ts');
  const program = ts.createProgram([fixture, join(root, 'src/dev.d.ts')], {
    ...options,
    types: [],
  });
  const file = program.getSourceFile(fixture);
  const faults = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ].map(
    ({ start, messageText }) =>
      `${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
  expect(faults).toEqual([]);
});
