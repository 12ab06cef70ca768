import { listen } from '../../kernel/dom/listen.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { delayInFlight } from '../../kernel/signals/delay.js';
import { Owner, onEnd, runGuarded } from '../../kernel/signals/owner.js';
import { isReturnVisit } from './restored.js';

/** What a bound field does about the events of its form. */
export interface FormMember {
  readonly owner: Owner;
  /** The browser may have changed the field with no `input` event. Says whether it has. */
  reread(isRestored: boolean): boolean;
  /** The fields have been read, or a form is about to be sent. */
  finish(): void;
}

/** The bound fields of a document or a shadow root. They share listeners, as there may be thousands. */
interface Tree {
  owner: Owner;
  members: Set<FormMember>;
}

const trees = new WeakMap<Node, Tree>();

/** Tells a bound field of the events of its form, until its owner ends. */
export function followForms(field: Element, member: FormMember): void {
  // A new row is bound before it is inserted, and these events do not leave a shadow root.
  if (field.isConnected) join(field, member);
  else enqueue(() => join(field, member));
}

function join(field: Element, member: FormMember): void {
  const root = field.isConnected ? field.getRootNode() : document;
  const { owner, members } = trees.get(root) ?? watch(root);
  members.add(member);
  onEnd(() => {
    members.delete(member);
    if (members.size > 0) return;
    trees.delete(root);
    owner.end();
  }, member.owner);
}

function watch(root: Node): Tree {
  const tree: Tree = { owner: new Owner(undefined), members: new Set() };
  const forEach = (act: (member: FormMember) => void): void => {
    for (const member of tree.members) runGuarded(member.owner, () => act(member));
  };
  const reread = (isRestored: boolean): void => {
    // All are read before any is written, since writing to one radio changes the others.
    const changed = new Set<FormMember>();
    forEach((member) => member.reread(isRestored) && changed.add(member));
    forEach((member) => changed.has(member) && member.finish());
  };
  const afterPageShow = ({ persisted }: PageTransitionEvent): void => {
    const isRestored = persisted || isReturnVisit();
    // Some browsers restore the fields before this event, and some after it.
    if (isRestored) reread(true);
    delayInFlight(0, () => reread(isRestored), tree.owner);
  };
  // This event comes before the browser has changed the fields.
  listen(tree.owner, root, 'reset', () => delayInFlight(0, () => reread(false), tree.owner), true);
  listen(tree.owner, window, 'pageshow', afterPageShow);
  listen(tree.owner, root, 'submit', () => forEach((member) => member.finish()), true);
  trees.set(root, tree);
  return tree;
}
