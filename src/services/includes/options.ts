import { refuse } from '../../kernel/queue/report.js';

/**
 * Which part of which page to show.
 *
 * @example
 * swap({ path: 'parts.html', templateName: 'footer', mode: 'outer' });
 */
export interface SwapOptions {
  /** The page. With an empty path, the element shows its own content again. */
  path: string;
  /** `head`, `body` (the default), the name of a part, or a CSS selector. */
  templateName?: string;
  /** `inner` (the default): the part's children replace the element's. `outer`: the part replaces it. */
  mode?: 'inner' | 'outer';
}

/** Reads `path;part;mode`. It leaves the mode for `checkOptions` to judge. */
export function parseInclude(value: string): SwapOptions {
  const [path, templateName, mode] = value.split(';').map((piece) => piece.trim());
  return { path, templateName, mode: mode as SwapOptions['mode'] };
}

/** Returns the options, or refuses them if they have no path or an unknown mode. */
export function checkOptions(options: SwapOptions): SwapOptions {
  const { path, mode } = options;
  if (typeof path !== 'string') refuse('swap() needs a path, such as "parts.html".');
  if (mode && mode !== 'inner' && mode !== 'outer') {
    refuse(`"${mode}" is not a mode. Use inner or outer.`);
  }
  return options;
}

/**
 * Whether the part takes the element's place. It always does for a template, whose inside never shows.
 */
export function replacesElement(element: Element, { mode }: SwapOptions): boolean {
  return mode === 'outer' || element.localName === 'template';
}
