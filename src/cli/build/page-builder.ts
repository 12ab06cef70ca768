import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { LIB } from '../lib.js';
import { withCpuLimit } from './cpu-limit.js';
import type { BuiltPage, Job, Order, Settings } from './jobs.js';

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

/** Builds one page at a time in a thread, which it replaces when need be. */
export class PageBuilder {
  #worker?: Worker;
  #lastJob: Promise<unknown> = Promise.resolve();

  /** Starts the thread ahead of the first job, as it takes most of a second to load. */
  start(): void {
    this.#thread(USUAL_MEGABYTES);
  }

  /** Does a job, after those that were given before it. */
  build(job: Job, settings: Settings): Promise<BuiltPage> {
    const built = this.#lastJob.then(() => this.#buildWithinLimits({ job, settings }));
    this.#lastJob = built.catch(() => {});
    return built;
  }

  async stop(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  async #buildWithinLimits(order: Order, megabytes = USUAL_MEGABYTES): Promise<BuiltPage> {
    try {
      return await withCpuLimit(SECONDS_FOR_A_PAGE, (signal) =>
        this.#run(order, megabytes, signal),
      );
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      const whyNotDrawn = REASONS_TO_GIVE_UP[code];
      if (!whyNotDrawn) throw error;
      await this.stop();
      if (code === 'ERR_WORKER_OUT_OF_MEMORY' && megabytes < MOST_MEGABYTES) {
        return this.#buildWithinLimits(order, MOST_MEGABYTES);
      }
      return this.#run({ ...order, job: { ...order.job, whyNotDrawn } }, MOST_MEGABYTES);
    }
  }

  async #run(order: Order, megabytes: number, signal?: AbortSignal): Promise<BuiltPage> {
    const worker = this.#thread(megabytes);
    worker.postMessage(order);
    const [{ report, error, isStuck }] = await once(worker, 'message', { signal });
    if (isStuck) throw Object.assign(new Error(REASONS_TO_GIVE_UP.STUCK), { code: 'STUCK' });
    if (error) throw error;
    if (megabytes > USUAL_MEGABYTES) await this.stop();
    return report;
  }

  #thread(megabytes: number): Worker {
    if (this.#worker) return this.#worker;
    const worker = new Worker(new URL('build-worker.js', LIB), {
      resourceLimits: { maxOldGenerationSizeMb: megabytes },
      // The flags of a generator that calls build() are not meant for this file.
      execArgv: [],
    });
    // If it fails before it has a job, the job starts another, and hears why.
    worker.once('error', () => {
      if (this.#worker === worker) this.#worker = undefined;
    });
    this.#worker = worker;
    return worker;
  }
}
