// A script may add to a prototype, as a polyfill does, and that cannot always be taken back.
import { isSameList } from '../../kernel/dom/edited-early.js';

/** Takes note of a window's classes and their prototypes. The result tells whether any has changed. */
export function watchBuiltIns(window: object): () => boolean {
  const holders = Object.values(Object.getOwnPropertyDescriptors(window))
    .filter(({ enumerable }) => !enumerable)
    .flatMap(({ value }) => [value, value?.prototype])
    .filter((holder) => Object(holder) === holder && holder !== window);
  const before = holders.map(membersOf);
  return () => holders.some((holder, index) => !isSameList(membersOf(holder), before[index]));
}

function membersOf(holder: object): unknown[] {
  const members: unknown[] = [];
  for (const key of Reflect.ownKeys(holder)) {
    const { value, get, set } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
    members.push(key, value, get, set);
  }
  return members;
}
