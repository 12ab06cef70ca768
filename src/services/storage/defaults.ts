import { fieldsOf, isSame, type Packed, packFields } from './packing.js';

type Path = string[];

/**
 * Gives a stored value the fields that the site has added to its default, at any depth of objects.
 */
export function withAddedFields(
  value: Packed,
  fallback: Packed,
  deleted: Path[],
  parent: Path = [],
): Packed {
  const fields = fieldsOf(value);
  const defaults = fieldsOf(fallback);
  if (!fields || !defaults) return value;
  for (const [key, field] of defaults) {
    const path = [...parent, key];
    const stored = fields.get(key);
    if (stored !== undefined) fields.set(key, withAddedFields(stored, field, deleted, path));
    else if (!includesPath(deleted, path)) fields.set(key, field);
  }
  return packFields([...fields]);
}

/**
 * The paths of the default's fields that a value lacks. It keeps those `earlier` ones that are still
 * missing, as another page's default may have more fields than this one's.
 */
export function deletedFields(value: Packed, fallback: Packed, earlier: Path[]): Path[] {
  const missing = missingPaths(value, fallback, []);
  const stillMissing = earlier.filter((path) => !hasPath(value, path));
  return [...missing, ...stillMissing.filter((path) => !includesPath(missing, path))];
}

function missingPaths(value: Packed, fallback: Packed, parent: Path): Path[] {
  const fields = fieldsOf(value);
  const defaults = fieldsOf(fallback);
  if (!fields || !defaults) return [];
  return [...defaults].flatMap(([key, field]) => {
    const path = [...parent, key];
    const kept = fields.get(key);
    return kept === undefined ? [path] : missingPaths(kept, field, path);
  });
}

function hasPath(value: Packed | undefined, [key, ...rest]: Path): boolean {
  return key === undefined ? value !== undefined : hasPath(fieldsOf(value)?.get(key), rest);
}

function includesPath(paths: Path[], path: Path): boolean {
  return paths.some((other) => isSame(other, path));
}
