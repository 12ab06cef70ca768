import { WorkerThread } from './worker.js';

Object.assign(self, { Attune: { WorkerThread } });
