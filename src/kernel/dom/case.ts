/** Writes a kebab-case name in camelCase. */
export function toCamelCase(name: string): string {
  return name.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());
}

/** Writes a camelCase name in kebab-case. */
export function toKebabCase(name: string): string {
  return name.replace(/(?!^)[A-Z]/g, '-$&').toLowerCase();
}
