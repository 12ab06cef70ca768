export { isNativeField } from '../../kernel/dom/edited-early.js';
