/** A log gets a line for each so many pages, since it cannot rewrite one as a terminal does. */
const PAGES_FOR_A_LINE = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Says on stderr how far a build has come. */
export function showProgress(done: number, total: number): void {
  const { stderr } = process;
  const line = `${done} of ${total} HTML files`;
  if (stderr.isTTY) stderr.write(CLEAR_LINE + (done < total ? line : ''));
  else if (done % PAGES_FOR_A_LINE === 0) stderr.write(`${line}\n`);
}
