export { WorkerMainThread, type WorkerMainThreadOptions } from './worker-main-thread.js';
