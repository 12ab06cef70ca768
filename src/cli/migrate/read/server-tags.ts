const DELIMITED =
  /\{\{\{.*?\}\}\}|\{\{.*?\}\}|\{%.*?%\}|\{#\s.*?#\}|\{!!.*?!!\}|<%.*?%>|<\?(?!xml).*?(\?>|$)/;
const BLADE_VALUE = /@php\b(?!\s*\().*?@endphp|@(js|json|entangle)(?=\()/;
// Unlike `@click="…"` and `@click.stop`, a Blade directive has no value and no modifiers.
const BLADE_DIRECTIVE = /(?<![\w@'"/])@[a-zA-Z]+(?![\w.:@/-]|\s*=)/;
const PRINTS_VALUE =
  /^(\{!!|<%[=-]|<\?(=|php\s+echo)|@(js|json)\(|\{\{(?![-~\s]*([#/^]|(if|else|end|range|with)\b)))/;

// Letters that every parser takes for a name, and that no author types.
const START = '\ua000';
const FILLER = '\ua001';
const FIRST_INDEX = 0x4e00;
const STAND_IN = new RegExp(`${START}(.)${FILLER}*`, 'g');

/**
 * The tags of a server's template language. Each is hidden behind a name of the same length, so that
 * the HTML and JavaScript around it can be parsed, with every offset unchanged.
 */
export class ServerTags {
  /** The file's text, with the tags hidden. */
  readonly masked: string = '';
  readonly #tags: string[] = [];

  constructor(text: string, isBlade: boolean) {
    const kinds = [DELIMITED, BLADE_VALUE, ...(isBlade ? [BLADE_DIRECTIVE] : [])];
    const pattern = new RegExp(kinds.map(({ source }) => source).join('|'), 'gs');
    for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
      if (found[0].startsWith('@')) pattern.lastIndex = afterArguments(text, pattern.lastIndex);
      const tag = text.slice(found.index, pattern.lastIndex);
      const index = String.fromCharCode(FIRST_INDEX + this.#tags.push(tag) - 1);
      this.masked += text.slice(this.masked.length, found.index);
      this.masked += (START + index).padEnd(tag.length, FILLER);
    }
    this.masked += text.slice(this.masked.length);
  }

  get count(): number {
    return this.#tags.length;
  }

  /** The tags that are hidden in a piece of the masked text. */
  within(masked: string): string[] {
    return Array.from(masked.matchAll(STAND_IN), ([standIn]) => this.restore(standIn));
  }

  /** A piece of the masked text, with its tags back in place. */
  restore(masked: string): string {
    return masked.replace(
      STAND_IN,
      (standIn, index) => this.#tags[index.charCodeAt(0) - FIRST_INDEX] ?? standIn,
    );
  }
}

/** Whether a piece of masked text hides a tag. */
export function hasServerTag(masked: string): boolean {
  return masked.includes(START);
}

/** Whether a piece of masked text is one hidden tag, and nothing else. */
export function isServerTag(masked: string): boolean {
  return masked.match(STAND_IN)?.[0] === masked;
}

/** Whether a tag prints a value, unlike a condition or a loop. */
export function printsValue(tag: string): boolean {
  return PRINTS_VALUE.test(tag);
}

/** Where the brackets that follow a Blade directive end, if it has any. */
function afterArguments(text: string, start: number): number {
  if (!/^ ?\(/.test(text.slice(start, start + 2))) return start;
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(/(["'])(\\.|(?!\1).)*\1|[()]/g)) {
    if (token === '(') depth++;
    if (token === ')' && --depth === 0) return start + index + 1;
  }
  return start;
}
