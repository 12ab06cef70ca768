// @vitest-environment node
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { readJson, root } from '../../scripts/shell.js';

test('props, tags and JSX are inferred, and misuse fails to compile', () => {
  const fixture = join(root, 'tests/components/types.tsx');
  const settings = {
    ...readJson('tsconfig.json').compilerOptions,
    types: [],
    jsx: 'react',
    jsxFactory: 'h',
    jsxFragmentFactory: 'Fragment',
  };
  const { options } = ts.convertCompilerOptionsFromJson(settings, root);
  const program = ts.createProgram([fixture, join(root, 'src/dev.d.ts')], options);
  const file = program.getSourceFile(fixture);
  const faults = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ].map(
    ({ start, messageText }) =>
      `${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
  );
  expect(faults).toEqual([]);
});
