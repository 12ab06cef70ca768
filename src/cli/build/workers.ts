import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { LIB } from '../lib.js';
import { withCpuLimit } from './cpu-limit.js';
import { clashesAmong, listFilesBeside } from './item-pages.js';
import type { BuiltPage, Job, Settings } from './jobs.js';
import { Site } from './site.js';

const MOST_WORKERS = 4;
/** A worker takes about a second to start, which fewer pages than this do not repay. */
const PAGES_FOR_A_WORKER = 25;
const SECONDS_FOR_A_PAGE = 60;
/** V8 lets finished pages pile up while it has room, so it gets little at first. */
const USUAL_MEGABYTES = 160;
const MOST_MEGABYTES = 1024;

/** Why a page is not drawn, by the code of the error that its job ends with. */
const REASONS_TO_GIVE_UP: Record<string, string> = {
  ABORT_ERR: `Drawing it takes more than ${SECONDS_FOR_A_PAGE} seconds of processor time.`,
  ERR_WORKER_OUT_OF_MEMORY: `Drawing it takes more than ${MOST_MEGABYTES} MB.`,
  STUCK: 'It waits for a promise that never settles.',
};

/**
 * Builds files side by side. It calls back with each page to write, of which a file with
 * `at-page-for` has any number, and with how many of the files are done.
 */
export async function buildPages(
  paths: string[],
  settings: Settings,
  onBuilt: (page: BuiltPage, done: number) => void,
): Promise<void> {
  const builders = Array.from(
    { length: Math.min(availableParallelism(), MOST_WORKERS) },
    () => new PageBuilder(settings),
  );
  const lists: BuiltPage[] = [];
  let done = 0;
  try {
    const files = paths.map((path) => ({ path }));
    const isWhole = await share(files, builders, (page) => {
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
      await share(jobs, builders, (page) => onBuilt(withList(page, firsts.get(page.path)), done));
    }
  } finally {
    // A thread takes a while to end, and has nothing more to say.
    for (const builder of builders) void builder.stop();
  }
}

/** Does jobs on as many builders as they repay. It tells whether none has stopped the build. */
async function share(
  jobs: Job[],
  builders: PageBuilder[],
  onBuilt: (page: BuiltPage) => void,
): Promise<boolean> {
  const waiting = jobs.toReversed();
  let isWhole = true;
  const work = async (builder: PageBuilder): Promise<void> => {
    try {
      for (let job = waiting.pop(); job && isWhole; job = waiting.pop()) {
        const page = await builder.build(job);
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

/** Builds one page at a time in a thread, which it replaces when need be. */
export class PageBuilder {
  readonly #settings: Settings;
  #worker?: Worker;
  #lastJob: Promise<unknown> = Promise.resolve();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** The page that the build would write at a path, if any. A file with `at-page-for` gives its first. */
  async pageAt(path: string, own?: string[]): Promise<BuiltPage | undefined> {
    const site = new Site(this.#settings.root);
    for (const source of site.fileAt(path) ? [path] : listFilesBeside(path, site)) {
      const built = await this.build({ path: source, own });
      const { items = [] } = built;
      const item = items.find((item) => item.path === path) ?? (source === path && items[0]);
      if (item) return withList(await this.build({ path: source, own, item }), built);
      // A list that has failed may be the one that was to make the page.
      const hasFailed = !built.items && built.findings.some(({ breaksPage }) => breaksPage);
      if (source === path || hasFailed) return built;
    }
    return undefined;
  }

  /** Does a job, after those that were given before it. */
  build(job: Job): Promise<BuiltPage> {
    const built = this.#lastJob.then(() => this.#buildWithinLimits(job));
    this.#lastJob = built.catch(() => {});
    return built;
  }

  async stop(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  async #buildWithinLimits(job: Job, megabytes = USUAL_MEGABYTES): Promise<BuiltPage> {
    try {
      return await withCpuLimit(SECONDS_FOR_A_PAGE, (signal) => this.#run(job, megabytes, signal));
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      const whyNotDrawn = REASONS_TO_GIVE_UP[code];
      if (!whyNotDrawn) throw error;
      await this.stop();
      if (code === 'ERR_WORKER_OUT_OF_MEMORY' && megabytes < MOST_MEGABYTES) {
        return this.#buildWithinLimits(job, MOST_MEGABYTES);
      }
      return this.#run({ ...job, whyNotDrawn }, MOST_MEGABYTES);
    }
  }

  async #run(job: Job, megabytes: number, signal?: AbortSignal): Promise<BuiltPage> {
    this.#worker ??= new Worker(new URL('build-worker.js', LIB), {
      workerData: this.#settings,
      resourceLimits: { maxOldGenerationSizeMb: megabytes },
      // The flags of a generator that calls build() are not meant for this file.
      execArgv: [],
    });
    this.#worker.postMessage(job);
    const [{ report, error, isStuck }] = await once(this.#worker, 'message', { signal });
    if (isStuck) throw Object.assign(new Error(REASONS_TO_GIVE_UP.STUCK), { code: 'STUCK' });
    if (error) throw error;
    if (megabytes > USUAL_MEGABYTES) await this.stop();
    return report;
  }
}
