// Finds the at-build scripts of a page, and runs them.
import { setImmediate } from 'node:timers/promises';
import { Try_ } from '../../../kernel/queue/try.js';
import { scriptKindOf } from '../../javascript.js';
import type { Source } from '../../source.js';
import { attributeOf, type Tag, textOf } from '../../tree.js';
import type { SiteScript } from '../draw/site-scripts.js';
import type { Site } from '../site.js';
import type { Stage } from '../stage.js';
import {
  type Compiled,
  codeAt,
  compileClassic,
  compileModules,
  type ImportMap,
} from './compile.js';
import { isUnknown, messageOf, type Place, ScriptFailure } from './failure.js';
import type { Code } from './instrument.js';
import { Watch } from './watch.js';

/** The at-build scripts of a page, in the order in which they run. */
export interface PageScripts {
  compiled: Compiled[];
  /** All their code, with what they import. */
  codes: Code[];
}

/** Any use of the document but those that cannot reach its prose. */
const READS_PAGE =
  /\bdocument\b(?!\.(addEventListener|cookie|title|documentElement\.(lang|dir|dataset))\b)/;
const ADVICE = 'Mend it, or move what needs a browser into a script without at-build.';
const MOST_KEPT = 50;

/** Most pages of a site have the same scripts. */
const kept = new Map<string, Compiled>();

/** The tags of the scripts that a page asks the build to run. */
export function buildScriptsIn({ tags }: Source, prefix: string): Tag[] {
  const isAsked = (tag: Tag): boolean => attributeOf(tag, `${prefix}build`) !== undefined;
  return tags.filter(
    (tag) => tag.tagName === 'script' && isAsked(tag) && scriptKindOf(tag) === 'code',
  );
}

/** Reads and compiles scripts. It throws a `ScriptFailure` for one that cannot run. */
export async function loadScripts(
  tags: Tag[],
  source: Source,
  site: Site,
  base: URL,
): Promise<PageScripts> {
  const codesOf = (timing: Timing): Code[] =>
    tags.filter((tag) => timingOf(tag) === timing).map((tag) => codeOf(tag, source, site, base));
  const [classics, modules] = [[...codesOf('at once'), ...codesOf('deferred')], codesOf('module')];
  const compiled: Compiled[] = [];
  for (const code of classics) compiled.push(await keep(code, site, () => compileClassic(code)));
  if (modules.length > 0) {
    const map = importMapOf(source, base);
    compiled.push(await keep([modules, map], site, () => compileModules(modules, site, map)));
  }
  const imported = compiled.flatMap(({ imported }) => imported);
  return { compiled, codes: [...classics, ...modules, ...imported] };
}

/** Whether scripts may look at any element of the page. */
export function mayReadPage({ codes }: PageScripts): boolean {
  return codes.some(({ text }) => READS_PAGE.test(text));
}

/** Runs scripts on the page that a stage shows. It throws a `ScriptFailure` unless they all end well. */
export async function startScripts({ compiled, codes }: PageScripts, stage: Stage): Promise<Watch> {
  const watch = new Watch(codes[0]);
  const scripts = compiled.map(
    ({ script }): SiteScript =>
      (globals, window) => {
        watch.globals = globals;
        return stage.run(script)(globals).call(window, watch);
      },
  );
  const unheard: unknown[] = [];
  const hear = (error: unknown): void => void unheard.push(error);
  process.on('unhandledRejection', hear);
  const outcome = await stage.runtime.runScripts(scripts, () => setImmediate()).catch(hear);
  process.off('unhandledRejection', hear);
  stage.removeListeners();

  if (watch.endless) throw watch.endless;
  if (unheard.length > 0) {
    const [error] = unheard;
    const place = placeOfError(error, compiled) ?? watch.place;
    if (isUnknown(error)) throw new ScriptFailure(place, messageOf(error), false);
    throw new ScriptFailure(place, `The script throws "${messageOf(error)}". ${ADVICE}`);
  }
  if (outcome === 'waiting') {
    throw new ScriptFailure(watch.place, 'It waits for a server or a timer.', false);
  }
  if (outcome === 'stuck') {
    throw new ScriptFailure(watch.place, 'The script never ends. Check what it waits for here.');
  }
  watch.deadline = Infinity;
  return watch;
}

type Timing = 'at once' | 'deferred' | 'module';

function timingOf(tag: Tag): Timing {
  if (attributeOf(tag, 'type')?.trim().toLowerCase() === 'module') return 'module';
  const isDeferred = ['src', 'defer'].every((name) => attributeOf(tag, name) !== undefined);
  return isDeferred ? 'deferred' : 'at once';
}

function codeOf(tag: Tag, source: Source, site: Site, base: URL): Code {
  const { file } = source;
  const src = attributeOf(tag, 'src');
  if (src !== undefined) {
    return codeAt(new URL(src, base).href, site, { file, ...source.positionOf(tag, 'src') });
  }
  const { endLine: line = 1, endCol: column = 1 } = tag.sourceCodeLocation?.startTag ?? {};
  return { file, line, column, url: base.href, text: tag.childNodes.map(textOf).join('') };
}

function importMapOf({ tags }: Source, base: URL): ImportMap {
  return tags
    .filter((tag) => tag.tagName === 'script' && attributeOf(tag, 'type') === 'importmap')
    .map(({ childNodes }) => Try_.sync(() => JSON.parse(childNodes.map(textOf).join('')))[0])
    .flatMap((map) => Object.entries<string>(map?.imports ?? {}))
    .map(([specifier, url]) => [specifier, new URL(url, base).href]);
}

/** What was compiled from equal input before, unless a file that it imports has changed. */
async function keep(
  input: object,
  site: Site,
  compile: () => Compiled | Promise<Compiled>,
): Promise<Compiled> {
  const key = JSON.stringify(input);
  const isSame = (code: Code): boolean =>
    Try_.sync(() => codeAt(code.url, site, code))[0]?.text === code.text;
  const old = kept.get(key);
  if (old?.imported.every(isSame)) return old;
  const compiled = await compile();
  if (kept.size === MOST_KEPT) kept.clear();
  kept.set(key, compiled);
  return compiled;
}

/** The innermost place in the author's code that an error's stack names. */
function placeOfError(error: unknown, compiled: Compiled[]): Place | undefined {
  const stack = String((error as Error | undefined)?.stack);
  for (const [, name, line, column] of stack.matchAll(/([\w-]+):(\d+):(\d+)/g)) {
    const script = compiled.find((candidate) => candidate.name === name);
    const place = script?.placeOf(Number(line), Number(column));
    if (place) return place;
  }
  return undefined;
}
