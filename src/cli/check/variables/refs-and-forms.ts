import { nearest } from '../../../entries/dev/spelling.js';
import { type Expression, membersOf } from '../../read/values.js';
import { attributeOf } from '../../tree.js';
import { freeIn } from '../free-names.js';
import type { Page } from '../page.js';
import type { Scope } from './scope.js';
import type { Place } from './survey.js';

/** The elements that `$refs` and `$form` can find, anywhere in a page and its includes. */
export class RefsAndForms {
  readonly #prefix: string;
  readonly #refs: string[];
  readonly #mayHaveForm: boolean;

  constructor(places: Place[], { prefix, scripts, source }: Page) {
    const valuesOf = (directive: string): string[] =>
      places.flatMap(({ tag }) => attributeOf(tag, prefix + directive)?.trim() ?? []);
    const texts = [source.text, ...scripts.map(({ text = '' }) => text)];
    this.#prefix = prefix;
    this.#refs = valuesOf('ref');
    this.#mayHaveForm =
      scripts.length === 0 ||
      valuesOf('submit').length > 0 ||
      texts.some((text) => text.includes(`${prefix}submit`));
  }

  check({ tree }: Expression, scope: Scope): string[] {
    // Where variables may come from elsewhere, so may elements.
    if (scope.mayHave('$refs') || scope.mayHave('$form')) return [];
    const slips = membersOf('$refs', tree).flatMap((name) => this.#checkRef(name) ?? []);
    if (this.#mayHaveForm || !freeIn(tree).some(({ name }) => name === '$form')) return slips;
    const attribute = `${this.#prefix}submit`;
    return [...slips, `$form works only inside a <form ${attribute}>. Add ${attribute}.`];
  }

  /** A bound include or a script may bring a ref, so one that is missing is no mistake by itself. */
  #checkRef(name: string): string | undefined {
    if (this.#refs.includes(name) || /\d/.test(name)) return undefined;
    const meant = nearest(name, this.#refs);
    return meant && `No ${this.#prefix}ref is called "${name}". Did you mean $refs.${meant}?`;
  }
}
