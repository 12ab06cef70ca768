export { isField } from './field.js';
