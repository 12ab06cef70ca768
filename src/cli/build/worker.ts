// The thread that builds pages. One that never ends, or eats all memory, costs only this thread.
import { parentPort } from 'node:worker_threads';
import { INSTALLERS } from '../../entries/installers.js';
import { installParts } from '../../kernel/lifecycle/registry/start.js';
import type { Order } from './jobs.js';
import { buildPage } from './page.js';

installParts(INSTALLERS);

// An expression may leave a promise to fail unheard, which in a browser ends nothing either.
process.on('unhandledRejection', () => {});

// While it does a job, only that job keeps the thread alive. So it notices when nothing is left to run.
process.on('beforeExit', () => answer({ isStuck: true }));

parentPort?.on('message', ({ job, settings }: Order) => {
  parentPort?.unref();
  buildPage(job, settings).then(
    (report) => answer({ report }),
    (error) => answer({ error }),
  );
});

function answer(message: object): void {
  parentPort?.ref();
  parentPort?.postMessage(message);
}
