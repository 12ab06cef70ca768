import { refresh } from '../kernel/lifecycle/observer/sync.js';
import { outermost } from '../kernel/lifecycle/registry/connect.js';
import { enqueue } from '../kernel/queue/jobs.js';
import { announceRendered } from '../page/rendered.js';
import { whenLibraryArrives } from './arrival.js';
import { informHtmx } from './htmx.js';

/** The events by which htmx 2, htmx 4 and Turbo say that they have rewritten an element. */
const EVENTS = [
  'htmx:afterSwap',
  'htmx:oobAfterSwap',
  'htmx:afterSettle',
  'htmx:after:swap',
  'htmx:after:settle',
  'htmx:history:cache:after:restore',
  'turbo:morph',
  'turbo:morph-element',
];

/** A morph tells of each element, so the roots are gathered and refreshed together. */
const rewritten: Node[] = [];

let isFollowing = false;

/**
 * Repairs the bindings after each swap, settle and morph of htmx and Turbo. Whatever binds elements
 * with no `start()` calls it too.
 */
export function followOtherLibraries(): void {
  if (isFollowing) return;
  isFollowing = true;
  whenLibraryArrives(() => {
    for (const type of EVENTS) document.addEventListener(type, note, true);
    informHtmx();
  });
}

/** Announces new nodes, also where nothing has started. */
export function announceToLibraries(parent: Node | null): void {
  whenLibraryArrives(informHtmx);
  announceRendered(parent);
}

function note(event: Event): void {
  // htmx 4 fires at the element that made the request, and names the target.
  const target: Node = (event as CustomEvent).detail?.ctx?.target ?? event.target;
  rewritten.push(target.isConnected ? target : document);
  if (rewritten.length > 1) return;
  enqueue(() => {
    for (const root of outermost(rewritten.splice(0))) refresh(root);
  });
}
