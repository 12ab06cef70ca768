import { type Field, isEdited } from '../dom/fields.js';
import { listen } from '../dom/listen.js';
import { Owner, onEnd, runIn } from '../signals/owner.js';
import { delay } from '../signals/signal.js';

/** The bound fields of one tree. They share its listeners, as there may be thousands. */
interface Tree {
  owner: Owner;
  fields: Map<() => void, Field>;
}

const trees = /* @__PURE__ */ new WeakMap<Node, Tree>();

/** Calls `reread` when the browser changes a field and sends no `input`: on reset, and on Back. */
export function followForms(field: Field, owner: Owner, reread: () => void): void {
  const root = field.isConnected ? field.getRootNode() : document;
  const tree = trees.get(root) ?? watch(root);
  const guarded = (): void => {
    try {
      runIn(undefined, reread);
    } catch (error) {
      owner.fail(error);
    }
  };
  tree.fields.set(guarded, field);
  onEnd(() => {
    tree.fields.delete(guarded);
    if (!tree.fields.size && trees.delete(root)) tree.owner.end();
  }, owner);
}

function watch(root: Node): Tree {
  const tree: Tree = { owner: new Owner(undefined), fields: new Map() };
  // Both events come before the browser has changed the fields.
  const rereadSoon = (test: (field: Field) => unknown): unknown =>
    delay(
      0,
      () => tree.fields.forEach((field, reread) => void (test(field) && reread())),
      tree.owner,
    );

  listen(
    tree.owner,
    root,
    'reset',
    (event) => rereadSoon((field) => field.form === event.target && !event.defaultPrevented),
    true,
  );
  listen(tree.owner, window, 'pageshow', () => {
    const [visit] =
      (performance.getEntriesByType?.('navigation') as PerformanceNavigationTiming[]) ?? [];
    if (visit?.type !== 'navigate') rereadSoon(isEdited);
  });
  trees.set(root, tree);
  return tree;
}
