import { elementsIn } from '../kernel/dom/nodes.js';

/** Not a `data-*` name, so that sanitisers strip it from what strangers write. */
const STAND_IN = 'attune-marker';

/**
 * Carries the markers of regions through htmx 2's history cache. It parses a snapshot with
 * `parseHTMLUnsafe`, which drops comments in some browsers, so they travel as templates.
 */
export function followHtmxHistory(): void {
  document.addEventListener('htmx:historyCacheHit', disguiseMarkers);
}

function disguiseMarkers(event: Event): void {
  const { item } = (event as CustomEvent<{ item: { content: string } }>).detail;
  item.content = item.content.replace(
    /<!--(\/?attune[^<>]*)-->/g,
    (_comment, data: string) => `<template ${STAND_IN}>${data.replaceAll('&', '&amp;')}</template>`,
  );
  document.addEventListener('htmx:afterSwap', putMarkersBack, { once: true, capture: true });
}

function putMarkersBack(): void {
  for (const standIn of elementsIn(document, `template[${STAND_IN}]`)) {
    const { textContent } = (standIn as HTMLTemplateElement).content ?? standIn;
    standIn.replaceWith(new Comment(textContent));
  }
}
