import { availableParallelism } from 'node:os';
import { clashesAmong, listFilesBeside } from './item-pages.js';
import type { BuiltPage, Job, Settings } from './jobs.js';
import { PageBuilder } from './page-builder.js';
import { Site } from './site.js';

const MOST_WORKERS = 4;
/** A worker takes about a second to start, which fewer pages than this do not repay. */
const PAGES_FOR_A_WORKER = 25;

/**
 * Builds files side by side. It calls back with each page to write, of which a file with
 * `at-page-for` has any number, and with how many of the files are done.
 */
export async function buildPages(
  paths: string[],
  settings: Settings,
  firstBuilder: PageBuilder,
  onBuilt: (page: BuiltPage, done: number) => void,
): Promise<void> {
  const others = Math.min(availableParallelism(), MOST_WORKERS) - 1;
  const builders = [firstBuilder, ...Array.from({ length: others }, () => new PageBuilder())];
  const lists: BuiltPage[] = [];
  let done = 0;
  try {
    const files = paths.map((path) => ({ path }));
    const isWhole = await share(files, settings, builders, (page) => {
      if (page.items) lists.push(page);
      else onBuilt(page, ++done);
    });
    lists.sort((a, b) => (a.path < b.path ? -1 : 1));
    const clashes = clashesAmong(lists, settings.root);
    // What is known of a list as a whole goes with its first page.
    const firsts = new Map(lists.map((list) => [list.items?.[0]?.path, list]));
    const jobs = lists.flatMap(({ path, items = [] }) => items.map((item) => ({ path, item })));
    if (clashes.length > 0) for (const page of clashes) onBuilt(page, done);
    else if (isWhole) {
      await share(jobs, settings, builders, (page) =>
        onBuilt(withList(page, firsts.get(page.path)), done),
      );
    }
  } finally {
    // A thread takes a while to end, and has nothing more to say.
    for (const builder of builders) void builder.stop();
  }
}

/** Does jobs on as many builders as they repay. It tells whether none has stopped the build. */
async function share(
  jobs: Job[],
  settings: Settings,
  builders: PageBuilder[],
  onBuilt: (page: BuiltPage) => void,
): Promise<boolean> {
  const waiting = jobs.toReversed();
  let isWhole = true;
  const work = async (builder: PageBuilder): Promise<void> => {
    try {
      for (let job = waiting.pop(); job && isWhole; job = waiting.pop()) {
        const page = await builder.build(job, settings);
        onBuilt(page);
        if (page.stopsBuild) isWhole = false;
      }
    } finally {
      // After a failure, the others stop too.
      waiting.length = 0;
    }
  };
  const wanted = builders.slice(0, Math.ceil(jobs.length / PAGES_FOR_A_WORKER));
  const results = await Promise.allSettled(wanted.map(work));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
  return isWhole;
}

function withList(page: BuiltPage, list?: BuiltPage): BuiltPage {
  if (!list) return page;
  const reads = [...new Set([...list.reads, ...page.reads])];
  return { ...page, findings: [...list.findings, ...page.findings], reads };
}

/** The page that the build would write at a path, if any. A file with `at-page-for` gives its first. */
export async function pageAt(
  path: string,
  own: string[] | undefined,
  builder: PageBuilder,
  settings: Settings,
): Promise<BuiltPage | undefined> {
  const site = new Site(settings.root);
  for (const source of site.fileAt(path) ? [path] : listFilesBeside(path, site)) {
    const built = await builder.build({ path: source, own }, settings);
    const { items = [] } = built;
    const item = items.find((item) => item.path === path) ?? (source === path && items[0]);
    if (item) return withList(await builder.build({ path: source, own, item }, settings), built);
    // A list that has failed may be the one that was to make the page.
    const hasFailed = !built.items && built.findings.some(({ breaksPage }) => breaksPage);
    if (source === path || hasFailed) return built;
  }
  return undefined;
}
