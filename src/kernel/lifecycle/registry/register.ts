import { toKebabCase } from '../../dom/case.js';
import { refuse } from '../../queue/report.js';
import { shared } from '../../queue/shared.js';
import { observer } from '../observer/observer.js';
import { syncMutations } from '../observer/sync.js';
import { registry, selectorsFor } from './behaviours.js';
import type { Behaviour } from './binding.js';
import { connect } from './connect.js';
import { whenParsed } from './readiness.js';

/** What the next activation must look for: new attributes anywhere, and anything in new roots. */
const newNames = /* @__PURE__ */ new Set<string>();
const newRoots = /* @__PURE__ */ new Set<Node>();
let isBooked = false;

/** Attaches a behaviour to the elements that have its attribute, now and later. */
export function addBehaviour(behaviour: Behaviour): void {
  const { attr } = behaviour;
  const alike = registry.byAttribute.get(attr) ?? new Set();
  registry.byAttribute.set(attr, alike.add(behaviour));
  outdate();
  newNames.add(attr);
  book();
}

/** Detaches a behaviour from all its elements. */
export function unregister(behaviour: Behaviour): void {
  const alike = registry.byAttribute.get(behaviour.attr);
  if (!alike?.delete(behaviour)) return;
  if (alike.size === 0) registry.byAttribute.delete(behaviour.attr);
  outdate();
  for (const binding of behaviour.live ?? []) binding.end();
}

/**
 * Connects a tree that is new to the observer, together with all that is registered in this tick.
 */
export function connectSoon(root: Node): void {
  newRoots.add(root);
  book();
}

/** An attribute name in kebab-case. Without one, a name that nothing else on the page has. */
export function attributeName(name: string = `attune-${++shared.madeUp}`): string {
  if (/^[\p{L}_][\p{L}\d_.:-]*$/u.test(name)) return toKebabCase(name);
  refuse(`"${name}" is not an attribute name. Use one such as "user-name".`);
}

function outdate(): void {
  registry.version++;
  registry.selectors = undefined;
}

/** All that is registered in one tick shares one activation. */
function book(): void {
  if (isBooked || !globalThis.document) return;
  isBooked = true;
  whenParsed(activate);
}

function activate(): void {
  const selector = newNames.size > 0 ? selectorsFor(newNames).join() : undefined;
  const roots = [...newRoots];
  const isFirst = !observer.listeners.has(syncMutations);
  isBooked = false;
  newNames.clear();
  newRoots.clear();
  observer.listeners.add(syncMutations);
  // An element that has just arrived must get its ancestors' names before a late behaviour.
  observer.catchUp();
  if (selector || isFirst) observer.watchTrees();
  if (selector) connect(observer.roots(), isFirst, selector);
  connect(roots, false);
}
