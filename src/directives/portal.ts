import { detach, nodesOf } from '../dom/nodes.js';
import { ROWS } from '../lifecycle/behaviours.js';
import { contentOf, Pattern } from '../lifecycle/pattern.js';
import { Region } from '../lifecycle/region.js';
import { refuse } from '../queue/report.js';
import { onEnd } from '../signals/owner.js';
import { findNear } from './support/builtins.js';
import type { Directive } from './support/directive.js';

/** `<template at-portal="body">`: renders the content at the end of another element, with its scope. */
export const portal: Directive = {
  name: 'portal',
  order: ROWS,
  connect(binding) {
    const { element, value } = binding;
    if (element.localName !== 'template') refuse('Put the content in a <template at-portal>.');
    const target = findNear(element, value.trim() || 'body');
    const region = new Region(binding);
    target.appendChild(region.first);
    target.appendChild(region.last);
    const block = region.show(new Pattern(contentOf(element)));
    // Other regions go with the part of the page that holds them. This one lies elsewhere.
    onEnd(
      () => region.isIntact() && [...nodesOf(region), ...nodesOf(block)].forEach(detach),
      binding,
    );
  },
};
