import { watchWorker } from '../services/workers/start-up.js';

export { type WorkerContext, WorkerThread } from '../services/workers/worker-thread.js';

watchWorker();
