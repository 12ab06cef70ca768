/** Turbo sends every form that does not opt out. */
export function keepFromOtherLibraries(form: HTMLFormElement): void {
  if ('Turbo' in window) form.setAttribute('data-turbo', 'false');
}
