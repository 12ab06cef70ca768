import { watchWorker } from '../workers/start-up.js';

export { type WorkerContext, WorkerThread } from '../workers/worker-thread.js';

watchWorker();
