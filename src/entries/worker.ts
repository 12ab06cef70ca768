export { type WorkerContext, WorkerThread } from '../workers/worker-thread.js';
