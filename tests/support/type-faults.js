import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/shell.js';

/** Those of a user's strict project. A fixture imports 'attune', and so gets the shipped types. */
const SETTINGS = {
  strict: true,
  target: 'ES2022',
  module: 'NodeNext',
  lib: ['ES2023', 'DOM'],
  types: [],
};

/** What the compiler finds wrong in a fixture, as `line: message`. */
export function typeFaultsIn(path, extraSettings) {
  if (!existsSync(join(root, 'lib/types/index.d.ts'))) {
    throw new Error('lib/types is missing. Run npm run build.');
  }
  const fixture = join(root, path);
  const { options } = ts.convertCompilerOptionsFromJson({ ...SETTINGS, ...extraSettings }, root);
  const program = ts.createProgram([fixture], options);
  const file = program.getSourceFile(fixture);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) =>
      `${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
}
