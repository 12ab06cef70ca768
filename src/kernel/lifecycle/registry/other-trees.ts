import { parentOf } from '../../dom/nodes.js';
import { type Owner, onEnd, running } from '../../signals/owner.js';
import { observer } from '../observer/observer.js';
import type { Behaviour, Binding } from './binding.js';
import { connect } from './connect.js';
import { whenParsed } from './readiness.js';
import { addBehaviour, connectSoon, unregister } from './register.js';
import { releaseTree } from './release.js';

const watched = /* @__PURE__ */ new WeakSet<Node>();
/** A closed shadow root cannot be read from its host. */
const rootsByHost = /* @__PURE__ */ new WeakMap<Node, Node>();
/** The shadow roots that were out of the page when last seen. */
const away = /* @__PURE__ */ new WeakSet<Node>();

/**
 * Watches a shadow root that Attune did not make, so that directives and Lifecycles work in it.
 *
 * @example
 * observe(host.attachShadow({ mode: 'open' }));
 */
export function observe(root: Node): void {
  if (root === document || watched.has(root)) return;
  watched.add(root);
  observer.addTree(root);
  connectSoon(root);
  if (!root.isConnected) away.add(root);
  rootsByHost.set(
    root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (parentOf(root) ?? root) : root,
    root,
  );
  // Booked after the start, so that a host is bound before what is in its shadow root.
  if (!observer.listeners.has(followMoves)) whenParsed(() => observer.listeners.add(followMoves));
}

/** Watches the shadow root or the other document that a node is in. */
export function watchTreeOf(node: Node): void {
  const root = node.getRootNode();
  if (root.isConnected || root instanceof ShadowRoot) observe(root);
}

/** Adds a behaviour that is no directive, until the result or the running owner ends. */
export function registerOwned(behaviour: Behaviour): Owner {
  const documentScope = behaviour.documentScope ?? running.owner?.documentScope();
  const owned = { ...behaviour, documentScope, ignoresValue: true, live: new Set<Binding>() };
  if (documentScope) watchTreeOf(documentScope);
  addBehaviour(owned);
  return onEnd(() => unregister(owned));
}

/**
 * Connects the shadow roots that have come into the page with their hosts, and ends those that
 * have left. It looks only at what has moved, however many roots there are.
 */
function followMoves(records: MutationRecord[]): void {
  const returned: Node[] = [];
  const visit = (tree: Node): void => {
    const walker = document.createTreeWalker(tree, NodeFilter.SHOW_ELEMENT);
    for (let node: Node | null = tree; node; node = walker.nextNode()) {
      const root = rootsByHost.get(node);
      if (root?.isConnected && away.delete(root)) {
        returned.push(root);
      } else if (root && !root.isConnected && !away.has(root)) {
        away.add(root);
        releaseTree(root);
      }
      // A shadow root that is not watched may still hold some that are.
      const inner = root && root !== node ? root : (node as Element).shadowRoot;
      if (inner) visit(inner);
    }
  };
  for (const { addedNodes, removedNodes } of records) {
    addedNodes.forEach(visit);
    removedNodes.forEach(visit);
  }
  if (returned.length > 0) connect(returned, false);
}
