import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { LIB } from '../lib.js';
import type { BuiltPage, Job, Settings } from './jobs.js';

const MOST_WORKERS = 4;
/** A worker takes about a second to start, which fewer pages than this do not repay. */
const PAGES_FOR_A_WORKER = 25;
/** A fresh worker after so many pages, so that nothing that they leave behind can add up. */
const PAGES_IN_A_LIFE = 2000;
const SECONDS_FOR_A_PAGE = 60;
/** V8 lets finished pages pile up while it has room, so it gets little at first. */
const USUAL_MEGABYTES = 160;
const MOST_MEGABYTES = 1024;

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
        const report = await builder.build(path);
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
class PageBuilder {
  readonly #settings: Settings;
  #worker?: Worker;
  #pages = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  async build(path: string): Promise<BuiltPage> {
    if (++this.#pages % PAGES_IN_A_LIFE === 0) await this.stop();
    let limit: string | undefined;
    for (const megabytes of [USUAL_MEGABYTES, MOST_MEGABYTES]) {
      try {
        return await this.#run({ path }, megabytes, AbortSignal.timeout(SECONDS_FOR_A_PAGE * 1000));
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code !== 'ABORT_ERR' && code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
        await this.stop();
        limit = code === 'ABORT_ERR' ? `${SECONDS_FOR_A_PAGE} seconds` : `${megabytes} MB`;
        if (code === 'ABORT_ERR') break;
      }
    }
    return this.#run({ path, whyNotDrawn: `Drawing it takes more than ${limit}.` }, MOST_MEGABYTES);
  }

  async stop(): Promise<void> {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }

  async #run(job: Job, megabytes: number, signal?: AbortSignal): Promise<BuiltPage> {
    this.#worker ??= new Worker(new URL('build-worker.js', LIB), {
      workerData: this.#settings,
      resourceLimits: { maxOldGenerationSizeMb: megabytes },
      // The flags of a generator that calls build() are not meant for this file.
      execArgv: [],
    });
    this.#worker.postMessage(job);
    const [{ report, error }] = await once(this.#worker, 'message', { signal });
    if (error) throw error;
    if (megabytes > USUAL_MEGABYTES) await this.stop();
    return report;
  }
}
