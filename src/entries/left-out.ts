import { whenLibraryArrives } from '../interop/arrival.js';
import { builtin } from '../kernel/lifecycle/expressions/builtin.js';
import { directive } from '../kernel/lifecycle/registry/directive.js';
import { missingPart, report } from '../kernel/queue/report.js';

/** The directives and `$names` that a fitted script lacks. `attune fit` fills them in. */
declare const LEFT_OUT_DIRECTIVES: string[];
declare const LEFT_OUT_BUILTINS: string[];
/**
 * Has a fitted script report the use of a directive or a `$name` that it lacks. A page may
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
  if (!HAS_HTMX) whenLibraryArrives(() => report(missingPart('htmx')));
}
