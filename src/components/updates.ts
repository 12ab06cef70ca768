import { observer } from '../lifecycle/observer/observer.js';
import { enqueue } from '../queue/jobs.js';
import { track } from '../signals/graph.js';
import { Memo } from '../signals/memo.js';
import { Owner, running, untrack } from '../signals/owner.js';
import { react } from '../signals/reaction.js';
import { unwrap } from '../signals/readable.js';
import type { ComponentContext } from './context.js';
import type { Instance } from './instance.js';

/**
 * Updates a component now, and whenever a prop or what its view function read has changed. The
 * order is fixed: prop change, attribute change, render, updated.
 *
 * @param show Shows a view. What it makes for the owner that it is given waits for each update.
 */
export function startUpdates(
  instance: Instance,
  context: ComponentContext,
  result: unknown,
  show: (view: unknown, owner: Owner) => void,
): void {
  const { binding } = context;
  const stage = new Owner(binding);
  const view = new Memo(binding, () => {
    track(context.demand);
    return unwrap(typeof result === 'function' ? result() : result);
  });
  let updates = 0;

  react(() => {
    const updater = running.owner!;
    stage.settle = () => updater.settle();
    const { props } = instance;
    for (const [name, prop] of props) {
      const change = prop.takeChange();
      if (!change) continue;
      context.guard(() => prop.options.onChange?.(...change, instance.element));
      context.tell('prop', { name, newValue: change[0], oldValue: change[1] });
    }
    for (const [, prop] of props) prop.reflect();
    if (context.hearsAttributes) untrack(() => observer.catchUp());
    context.tell('before');
    track(context.demand);
    const current = view.read();
    untrack(() => show(current, stage));
    // Holes that follow a signal by themselves are on the queue already.
    enqueue(() => {
      if (updates++ === 0) context.tell('first');
      context.tell('updated');
    });
  }, binding);
}
