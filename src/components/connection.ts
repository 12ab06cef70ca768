import { toKebabCase } from '../dom/case.js';
import { pageNames } from '../lifecycle/names/names.js';
import { namesAt } from '../lifecycle/names/scopes.js';
import type { Behaviour } from '../lifecycle/registry/behaviours.js';
import { Binding } from '../lifecycle/registry/binding.js';
import { NodeOwner } from '../lifecycle/registry/node-owners.js';
import { enqueue, isPromise } from '../queue/jobs.js';
import { refuse } from '../queue/report.js';
import { reflectSignal } from '../reflect/reflection.js';
import { track } from '../signals/graph.js';
import { type Owner, runIn, running } from '../signals/owner.js';
import { react } from '../signals/reaction.js';
import { awaitFor } from '../signals/run.js';
import { Mount } from '../views/render.js';
import { adoptStyles, globalStyles } from '../views/styles.js';
import { templateOf } from '../views/template.js';
import { View } from '../views/view.js';
import { ComponentContext } from './context.js';
import { submitValue } from './forms.js';
import type { Instance } from './instance.js';
import { startUpdates } from './updates.js';

/** Shows a view in light DOM again when a morph has taken it for the server's and removed it. */
class Guard extends NodeOwner {
  override checkNodes(): undefined {
    enqueue(() => this.ended || this.parent!.repair());
  }

  override nodeRemoved(): void {}
}

/** Runs a component that has come onto the page, until `instance.context.binding` is ended. */
export function connectInstance(instance: Instance): void {
  const { element, root } = instance;
  const connect = (binding: Binding): void => {
    const context = (instance.context = new ComponentContext(binding, instance));
    const { styles, formAssociated, onConnected } = instance.definition.options;
    react(() => {
      // A move may bring the element into another tree, or another document.
      track(instance.place);
      if (root !== element) adoptStyles(root, globalStyles.read(), running.owner!);
      adoptStyles(root, styles, running.owner!);
    });
    if (formAssociated) submitValue(instance);
    const start = (result: unknown): void => present(instance, context, result);
    const result = onConnected?.(context);
    if (!isPromise(result)) start(result);
    else awaitFor(binding, result, (late) => binding.ended || runIn(binding, () => start(late)));
  };
  const behaviour: Behaviour = { attr: '', order: 'setup', documentScope: root, connect };
  const binding = new Binding(undefined, pageNames, element, { behaviour, value: '' });
  // The element's own callbacks say when it leaves, so the registry need not know of the binding.
  binding.detachFrom(element);
  binding.start(false);
}

function present(instance: Instance, context: ComponentContext, given: unknown): void {
  const { element, root } = instance;
  const { template, renderer } = instance.definition.options;
  const result = given === undefined && template ? viewOfTemplate(template) : given;
  const hasMount = result !== undefined && !renderer;
  let mount: Mount | undefined;
  // With no view, the element's children are what it shows.
  if (result === undefined && root !== element && !root.firstChild) {
    root.append(document.createElement('slot'));
  }
  if (!hasMount || root !== element) giveNames(instance, root, context.binding);

  startUpdates(instance, context, result, (view, owner) => {
    if (!hasMount) return result === undefined || renderer!(root, view);
    if (!mount) {
      mount = new Mount(owner, root);
      // Names on the element itself would hide the page's from its own directives.
      if (root === element) giveNames(instance, mount.last, owner);
      if (root === element) new Guard(mount, mount).attachTo(mount.first);
    }
    mount.set(view);
  });
}

/** Makes the props and the state names in expressions, and has the props reflect by attribute. */
function giveNames({ signals, state }: Instance, node: Node, owner: Owner): void {
  const names = namesAt(node);
  names.isWidget = true;
  names.add(state, Object.keys(state), owner);
  for (const [name, signal] of Object.entries(signals)) {
    reflectSignal(signal, toKebabCase(name), node, owner);
  }
}

function viewOfTemplate(template: HTMLTemplateElement | string): View {
  const element = typeof template === 'string' ? document.querySelector(template) : template;
  if (element?.localName !== 'template')
    refuse(`${template} is no <template>. Check the selector.`);
  return new View(templateOf(element as HTMLTemplateElement), []);
}
