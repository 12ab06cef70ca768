import { observer } from '../../../kernel/lifecycle/observer/observer.js';
import { enqueue } from '../../../kernel/queue/jobs.js';
import { track } from '../../../kernel/signals/graph.js';
import { Memo } from '../../../kernel/signals/memo.js';
import { Owner, running, untrack } from '../../../kernel/signals/owner.js';
import { react } from '../../../kernel/signals/reaction.js';
import { currentValue } from '../../holes/hole-text.js';
import type { Hooks } from './hooks.js';
import type { Instance } from './instance.js';

/** Owns a component's view. An effect in the view waits for the update, which may end it. */
class ViewOwner extends Owner {
  updater?: Owner;

  override settle(): void {
    this.updater?.settle();
  }
}

/**
 * Updates a component now, and whenever a prop or what its view function read has changed. The
 * order is fixed: prop change, attribute change, render, updated.
 *
 * @param show Shows a view. It makes what it needs for the owner that it is given.
 */
export function startUpdates(
  instance: Instance,
  hooks: Hooks,
  result: unknown,
  show: (view: unknown, owner: Owner) => void,
): void {
  const { binding } = hooks;
  const viewOwner = new ViewOwner(binding);
  const view = new Memo(binding, () => {
    track(hooks.updateRequests);
    return currentValue(result);
  });
  let isFirst = true;

  react(() => {
    viewOwner.updater = running.owner;
    announcePropChanges(instance, hooks);
    for (const [, prop] of instance.props) prop.reflect();
    if (hooks.hearsAttributes) untrack(() => observer.catchUp());
    hooks.run('beforeUpdate');
    track(hooks.updateRequests);
    const current = view.read();
    untrack(() => show(current, viewOwner));
    // Holes that follow a signal by themselves are on the queue already.
    enqueue(() => {
      if (isFirst) hooks.run('firstUpdated');
      isFirst = false;
      hooks.run('updated');
    });
  }, binding);
}

function announcePropChanges({ element, props }: Instance, hooks: Hooks): void {
  for (const [name, prop] of props) {
    const change = prop.takeChange();
    if (!change) continue;
    hooks.runSafely(() => prop.options.onChange?.(change.newValue, change.oldValue, element));
    hooks.run('propChanged', { name, ...change });
  }
}
