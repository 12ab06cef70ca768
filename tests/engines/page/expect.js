const WAIT_LIMIT_MS = 10_000;

// Values come from other frames, where `instanceof` would not know them.
const kindOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

/** The parts by which a value is compared, or nothing for one that is only equal to itself. */
function partsOf(value) {
  const kind = kindOf(value);
  if (kind === 'Date') return [value.getTime()];
  if (kind === 'Object')
    return Object.keys(value)
      .sort()
      .flatMap((key) => [key, value[key]]);
  return /Array$|^Map$|^Set$/.test(kind) ? [...value] : undefined;
}

function isEqual(a, b) {
  const [left, right] = [partsOf(a), partsOf(b)];
  if (!left || kindOf(a) !== kindOf(b)) return Object.is(a, b);
  return left.length === right.length && left.every((part, index) => isEqual(part, right[index]));
}

function show(value) {
  if (typeof value === 'string') return JSON.stringify(value);
  const parts = partsOf(value);
  return parts
    ? `${kindOf(value)}(${parts.map(show).join(', ')})`
    : (value?.outerHTML ?? `${value}`);
}

/** The three assertions that cases have: `toBe`, `toEqual` and `toContain`. */
export function expect(actual) {
  const assertion = (verb, holds) => (expected) => {
    if (!holds(expected)) throw new Error(`Expected ${show(actual)} to ${verb} ${show(expected)}`);
  };
  return {
    toBe: assertion('be', (expected) => Object.is(actual, expected)),
    toEqual: assertion('equal', (expected) => isEqual(actual, expected)),
    toContain: assertion('contain', (part) => actual.includes(part)),
  };
}

/** Waits until `condition()` is truthy, and resolves to that value. */
export async function until(condition) {
  const deadline = Date.now() + WAIT_LIMIT_MS;
  while (Date.now() < deadline) {
    const value = await condition();
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  throw new Error(`Waited in vain for ${condition}`);
}
