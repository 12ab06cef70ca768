import type { Scope } from '../../expression/scope.js';
import { type Origin, report } from '../../queue/report.js';
import { Names, UnknownName } from '../names/names.js';
import type { NodeOwner } from './node-owners.js';
import { whenLoaded } from './readiness.js';

const lastMessage = /* @__PURE__ */ new WeakMap<NodeOwner, string>();
/** A derived value throws its one error at every reader. */
const known = /* @__PURE__ */ new WeakSet<Error>();

/** Reports a binding's error, unless that was its last one too, or a name may yet arrive. */
export function reportOnce(binding: NodeOwner, error: unknown, origin: Origin): void {
  if (error instanceof Error) {
    if (known.has(error)) return;
    known.add(error);
  }
  const tell = (): void => {
    const message = String((error as Error | undefined)?.message ?? error);
    if (lastMessage.get(binding) === message) return;
    lastMessage.set(binding, message);
    report(error, origin);
  };
  if (!(error instanceof UnknownName)) {
    tell();
    return;
  }
  whenLoaded(() => {
    const { ended, scope } = binding;
    if (!ended && !isExplained(scope, binding) && !error.isOutdated) tell();
  });
}

/** Whether another binding, whose own error is reported, may have been meant to give the name. */
function isExplained(scope: Scope | undefined, binding: NodeOwner): boolean {
  if (!scope) return false;
  const failing = scope instanceof Names ? scope.failing : undefined;
  if (failing && failing !== binding && !failing.ended) return true;
  return isExplained(scope.outer, binding);
}
