import type { Binding } from '../lifecycle/registry/binding.js';
import { fire } from '../queue/fire.js';
import { inFlight, isPromise } from '../queue/jobs.js';
import { refuse, report } from '../queue/report.js';
import { abortSignal, Owner, onEnd, runIn } from '../signals/owner.js';
import { Inclusion } from './inclusion.js';
import { type Page, pageAt } from './pages.js';
import { type Naming, patternOf } from './parts.js';

/**
 * Which part of which page to show.
 *
 * @example
 * swap({ path: 'parts.html', templateName: 'footer', mode: 'outer' });
 */
export interface SwapOptions {
  /** The page. With an empty path, the element shows its own content again. */
  path: string;
  /** `head`, `body` (the default), the name of a part, or a CSS selector. */
  templateName?: string;
  /** `inner` (the default): the part's children replace the element's. `outer`: the part replaces it. */
  mode?: 'inner' | 'outer';
}

/** How deep includes may nest. */
const MOST_LEVELS = 16;

/** The newest request of each element, and what each shows. */
const requests = /* @__PURE__ */ new WeakMap<Element, Owner>();
const inclusions = /* @__PURE__ */ new WeakMap<Element, Inclusion>();

/** Refuses a mode that is none. */
export function checkMode(mode?: string): SwapOptions['mode'] {
  if (!mode || mode === 'inner' || mode === 'outer') return mode as SwapOptions['mode'];
  refuse(`"${mode}" is not a mode. Use inner or outer.`);
}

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
    const { path } = options;
    if (typeof path !== 'string') refuse('swap() needs a path, such as "parts.html".');
    checkMode(options.mode);
    // A loaded page is shown at once, in time to take over the state that a morph has set aside.
    let page = path ? pageAt(naming.targetPathRule?.(path) ?? path) : undefined;
    if (isPromise(page) || !element.isConnected) {
      for (const busy of inclusionAt(element)?.elements() ?? [element]) {
        busy.setAttribute('aria-busy', 'true');
        onEnd(() => busy.removeAttribute('aria-busy'), request);
      }
      page = await inFlight(Promise.resolve(page), abortSignal(request));
    }
    if (request.ended) return;
    request.endChildren();
    runIn(undefined, () => present(binding, page as Page | undefined, options, naming));
  } catch (error) {
    const source = element.getAttribute(origin.attribute!) ?? origin.source;
    if (!request.ended) report(error, { ...origin, source });
  }
  request.end();
}

function inclusionAt(element: Element): Inclusion | undefined {
  const inclusion = inclusions.get(element);
  return inclusion?.ended ? undefined : inclusion;
}

function present(
  binding: Binding,
  page: Page | undefined,
  { path, templateName, mode }: SwapOptions,
  naming: Naming,
): void {
  const { element } = binding;
  const part = templateName || 'body';
  let inclusion = inclusionAt(element);
  if (page) {
    // What is inside a template never shows.
    const isOuter = mode === 'outer' || element.localName === 'template';
    const source = `${page.url};${part}`;
    checkChain(binding, source);
    const pattern = patternOf(page, part, isOuter, naming);
    if (inclusion?.isOuter !== isOuter) {
      inclusion?.revert();
      inclusions.set(element, (inclusion = new Inclusion(binding, isOuter)));
    }
    inclusion.fill(pattern, source);
  } else inclusion?.revert();

  const target = page ? (inclusion!.elements()[0] ?? inclusion!.container) : element;
  const detail = { path, part, title: page?.document.title };
  fire(target, 'attune:included', detail);
}

/** Refuses an include that lies within itself, or too deep. */
function checkChain(binding: Binding, source: string): void {
  const chain = [source];
  for (let owner = binding.parent; owner; owner = owner.parent) {
    if (owner instanceof Inclusion) chain.unshift(owner.source);
  }
  const isLoop = chain.indexOf(source) < chain.length - 1;
  if (!isLoop && chain.length <= MOST_LEVELS) return;
  const fault = isLoop ? 'form a loop' : `nest more than ${MOST_LEVELS} deep`;
  refuse(`Includes ${fault}: ${chain.join(' → ')}. Take one out.`);
}
