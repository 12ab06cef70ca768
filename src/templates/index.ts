export { DefinePageTemplate, type PageTemplateOptions } from './page-template.js';
export type { SwapOptions } from './swap.js';
