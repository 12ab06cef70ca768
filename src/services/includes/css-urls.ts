// Finds the URLs in CSS, by the tokens of the CSS Syntax standard.

/** A comment, a string, an unquoted `url()`, a name with the bracket of its function, or a sign. */
const TOKEN =
  /\/\*.*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|url\(\s*((?:\\[\da-f]{1,6}\s|\\.|[^\s"'()\\])+)\s*\)|@?(?:[-\w\u0080-\uffff]|\\.)+\(?|[(){};]/gis;
/** The functions in which a string is a URL. In any other, such as `format()`, it is text. */
const URL_FUNCTION = /^(url|src|image|(-webkit-)?image-set)\($/i;
const ESCAPE = /\\(?:([\da-f]{1,6})\s?|\n|(.))/gis;

/**
 * CSS with each URL replaced: those of `url()`, `src()`, `image()`, `image-set()` and `@import`.
 * Comments, other strings and the names of `@namespace` stay.
 */
export function replaceURLsInCSS(css: string, replace: (url: string) => string): string {
  /** The functions and brackets that are open, the innermost last. */
  const open: string[] = [];
  let previous = '';
  let isInNamespace = false;

  function rewrite(written: string): string {
    const url = written.replace(ESCAPE, unescapeCharacter);
    const replaced = replace(url);
    return replaced === url ? written : replaced.replace(/["'()\\\s]/g, '\\$&');
  }

  return css.replace(TOKEN, (token: string, bareURL: string | undefined) => {
    if (token.startsWith('/*')) return token;
    const takesURL = previous === '@import' || URL_FUNCTION.test(open.at(-1) ?? '');
    previous = token.toLowerCase();
    if (previous === '@namespace') isInNamespace = true;
    else if (token === ';') isInNamespace = false;
    else if (token.endsWith('(')) open.push(token);
    else if (token === ')') open.pop();

    if (isInNamespace) return token;
    if (bareURL) return `${token.slice(0, 'url('.length)}${rewrite(bareURL)})`;
    const quote = token[0];
    const isString = quote === '"' || quote === "'";
    return isString && takesURL ? quote + rewrite(token.slice(1, -1)) + quote : token;
  });
}

function unescapeCharacter(_escape: string, hex: string | undefined, character = ''): string {
  if (!hex) return character;
  const code = Number.parseInt(hex, 16);
  return code === 0 || code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
}
