import { isWholePage } from '../../services/includes/whole-page.js';
import { type Finding, findingAt } from '../check/finding.js';
import { readScripts } from '../read/page-scripts.js';
import type { Source } from '../source.js';
import type { Site } from './site.js';

const MESSAGE =
  'This does nothing, as the page does not load Attune. Add <script src="attune.min.js" defer></script>.';

/** A warning at the first directive of a whole page in which no script can hold Attune. */
export function checkForgottenScript(source: Source, site: Site, prefix: string): Finding[] {
  const directives = source.tags.flatMap((tag) =>
    tag.attrs.filter(({ name }) => name.startsWith(prefix)).map(({ name }) => ({ tag, name })),
  );
  const isLayout = directives.some(({ name }) => name === `${prefix}part`);
  if (directives.length === 0 || isLayout || !isWholePage(source.text)) return [];
  const mayHoldAttune = readScripts(source, site.pathsFor).some(
    ({ isAttune, url, text = '' }) => isAttune || /attune/i.test(url + text),
  );
  if (mayHoldAttune) return [];
  const [{ tag, name }] = directives;
  return [{ ...findingAt(source, tag, name, MESSAGE), isOnlyForPage: true }];
}
