const verdicts = /* @__PURE__ */ new WeakMap<Element, boolean>();

/** All that a field shows, as one text to compare. */
export function lookOf(field: Element): string {
  const { value, checked, options } = field as HTMLInputElement & { options?: HTMLOptionElement[] };
  return [value, checked, Array.from(options ?? [], (option) => option?.selected)].join();
}

/**
 * Whether the user, or the browser on Back, changed a field before Attune reached it. The first
 * answer stands, and once the page has loaded no field is ahead of Attune.
 */
export function wasEditedEarly(field: Element): boolean {
  if (!/^(input|select|textarea)$/.test(field.localName) || document.readyState === 'complete')
    return false;
  if (!verdicts.has(field)) {
    // Only the browser knows the default of a select, a range or a colour, so let it reset a copy.
    const form = document.createElement('form');
    const pristine = form.appendChild(field.cloneNode(true) as Element);
    pristine.removeAttribute('form');
    HTMLFormElement.prototype.reset.call(form);
    verdicts.set(field, lookOf(pristine) !== lookOf(field));
  }
  return verdicts.get(field)!;
}
