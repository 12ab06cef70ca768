const DEFAULT_WAIT_MS = 250;

/** The milliseconds of a word, if it is that modifier. */
export function parseWait(word: string, modifier: string): number | undefined {
  const [, name, ms] = /^(\w+)(?:-(\d+)(?:ms)?)?$/.exec(word) ?? [];
  return name === modifier ? Number(ms ?? DEFAULT_WAIT_MS) : undefined;
}
