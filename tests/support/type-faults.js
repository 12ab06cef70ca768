import { join } from 'node:path';
import ts from 'typescript';
import { readJson, root } from '../../scripts/shell.js';

/** What the compiler finds wrong in a fixture, as `line: message`, under the project's settings. */
export function typeFaultsIn(path, extraSettings) {
  const fixture = join(root, path);
  const settings = { ...readJson('tsconfig.json').compilerOptions, types: [], ...extraSettings };
  const { options } = ts.convertCompilerOptionsFromJson(settings, root);
  const program = ts.createProgram([fixture, join(root, 'src/entries/dev.d.ts')], options);
  const file = program.getSourceFile(fixture);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) =>
      `${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
}
