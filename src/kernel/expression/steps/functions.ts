import { isPromise } from '../../queue/jobs.js';
import type { Compiler, Evaluate } from '../compiler.js';
import type { Host } from '../guard.js';
import { compileCalling } from '../places.js';
import { Local, type Scope } from '../scope.js';
import type { Node } from '../syntax.js';
import { type Pausing, runAsync } from './pausing.js';
import { compileStep } from './statements.js';
import { Variable } from './variable.js';

/** Compiles steps into an expression that gives what they return, or a promise of that. */
export function compileBody({ operand, isAsync }: Node<'body'>, compiler: Compiler): Evaluate {
  const steps = compileStep(operand, compiler);
  function* run(scope: Scope, host: Host): Pausing {
    return (yield* steps(scope, host))?.value;
  }
  if (isAsync) return (scope, host) => runAsync(run(scope, host));
  return (scope, host) => run(scope, host).next().value;
}

/**
 * Compiles a `function` expression, a method or a getter. `this` is a variable like any other, so
 * it passes the guard whenever it is read.
 */
export function compileFunction(node: Node<'function'>, { compile }: Compiler): Evaluate {
  const { name, params } = node;
  const body = compile(node.operand);
  return (outer, host) => {
    const ownName = name ? new Variable(outer, { name, isConst: true }) : undefined;
    // Written as a method, it is no constructor that `Array.from` and its like could be made to call.
    const { method } = {
      method(this: unknown, ...args: unknown[]): unknown {
        const self = new Variable(ownName ?? outer, { name: 'this', isConst: true }).start(this);
        const scope = params.reduce<Scope>(
          (inner, param, index) => new Local(inner, param, args[index]),
          self,
        );
        return body(scope, host);
      },
    };
    ownName?.start(method);
    return method;
  };
}

/** Compiles a step of a handler. If it gives a promise that fails, that is reported. */
export function compileHandlerStep(node: Node<'action'>, compiler: Compiler): Evaluate {
  const act = node.mayCall
    ? compileCalling(node.operand, compiler)
    : compiler.compile(node.operand);
  return (scope, host) => {
    const result = act(scope, host);
    if (isPromise(result)) compiler.guard.realm.watch(result, host);
  };
}
