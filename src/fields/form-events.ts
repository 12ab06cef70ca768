import { listen } from '../dom/listen.js';
import { delayInFlight } from '../signals/delay.js';
import { Owner, onEnd, runGuarded } from '../signals/owner.js';
import type { Field } from './values.js';

/** The bound fields of one tree. They share its listeners, as there may be thousands. */
interface Tree {
  owner: Owner;
  rereads: Set<() => void>;
}

const trees = /* @__PURE__ */ new WeakMap<Node, Tree>();

/** Calls `reread` when the browser may have changed a field with no `input`: on reset, and on Back. */
export function followForms(field: Field, owner: Owner, reread: () => void): void {
  const root = field.isConnected ? field.getRootNode() : document;
  const tree = trees.get(root) ?? watch(root);
  const guarded = (): void => runGuarded(owner, reread);
  tree.rereads.add(guarded);
  onEnd(() => {
    tree.rereads.delete(guarded);
    if (!tree.rereads.size && trees.delete(root)) tree.owner.end();
  }, owner);
}

function watch(root: Node): Tree {
  const tree: Tree = { owner: new Owner(undefined), rereads: new Set() };
  const rereadAll = (): void => {
    for (const reread of tree.rereads) reread();
  };
  // Both events come before the browser has changed the fields.
  const rereadSoon = (): Owner => delayInFlight(0, rereadAll, tree.owner);
  listen(tree.owner, root, 'reset', rereadSoon, true);
  listen(tree.owner, window, 'pageshow', rereadSoon);
  trees.set(root, tree);
  return tree;
}
