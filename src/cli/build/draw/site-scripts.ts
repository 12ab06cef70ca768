// Runs a page's at-build scripts before it is drawn, and keeps nothing but what they provide.
import * as exported from '../../../entries/index.js';
import { registry } from '../../../kernel/lifecycle/registry/behaviours.js';
import { directives } from '../../../kernel/lifecycle/registry/directive.js';
import { unregister } from '../../../kernel/lifecycle/registry/register.js';
import { Visit } from './visit.js';

/** A script, which a module ends by a promise. */
export type SiteScript = (globals: object, window: object) => unknown;

const ALL_CHANGES = {
  subtree: true,
  childList: true,
  attributeOldValue: true,
  characterDataOldValue: true,
};

/**
 * Throws what a script throws. It tells whether all have ended, or one waits for something that only
 * a browser brings, or for nothing at all.
 *
 * @param settle Resolves when nothing more is about to run.
 */
export async function runScripts(
  scripts: SiteScript[],
  settle: () => Promise<void>,
): Promise<'ended' | 'waiting' | 'stuck'> {
  const visit = new Visit({ ...exported, start() {} });
  const changes: MutationRecord[][] = [];
  const observer = new MutationObserver((records) => changes.push(records));
  observer.observe(document, ALL_CHANGES);
  const errors: unknown[] = [];
  window.addEventListener('error', ({ error }) => errors.push(error));

  let running = scripts.length;
  for (const script of scripts) {
    Promise.resolve(script(visit.globals, visit.window)).then(
      () => running--,
      (error) => errors.push(error),
    );
    await settle();
  }
  for (const type of ['attune:init', 'DOMContentLoaded']) {
    document.dispatchEvent(new Event(type, { bubbles: true }));
  }
  window.dispatchEvent(new Event('load'));
  await settle();
  if (errors.length > 0) throw errors[0];

  visit.hasStarted = true;
  // In the browser the scripts run again, and make these changes there.
  for (const behaviours of registry.byAttribute.values()) behaviours.forEach(unregister);
  directives.clear();
  [...changes.flat(), ...observer.takeRecords()].reverse().forEach(undo);
  observer.disconnect();
  if (running === 0) return 'ended';
  return visit.isWaiting ? 'waiting' : 'stuck';
}

function undo(change: MutationRecord): void {
  const { type, target, oldValue, attributeName, attributeNamespace } = change;
  if (type === 'characterData') target.nodeValue = oldValue;
  else if (type === 'attributes' && attributeName) {
    const element = target as Element;
    if (oldValue === null) element.removeAttributeNS(attributeNamespace, attributeName);
    else if (attributeNamespace)
      element.setAttributeNS(attributeNamespace, attributeName, oldValue);
    else element.setAttribute(attributeName, oldValue);
  }
  for (const node of change.addedNodes) node.parentNode?.removeChild(node);
  for (const node of change.removedNodes) target.insertBefore(node, change.nextSibling);
}
