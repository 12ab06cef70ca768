// The thread that builds pages. One that never ends, or eats all memory, costs only this thread.
import { parentPort, workerData } from 'node:worker_threads';
import { INSTALLERS } from '../../entries/installers.js';
import { installParts } from '../../kernel/lifecycle/registry/start.js';
import type { Job } from './jobs.js';
import { buildPage } from './page.js';

installParts(INSTALLERS);

// An expression may leave a promise to fail unheard, which in a browser ends nothing either.
process.on('unhandledRejection', () => {});

parentPort?.on('message', (job: Job) => {
  buildPage(job, workerData).then(
    (report) => parentPort?.postMessage({ report }),
    (error) => parentPort?.postMessage({ error }),
  );
});
