/**
 * Writes a kebab-case name in camelCase.
 *
 * @example
 * toCamelCase('user-name'); // 'userName'
 */
export function toCamelCase(name: string): string {
  return name.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());
}

/**
 * Writes a camelCase name in kebab-case.
 *
 * @example
 * toKebabCase('userName'); // 'user-name'
 */
export function toKebabCase(name: string): string {
  return name.replace(/(?!^)[A-Z]/g, '-$&').toLowerCase();
}
