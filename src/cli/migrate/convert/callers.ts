import type { AnyNode } from 'acorn';
import { keep } from '../keep.js';
import { keyOf, stringsIn } from '../read/code.js';
import type { Scope } from '../read/component.js';
import { directiveOf, upFrom } from '../read/page.js';
import { membersOfThis } from '../read/state.js';
import { type Spot, scopeOf } from './conversion.js';

/**
 * Whether it matters from where a method is called, which is then noted in its state. Under Alpine,
 * `this` has the caller's magics and variables; under Attune it is the method's own object.
 */
export function dependsOnCaller(name: string, caller: Spot): boolean {
  const scope = scopeOf(name, caller);
  const reached = scope?.state?.reachedFrom(name) ?? [];
  if (!scope?.state || reached.length === 0) return false;
  const members = reached.flatMap(membersOfThis).map((member) => keyOf(member) ?? '');
  const cause = members.find((member) => differs(member, scope, caller, reached));
  if (!cause) return false;
  if (!scope.state.method(name))
    keep(`The getter ${name} reads this.${cause} of whichever element reads it.`);
  scope.state.isCalledFromElsewhere = true;
  return true;
}

function differs(member: string, home: Scope, caller: Spot, reached: AnyNode[]): boolean {
  const { element, scopes } = caller;
  if (member === '$event') return true;
  if (element === home.element) return false;
  const between = scopes.slice(0, scopes.indexOf(home));
  if (member === '$el' || member === '$id') return true;
  if (/^\$(refs|root|data)$/.test(member)) return between.some(({ state }) => state);
  if (member !== '$dispatch') return between.some(({ names }) => names.has(member));
  // An event that starts at the caller passes other listeners on its way up.
  const events = reached.flatMap(stringsIn);
  const line = upFrom(element);
  return line
    .slice(0, line.indexOf(home.element))
    .some(
      (step) =>
        directiveOf(step, 'teleport') ||
        step.directives.some(({ name, argument }) => name === 'on' && events.includes(argument)),
    );
}
