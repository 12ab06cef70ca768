import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { fire } from '../../kernel/queue/fire.js';
import { isPromise } from '../../kernel/queue/jobs.js';
import { report } from '../../kernel/queue/report.js';
import { delayInFlight } from '../../kernel/signals/delay.js';
import { Owner, onEnd, runIn } from '../../kernel/signals/owner.js';
import { inFlightFor } from '../../kernel/signals/run.js';
import { drawnFor } from '../../page/regions/adoption/drawn-blocks.js';
import { onVisit } from '../router/address.js';
import { checkChain } from './chain.js';
import { askedByAttribute, Inclusion } from './inclusion.js';
import { checkOptions, replacesElement, type SwapOptions } from './options.js';
import { type Page, pageAt } from './pages.js';
import { type Naming, patternOf } from './parts.js';

/** The newest request of each element, and what each shows. */
const requests = /* @__PURE__ */ new WeakMap<Element, Owner>();
const inclusions = /* @__PURE__ */ new WeakMap<Element, Inclusion>();

/**
 * Loads a part of a page into a binding's element. The newest request wins. A failure is reported
 * and keeps the content, so the promise always resolves.
 */
export async function swapInto(
  binding: Binding,
  options: SwapOptions,
  naming: Naming = {},
): Promise<void> {
  if (binding.ended) return;
  const { element, origin } = binding;
  requests.get(element)?.end();
  const request = new Owner(binding);
  requests.set(element, request);
  // A snapshot may have been taken during a wait.
  element.removeAttribute('aria-busy');
  try {
    const { path } = checkOptions(options);
    // A loaded page is shown at once, in time to take over the state that a morph has set aside.
    const loading = path ? pageAt(naming.targetPathRule?.(path) ?? path) : undefined;
    const page =
      isPromise(loading) || !element.isConnected
        ? await whileBusy(element, request, Promise.resolve(loading))
        : loading;
    if (request.ended) return;
    request.endChildren();
    runIn(undefined, () => present(binding, page, options, naming));
    request.end();
  } catch (error) {
    const source = element.getAttribute(binding.match.behaviour.attr) ?? origin.source;
    if (request.ended) return;
    report(error, { ...origin, source });
    request.endChildren();
    // Copied nodes do nothing until they are taken over, so the element's own content is better.
    if (inclusionAt(element)?.drawn) inclusionAt(element)?.revert();
    // A task later, since the visit may bring another path, whose request ends this one.
    const retry = (): unknown =>
      delayInFlight(0, () => swapInto(binding, options, naming), request);
    if (HAS_ROUTER) onVisit(retry, request);
  }
}

/** Has an include that Back has restored keep its nodes, until it knows which part to show. */
export function holdCopiedPart(binding: Binding): void {
  const { element } = binding;
  askedByAttribute.add(binding);
  const drawn = drawnFor(binding);
  if (!drawn) return;
  inclusions.set(element, new Inclusion(binding, drawn.first.parentNode !== element, drawn));
}

function inclusionAt(element: Element): Inclusion | undefined {
  const inclusion = inclusions.get(element);
  return inclusion?.ended ? undefined : inclusion;
}

/** Marks what stands for the element as busy, until the request's children end. */
function whileBusy<T>(element: Element, request: Owner, loading: Promise<T>): Promise<T> {
  for (const busy of inclusionAt(element)?.elements() ?? [element]) {
    busy.setAttribute('aria-busy', 'true');
    onEnd(() => busy.removeAttribute('aria-busy'), request);
  }
  inFlightFor(request, loading);
  return loading;
}

/** With no page, the element gets its own content back. */
function present(
  binding: Binding,
  page: Page | undefined,
  options: SwapOptions,
  naming: Naming,
): void {
  const part = options.templateName || 'body';
  let target = binding.element;
  if (page) {
    const source = `${page.url};${part}`;
    checkChain(sourcesAround(binding), source);
    const isOuter = replacesElement(binding.element, options);
    const pattern = patternOf(page, part, isOuter, naming);
    const inclusion = inclusionFor(binding, isOuter);
    inclusion.fill(pattern, source);
    target = inclusion.elements()[0] ?? inclusion.container;
  } else {
    inclusionAt(target)?.revert();
  }
  fire(target, 'attune:included', { path: options.path, part, title: page?.document.title });
}

/** The element's inclusion, which is made anew when the mode has changed. */
function inclusionFor(binding: Binding, isOuter: boolean): Inclusion {
  const existing = inclusionAt(binding.element);
  if (existing?.isOuter === isOuter) return existing;
  existing?.revert();
  reportClashes(binding, isOuter);
  const inclusion = new Inclusion(binding, isOuter);
  inclusions.set(binding.element, inclusion);
  return inclusion;
}

function sourcesAround(binding: Binding): string[] {
  const sources: string[] = [];
  for (let owner = binding.parent; owner; owner = owner.parent) {
    if (owner instanceof Inclusion) sources.unshift(owner.source);
  }
  return sources;
}

/** The directives that decide an element's content, as an include does. */
const OF_CONTENT = ['for', 'text', 'html'];
/** Those that only change the element itself. */
const OF_ELEMENT = ['show', 'class', 'style', 'model'];

/** Reports the directives beside an include that stop working once its part has come. */
function reportClashes({ element, origin }: Binding, isOuter: boolean): void {
  const names = isOuter ? [...OF_CONTENT, ...OF_ELEMENT] : OF_CONTENT;
  const replaced = isOuter ? 'this element' : 'the content';
  for (const attribute of names.map(directiveAttribute)) {
    if (!element.hasAttribute(attribute)) continue;
    const message = `${attribute} cannot work, as the include replaces ${replaced}. Give each an element of its own.`;
    report(new Error(message), origin);
  }
}
