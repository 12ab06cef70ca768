// jsdom and a browser disagree on where letter case counts in a selector, most of all in a file with
// no doctype.

const NAME = String.raw`[\w\u0080-\uffff-]+`;
const CLASS_OR_ID = new RegExp(`([.#])(${NAME})`, 'g');
const ATTRIBUTE_VALUE = new RegExp(String.raw`\[\s*(${NAME})\s*~?=\s*["']?(${NAME})`, 'g');

/** Whether a page has a class, an id or a value that differs from the selector's only in case. */
export function hingesOnCase(selector: string, page: Document): boolean {
  const isSpeltOtherwise = (attribute: string, word: string): boolean =>
    [...page.querySelectorAll('*')]
      .flatMap((element) => element.getAttribute(attribute)?.split(/\s+/) ?? [])
      .some((other) => other !== word && other.toLowerCase() === word.toLowerCase());
  const named = [...selector.matchAll(CLASS_OR_ID)];
  const valued = [...selector.matchAll(ATTRIBUTE_VALUE)];
  return (
    named.some(([, sign, word]) => isSpeltOtherwise(sign === '.' ? 'class' : 'id', word)) ||
    valued.some(([, attribute, word]) => isSpeltOtherwise(attribute, word))
  );
}
