import { type Owner, onEnd, running } from '../../signals/owner.js';
import type { Behaviour, Binding } from './binding.js';
import { watchTreeOf } from './other-trees.js';
import { register, unregister } from './register.js';

/**
 * Registers the behaviour of a `Lifecycle` or a `For`, until the result or the running owner
 * ends. It works without `start()`.
 */
export function registerOwned(behaviour: Behaviour): Owner {
  const documentScope = behaviour.documentScope ?? running.owner?.documentScope();
  const owned = { ...behaviour, documentScope, ignoresValue: true, live: new Set<Binding>() };
  if (documentScope) watchTreeOf(documentScope);
  register(owned);
  return onEnd(() => unregister(owned));
}
