// The signs of libraries that rewrite the page. A script that lacks their parts says so when it meets one.

const HTMX_OR_TURBO = [
  /(?<![a-z])htmx(\.org|[:_]|(\.\w+)*\.js)/i,
  /(?<![a-z])turbo(:[a-z]|[-_](frame|stream|rails|include)|(\.[\w-]+)*\.js)|@hotwired\/turbo/i,
  /(?<!\w)hx-[a-z-]+\s*=/,
];
const MORPHING = /idiomorph|morphdom|nanomorph|alpinejs\/morph|livewire/i;

/** The features that are called for by what a text names: a URL, an event, a server's helper. */
export function libraryUsesIn(text: string): string[] {
  if (HTMX_OR_TURBO.some((pattern) => pattern.test(text))) return ['htmx'];
  return MORPHING.test(text) ? ['morphs'] : [];
}

/** The features that the name of an element or an attribute calls for. */
export function libraryUsesOfMarkup(name: string): string[] {
  if (/^(data-)?(hx-|turbo(-|$))/.test(name)) return ['htmx'];
  return name.startsWith('wire:') ? ['morphs'] : [];
}

/** The features that a name in a script calls for. A morph has to go through `attributes`. */
export function libraryUsesOfCode(name: string): string[] {
  if (name === 'htmx' || name === 'Turbo') return ['htmx'];
  return /morph|^(attributes|getAttributeNames)$/i.test(name) ? ['morphs'] : [];
}
