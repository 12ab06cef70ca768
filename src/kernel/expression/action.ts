import type { Compiler, Evaluate } from './compiler.js';
import { compilePlace } from './places.js';
import { findScope } from './scope.js';
import type { Syntax } from './syntax.js';

const MAY_BE_FUNCTION = /^(name|member|chain|arrow|function)$/;

/**
 * Compiles something to do. If it is a bare function, that is called, with `$event` if there is one.
 */
export function compileCalling(node: Syntax, compiler: Compiler): Evaluate {
  if (!MAY_BE_FUNCTION.test(node.kind)) return compiler.compile(node);
  const target = compilePlace(node, compiler);
  return (scope, host) => {
    const place = target(scope, host);
    const value = compiler.guard.admit(place.held());
    if (typeof value !== 'function') return value;
    return value.call(place.holder, findScope(scope, '$event')?.get('$event'));
  };
}
