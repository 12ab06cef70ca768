// A script may add to a prototype, as a polyfill does, and that cannot always be taken back.

/** Takes note of a window's classes and their prototypes. The result tells whether any has changed. */
export function watchBuiltIns(window: object): () => boolean {
  const holders = Object.values(Object.getOwnPropertyDescriptors(window))
    .filter(({ enumerable }) => !enumerable)
    .flatMap(({ value }) => [value, value?.prototype])
    .filter((holder) => Object(holder) === holder && holder !== window);
  const before = holders.map(membersOf);
  return () => holders.some((holder, index) => !areSame(membersOf(holder), before[index]));
}

function membersOf(holder: object): unknown[] {
  const members: unknown[] = [];
  for (const key of Reflect.ownKeys(holder)) {
    const { value, get, set } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
    members.push(key, value, get, set);
  }
  return members;
}

function areSame(one: unknown[], other: unknown[]): boolean {
  return one.length === other.length && one.every((item, index) => Object.is(item, other[index]));
}
