import { isTemplated, type Tag } from '../tree.js';
import { DRAWN, everyTagIn, type Passages, passagesOfHTML } from './passages.js';

/** Files that are HTML but for the tags of an engine. */
const TEMPLATE_FILE = /\.(x?html?|njk|liquid|twig|j2|jinja2?|hbs|mustache|erb|ejs)$/i;
const ENGINE_TAG = /\{\{.*?\}\}|\{%.*?%\}|<%.*?%>|<\?.*?\?>/gs;
/** Stands where an engine's tag stood. It is a character for private use. */
const GAP = '\ue000';

/**
 * Sorts the text of a server's template as that of plain HTML, if its engine has no hand in any
 * directive. Then an `{% if %}` or a line of prose is not taken for an expression.
 *
 * @param directive A global pattern for the name of a directive.
 */
export function passagesOfTemplate(
  file: string,
  text: string,
  directive: RegExp,
): Passages | undefined {
  if (!TEMPLATE_FILE.test(file) || !isTemplated(text) || text.includes(DRAWN)) return undefined;
  const html = text.replace(ENGINE_TAG, GAP);
  if (isTemplated(html)) return undefined;

  const isDirective = (name: string): boolean => name.search(directive) >= 0;
  const directivesOn = ({ attrs }: Tag): unknown[] => attrs.filter(({ name }) => isDirective(name));
  const hasGap = ({ tagName, attrs }: Tag): boolean =>
    attrs
      .map(({ name, value }) => (isDirective(name) || name === 'type' ? name + value : name))
      .concat(tagName)
      .some((written) => written.includes(GAP));

  const bound = everyTagIn(html).filter((tag) => directivesOn(tag).length > 0);
  const areAllOnTags = bound.flatMap(directivesOn).length === (text.match(directive)?.length ?? 0);
  if (!areAllOnTags || bound.some(hasGap)) return undefined;
  const { tags, scripts } = passagesOfHTML(html);
  return { tags, scripts: [...scripts, ...(text.match(ENGINE_TAG) ?? [])] };
}
