import { followOtherLibraries } from '../../../interop/rewrites.js';
import { toKebabCase } from '../../../kernel/dom/case.js';
import { pageNames } from '../../../kernel/lifecycle/names/names.js';
import { namesAt } from '../../../kernel/lifecycle/names/scopes.js';
import { type Behaviour, Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { NodeOwner } from '../../../kernel/lifecycle/registry/node-owners.js';
import { enqueue, isPromise } from '../../../kernel/queue/jobs.js';
import { track } from '../../../kernel/signals/graph.js';
import { type Owner, runIn, running } from '../../../kernel/signals/owner.js';
import { react } from '../../../kernel/signals/reaction.js';
import { awaitFor } from '../../../kernel/signals/run.js';
import { reflectSignal } from '../../../page/reflect/reflection.js';
import { adoptStyles, globalStyles } from '../../styles/adopt.js';
import { sheetLinksIn } from '../../styles/links.js';
import { scopeAround } from '../template-mount.js';
import type { ContentMount } from './definition.js';
import { Hooks } from './hooks.js';
import type { Instance } from './instance.js';
import { startUpdates } from './updates.js';

/** Shows a view in light DOM again when a morph has taken it for the server's and removed it. */
class LightViewWatcher extends NodeOwner {
  declare readonly parent: ContentMount;

  override checkNodes(): undefined {
    enqueue(() => {
      if (!this.ended) this.parent.repair();
    });
  }

  override nodeRemoved(): void {}
}

/** Runs a component that has come onto the page, until `instance.hooks.binding` is ended. */
export function connectInstance(instance: Instance): void {
  const { element, root } = instance;
  const behaviour: Behaviour = {
    attr: '',
    order: 'setup',
    documentScope: root,
    connect: (binding) => run(instance, binding),
  };
  const binding = new Binding(undefined, pageNames, element, { behaviour, value: '' });
  // The element's own callbacks say when it leaves, so the registry need not know of the binding.
  binding.detachFrom(element);
  binding.start(false);
}

function run(instance: Instance, binding: Binding): void {
  const hooks = new Hooks(binding);
  instance.hooks = hooks;
  const { formAssociated } = instance.definition.options;
  react(() => applyStyles(instance, running.owner ?? binding));
  // A write to a prop tells the form by itself. This is for a change within a list, or a computed one.
  if (formAssociated) react(() => instance.tellForm());
  const result = instance.definition.start(hooks);
  if (!isPromise(result)) {
    present(instance, hooks, result);
    return;
  }
  awaitFor(binding, result, (late) => {
    if (!binding.ended) runIn(binding, () => present(instance, hooks, late));
  });
}

function applyStyles({ element, root, place, definition }: Instance, owner: Owner): void {
  // A move may bring the element into another tree, or another document.
  track(place);
  if (root !== element) adoptStyles(root, globalStyles.read(), owner);
  adoptStyles(root, definition.options.styles, owner);
}

function present(instance: Instance, hooks: Hooks, result: unknown): void {
  const { element, root, definition } = instance;
  const { renderer } = definition.options;
  const hasShadow = root !== element;
  const mountsView = result !== undefined && !renderer;
  // With no view, the element's children are what it shows.
  if (result === undefined && hasShadow && root.childNodes.length === sheetLinksIn(root).length) {
    root.append(document.createElement('slot'));
  }
  if (hasShadow || !mountsView) giveNames(instance, root, hooks.binding);

  let mount: ContentMount | undefined;
  startUpdates(instance, hooks, result, (view, owner) => {
    if (mountsView) {
      mount ??= hasShadow ? new definition.Mount(owner, root) : mountInLightDOM(instance, owner);
      mount.set(view);
    } else if (result !== undefined) {
      renderer?.(root, view);
    }
  });
}

function mountInLightDOM(instance: Instance, owner: Owner): ContentMount {
  const mount = new instance.definition.Mount(owner, instance.element);
  // Names on the element itself would hide the page's from its own directives.
  giveNames(instance, mount.last, owner);
  new LightViewWatcher(mount, scopeAround(mount.last)).attachTo(mount.first);
  return mount;
}

/** Makes the props and the state names in expressions, and has the props reflect by attribute. */
function giveNames({ signals, state }: Instance, node: Node, owner: Owner): void {
  const names = namesAt(node);
  names.isWidget = true;
  names.add(state, Object.keys(state), owner);
  for (const [name, signal] of Object.entries(signals)) {
    followOtherLibraries();
    reflectSignal(signal, toKebabCase(name), node, owner);
  }
}
