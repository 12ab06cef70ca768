/** A number of things, in words. */
export function count(number: number, noun: string): string {
  return `${number ? number.toLocaleString('en') : 'No'} ${noun}${number === 1 ? '' : 's'}`;
}

/** A size, for people. */
export function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} kB`;
}
