/** What the rules need to know of a tag, on a page or in a file. */
export interface Tagged {
  tagName: string;
  prefix: string;
  attribute(name: string): string | null | undefined;
}

/** Each decides all that is inside its element. An include reports its own clashes. */
const FILLERS = ['text', 'html', 'for'];

/** Each has its own use for a template's content. */
const TEMPLATE_USERS = ['for', 'portal', 'include', 'component'];

/** Each changes how its own element looks, and a template is never seen. */
const LOOKS = ['text', 'html', 'class', 'style', 'show', 'current'];

/** What the visitor does to an element, unless a modifier listens elsewhere. */
const OWN_EVENT = /^\s*(click|dblclick|input|change|submit|key|mouse|pointer|focus|blur)[^:]*:/;
const ELSEWHERE = /\b(window|document|outside)\b/;

/** Why a directive cannot work beside the others of its tag, with the fix, if that is so. */
export function clashOf(name: string, tag: Tagged): string | undefined {
  const { prefix } = tag;
  const valueIn = (directive: string): string | undefined =>
    tag.attribute(prefix + directive) ?? undefined;
  const has = (directive: string): boolean => valueIn(directive) !== undefined;
  const laterAmong = (names: string[]): string | undefined =>
    names.includes(name) ? names.slice(names.indexOf(name) + 1).find(has) : undefined;

  if (name === 'if' && has('else')) {
    return `${prefix}if and ${prefix}else cannot share an element. For "else if", write ${prefix}else="condition".`;
  }
  if (tag.tagName !== 'template') {
    const isEditable = (tag.attribute('contenteditable') ?? 'false') !== 'false';
    const other =
      laterAmong(FILLERS) ??
      (isEditable && name === 'model' ? [...FILLERS, 'include'].find(has) : undefined);
    return (
      other &&
      `${prefix}${name} and ${prefix}${other} both decide the content. Give each an element of its own.`
    );
  }

  const other = laterAmong(TEMPLATE_USERS) ?? laterAmong(['component', 'if', 'else']);
  if (other) {
    return `${prefix}${name} and ${prefix}${other} cannot share a <template>. Give each a template of its own, one inside the other.`;
  }
  const value = valueIn(name) ?? '';
  const isLost =
    LOOKS.includes(name) ||
    (name === 'bind' && !value.includes(prefix)) ||
    (name === 'on' && OWN_EVENT.test(value) && !ELSEWHERE.test(value)) ||
    (name === 'transition' && ['portal', 'component'].some(has));
  return isLost && [...TEMPLATE_USERS, 'if', 'else'].some(has)
    ? `${prefix}${name} does nothing on a <template>, which is never shown. Move it to an element inside.`
    : undefined;
}
