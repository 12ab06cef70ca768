import { grammar } from '../expression/parse.js';
import { builtin } from '../lifecycle/expressions/builtin.js';
import { directive } from '../lifecycle/registry/directive.js';
import { missingPart } from '../queue/missing-part.js';

/** The directives and `$names` that a fitted script lacks. `attune fit` fills them in. */
declare const LEFT_OUT_DIRECTIVES: string[];
declare const LEFT_OUT_BUILTINS: string[];
/** The syntax that it lacks, each with a word that a text must have to need it. */
declare const LEFT_OUT_SYNTAX: [name: string, word: string][];

/**
 * Has a fitted script report the use of a directive, a `$name` or syntax that it lacks. A page may
 * still define its own of such a name.
 *
 * @example
 * boot([install], {});
 */
export function install(): void {
  const refusal = (name: string) => (): never => {
    throw missingPart(name);
  };
  for (const name of LEFT_OUT_DIRECTIVES) {
    directive(name, { connect: refusal(name), replaceable: true });
  }
  for (const name of LEFT_OUT_BUILTINS) builtin(name, refusal(name));
  grammar.explainError = (text) => {
    const [name] = LEFT_OUT_SYNTAX.find(([, word]) => text.includes(word)) ?? [];
    return name && `If the text is right: ${missingPart(name).message}`;
  };
}
