import ts from 'typescript';

const isInert = (node) =>
  ts.isFunctionLike(node) || ts.isClassExpression(node) || ts.isLiteralExpression(node);

/**
 * Marks every top-level initialiser of a bundle as free of side effects.
 *
 * In the source, a bundler drops each unused file whole. Once the files are joined, it must keep
 * any `const names = text.split(' ')`, and all that it mentions, unless told otherwise. No line is
 * added, so the source map still fits.
 */
export function markPure(code) {
  const values = ts
    .createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isVariableStatement)
    .flatMap((statement) => statement.declarationList.declarations)
    .map((declaration) => declaration.initializer)
    .filter((value) => value && !isInert(value));

  return values.reduceRight((marked, value) => {
    const pure = `/* @__PURE__ */ (() => (${value.getText()}))()`;
    return marked.slice(0, value.getStart()) + pure + marked.slice(value.getEnd());
  }, code);
}
