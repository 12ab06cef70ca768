import { WorkerThread } from '../workers/worker-thread.js';

Object.assign(self, { Attune: { WorkerThread } });
