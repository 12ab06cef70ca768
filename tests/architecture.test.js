// @vitest-environment node
import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../scripts/shell.js';

/** A folder may import from itself and from those before it. No browser build can reach `cli`. */
const LAYERS = ['kernel', 'page', 'interop', 'services', 'views', 'markup', 'entries', 'cli'];
const DOM_FREE = /^kernel\/(queue|signals|expression)\//;

/** What TypeScript files under the DOM, but Node and workers have too. */
const UNIVERSAL = new Set([
  ...['AbortController', 'AbortSignal', 'CustomEvent', 'DOMException', 'Event', 'EventTarget'],
  ...['FormData', 'URL', 'URLSearchParams', 'console', 'fetch', 'performance', 'queueMicrotask'],
  ...['structuredClone', 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'],
]);

const src = join(root, 'src');
const files = readdirSync(src, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts'));

const folderOf = (file) => (file.includes('/') ? file.split('/')[0] : '.');
const layerOf = (file) => LAYERS.indexOf(folderOf(file));

const domFree = files.filter((file) => DOM_FREE.test(file));
const program = ts.createProgram(
  files.map((file) => join(src, file)),
  { lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'], types: [], noResolve: true },
);
const checker = program.getTypeChecker();
const syntaxOf = (file) => program.getSourceFile(join(src, file));

/** The files of src/ that a file imports or exports from. Types count too. */
function importsOf(file) {
  return syntaxOf(file)
    .statements.filter(({ moduleSpecifier }) => moduleSpecifier?.text.startsWith('.'))
    .map(({ moduleSpecifier }) => posix.join(posix.dirname(file), moduleSpecifier.text))
    .map((target) => target.replace(/\.js$/, '.ts'))
    .filter((target) => files.includes(target));
}

function findCycles() {
  const cycles = [];
  const done = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' -> '));
    else if (!done.has(file)) {
      for (const target of importsOf(file)) visit(target, [...trail, file]);
      done.add(file);
    }
  }
  for (const file of files) visit(file, []);
  return cycles;
}

function isDomGlobal(identifier) {
  const { parent, text } = identifier;
  const isShorthand = ts.isShorthandPropertyAssignment(parent);
  if (UNIVERSAL.has(text) || parent.propertyName === identifier) return false;
  if (parent.name === identifier && !isShorthand) return false;
  const symbol = isShorthand
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(identifier);
  return symbol?.valueDeclaration?.getSourceFile().fileName.endsWith('lib.dom.d.ts');
}

/** The DOM globals that code reads when it runs. Types are free to name them. */
function domGlobalsIn(node) {
  if (ts.isIdentifier(node)) return isDomGlobal(node) ? [node.text] : [];
  if (ts.isJSDoc(node) || ts.isInterfaceDeclaration(node) || ts.isPartOfTypeNode(node)) return [];
  return node.getChildren().flatMap(domGlobalsIn);
}

test('every file is in a known layer', () => {
  expect(files).toContain('entries/index.ts');
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
});

test('no file imports from a later layer, not even a type', () => {
  const wrong = files.flatMap((file) =>
    importsOf(file)
      .filter((target) => layerOf(target) > layerOf(file))
      .map((target) => `${file} -> ${target}`),
  );
  expect(wrong).toEqual([]);
});

test('no files import from each other in a cycle, not even types', () => {
  expect(findCycles()).toEqual([]);
});

test('the queue, signals and expressions reach the DOM only through globalThis', () => {
  const uses = domFree.flatMap((file) =>
    domGlobalsIn(syntaxOf(file)).map((name) => `${file}: ${name}`),
  );
  expect(uses).toEqual([]);
});

test('no folder of the runtime but interop knows another library', () => {
  const knowing = files
    .filter((file) => !/^(interop|cli)\/|^entries\/(parts|flags|left-out)\./.test(file))
    .filter((file) => /htmx|turbo|\bhx-/i.test(syntaxOf(file).text.replaceAll('HAS_HTMX', '')));
  expect(knowing).toEqual([]);
});

test('no file writes to an object that it has imported, but for the state that all share', () => {
  const STATE = ['running', 'shared', 'registry', 'pings'];
  const rootOf = (node) =>
    ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
      ? rootOf(node.expression)
      : node;
  const isImported = (node) =>
    checker.getSymbolAtLocation(node)?.declarations?.some(ts.isImportSpecifier);
  const writesIn = (node) => {
    const isWrite =
      ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    const root = isWrite && rootOf(node.left);
    const own = root && isImported(root) && !STATE.includes(root.text) ? [node.left.getText()] : [];
    return [...own, ...node.getChildren().flatMap(writesIn)];
  };
  expect(
    files.flatMap((file) => writesIn(syntaxOf(file)).map((text) => `${file}: ${text}`)),
  ).toEqual([]);
});
