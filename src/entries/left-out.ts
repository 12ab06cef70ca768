import { grammar } from '../kernel/expression/parse.js';
import { NOT_SUPPORTED } from '../kernel/expression/parser.js';
import { builtin } from '../kernel/lifecycle/expressions/builtin.js';
import { directive } from '../kernel/lifecycle/registry/directive.js';
import { missingPart } from '../kernel/queue/report.js';

/** The directives and `$names` that a fitted script lacks. `attune fit` fills them in. */
declare const LEFT_OUT_DIRECTIVES: string[];
declare const LEFT_OUT_BUILTINS: string[];
/** The syntax that it lacks, each with the word that needs it, if one word tells. */
declare const LEFT_OUT_SYNTAX: [name: string, word?: string][];

/**
 * Has a fitted script report the use of a directive, a `$name` or syntax that it lacks. A page may
 * still define its own of such a name.
 */
export function install(): void {
  const refusal = (name: string) => (): never => {
    throw missingPart(name);
  };
  for (const name of LEFT_OUT_DIRECTIVES) {
    directive(name, { connect: refusal(name), replaceable: true });
  }
  for (const name of LEFT_OUT_BUILTINS) builtin(name, refusal(name));
  grammar.explainError = explainError;
}

function explainError(error: Error, text: string): void {
  const words = text.split(/([^\w$])/);
  const [name, word] = LEFT_OUT_SYNTAX.find(([, word]) => !word || words.includes(word)) ?? [];
  if (!name) return;
  const { message } = missingPart(name);
  if (word) error.message = `${error.message.replace(` ${NOT_SUPPORTED}`, '')} ${message}`;
  else error.message += ` If the text is right: ${message}`;
}
