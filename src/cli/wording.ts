/**
 * A number of things, in words.
 *
 * @example
 * count(2, 'page'); // '2 pages'
 */
export function count(number: number, noun: string): string {
  return `${number ? number.toLocaleString('en') : 'No'} ${noun}${number === 1 ? '' : 's'}`;
}

/**
 * A size, for people.
 *
 * @example
 * kilobytes(17_420); // '17.4 kB'
 */
export function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} kB`;
}
