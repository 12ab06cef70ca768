import type { AnyNode } from 'acorn';
import { Try_ } from '../../kernel/queue/try.js';
import { cachedUntilSaved, isFile, pathsFor, readText } from '../files.js';
import { descendantsOf, nameIn, parseScript, scriptKindOf, stringIn } from '../javascript.js';
import { isOwnScript } from '../own-script.js';
import type { Source } from '../source.js';
import { attributeOf, isTemplated, type Tag, textOf } from '../tree.js';
import { namesProvidedBy, type Provided } from './provided-names.js';

/** A script that a page runs. */
export interface Script extends Partial<Code> {
  /** As it is written. It is empty for an inline script. */
  url: string;
  /** There is none for a script that other code loads or runs. */
  tag?: Tag;
  isAttune: boolean;
}

/** What is known of a script that could be read. */
interface Code {
  text: string;
  /** There is none for a library that has nothing to do with Attune. */
  tree?: AnyNode;
  provides: Provided;
  /** The URLs that it loads. It is empty for one that is only known when it runs. */
  imports: string[];
}

const ATTUNE_URL = /(^|[/}>])attune((\.core)?(\.min|\.dev|\.[\da-f]{10})?\.js\b|(@[^/]*)?$)/;
const MAY_CONCERN_ATTUNE = /attune|\b(provide|import|export)\b|\.m?js["'`]/i;

/** The pages of a site load the same few. */
const codeInFile = cachedUntilSaved((file) => {
  const text = readText(file);
  return MAY_CONCERN_ATTUNE.test(text) ? codeIn(text) : { text, provides: {}, imports: [] };
});

/**
 * The scripts of a page in their order, each followed by the modules that it imports. Nothing is
 * run or fetched, so one that is not on disk has no text.
 */
export function readScripts(source: Source, findPaths: typeof pathsFor = pathsFor): Script[] {
  const seen = new Set<string>();

  const load = (url: string, from: string, base?: string, tag?: Tag): Script[] => {
    const [paths] = Try_.sync(() => (url ? findPaths(url, from, base) : []));
    const file = paths?.find(isFile);
    const isAttune = isAttuneUrl(url) || (file !== undefined && isOwnScript(file));
    if (isAttune || !file) return [{ url, tag, isAttune }];
    if (seen.has(file)) return [];
    seen.add(file);
    return withImports({ url, tag, isAttune, ...codeInFile(file) }, file);
  };
  const withImports = (script: Script, from: string, base?: string): Script[] => [
    script,
    ...(script.imports ?? []).flatMap((url) => load(url, from, base)),
  ];

  const tags = source.tags.filter(({ tagName }) => tagName === 'script');
  return tags.flatMap((tag) => {
    const kind = scriptKindOf(tag);
    if (kind === 'data' || kind === 'markup') return [];
    const url = attributeOf(tag, 'src')?.trim() ?? '';
    if (kind === 'other') return [{ url, isAttune: false }];
    if (url) return load(url, source.file, source.base, tag);
    const text = tag.childNodes.map(textOf).join('');
    const code = isTemplated(text) ? undefined : codeIn(text);
    return withImports({ url, tag, isAttune: false, ...code }, source.file, source.base);
  });
}

/** Whether a URL names one of Attune's scripts. */
export function isAttuneUrl(url: string): boolean {
  return ATTUNE_URL.test(url);
}

function codeIn(text: string): Code {
  const tree = parseScript(text);
  if (!tree) return { text, provides: { anything: true }, imports: [] };
  const imports = [...descendantsOf(tree)].flatMap(([node]) => urlLoadedBy(node) ?? []);
  return { text, tree, provides: namesProvidedBy(tree), imports };
}

function urlLoadedBy(node: AnyNode): string | undefined {
  if ('source' in node && node.source) return stringIn(node.source) ?? '';
  if (node.type !== 'CallExpression') return undefined;
  const addsTag =
    /^(createElement|write)$/.test(nameIn(node.callee) ?? '') &&
    /script/.test(stringIn(node.arguments[0]) ?? 'script');
  return addsTag ? '' : undefined;
}
