export { DefineShortCuts, ShortCut, type ShortCutOptions } from './shortcut.js';
