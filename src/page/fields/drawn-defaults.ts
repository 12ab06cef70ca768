/**
 * The attribute that holds the default that the author gave a field, where `attune build` has
 * written the first state in its place. For a choice it is `true` or empty.
 */
export const AUTHORED_DEFAULT = 'data-attune-default';

/** Has a built page's forms reset to what the author wrote, as they do before building. */
export function install(): void {
  globalThis.document?.addEventListener('reset', restoreDefaults, true);
}

function restoreDefaults(): void {
  for (const field of document.querySelectorAll<HTMLInputElement>(`[${AUTHORED_DEFAULT}]`)) {
    const authored = field.getAttribute(AUTHORED_DEFAULT) ?? '';
    field.removeAttribute(AUTHORED_DEFAULT);
    // A field that has been written to keeps what it shows, in case it is not reset after all.
    if (field.localName === 'option') {
      const { selected } = field as Element as HTMLOptionElement;
      Object.assign(field, { selected, defaultSelected: authored !== '' });
    } else if (field.type === 'checkbox' || field.type === 'radio') {
      Object.assign(field, { checked: field.checked, defaultChecked: authored !== '' });
    } else {
      Object.assign(field, { value: field.value, defaultValue: authored });
    }
  }
}
