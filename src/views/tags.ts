import { isPlain } from '../kernel/signals/copy.js';
import type { Tags } from './attributes.js';
import { build } from './elements/build.js';

/**
 * A function for each tag, that builds the element. Its attributes and children take all that the
 * holes of a view do.
 *
 * @example
 * const { button } = tags;
 * document.body.append(button({ onclick: () => count.value++ }, 'Clicks: ', count));
 */
export const tags: Tags = /* @__PURE__ */ new Proxy({} as Tags, {
  get: (_target, name: string) => builderFor(name),
});

function builderFor(name: string): (...given: unknown[]) => Element {
  return (...given) => {
    const first = given[0];
    return isBundle(first) ? build(name, first, given.slice(1)) : build(name, null, given);
  };
}

function isBundle(value: unknown): value is object {
  return isPlain(value) && !(Symbol.iterator in value || Symbol.asyncIterator in value);
}
