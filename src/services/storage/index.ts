export { DefineStorage, type StorageOptions } from './define-storage.js';
