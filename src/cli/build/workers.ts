import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { LIB } from '../lib.js';
import { withCpuLimit } from './cpu-limit.js';
import type { BuiltPage, Job, Settings } from './jobs.js';
import { Site } from './site.js';

const MOST_WORKERS = 4;
/** A worker takes about a second to start, which fewer pages than this do not repay. */
const PAGES_FOR_A_WORKER = 25;
/** A fresh worker after so many pages, so that nothing that they leave behind can add up. */
const PAGES_IN_A_LIFE = 2000;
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

/** Builds pages side by side, and calls back as each is done. */
export async function buildPages(
  paths: string[],
  settings: Settings,
  onBuilt: (report: BuiltPage, done: number) => void,
): Promise<void> {
  const wanted = Math.ceil(paths.length / PAGES_FOR_A_WORKER);
  const length = Math.min(wanted, availableParallelism(), MOST_WORKERS);
  const waiting = paths.toReversed();
  let done = 0;
  const work = async (): Promise<void> => {
    const builder = new PageBuilder(settings);
    try {
      for (let path = waiting.pop(); path; path = waiting.pop()) {
        const report = await builder.build({ path });
        onBuilt(report, ++done);
      }
    } finally {
      // After a failure, the others stop too.
      waiting.length = 0;
      await builder.stop();
    }
  };
  const results = await Promise.allSettled(Array.from({ length }, work));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}

/** Builds one page at a time in a thread, which it replaces when need be. */
export class PageBuilder {
  readonly #settings: Settings;
  #worker?: Worker;
  #pages = 0;
  #lastJob: Promise<unknown> = Promise.resolve();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** The page that the build would write at a path, if any. */
  async pageAt(path: string, own?: string[]): Promise<BuiltPage | undefined> {
    const site = new Site(this.#settings.root);
    return site.fileAt(path) ? this.build({ path, own }) : undefined;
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
    if (++this.#pages % PAGES_IN_A_LIFE === 0) await this.stop();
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
