const TYPES = {
  css: 'text/css',
  html: 'text/html',
  js: 'text/javascript',
  json: 'application/json',
  svg: 'image/svg+xml',
};

/** The content type that a server would give a file of that name. */
export function typeOf(name) {
  return `${TYPES[name.split('.').at(-1)] ?? 'text/plain'};charset=utf-8`;
}

/** A URL that holds a file's text. */
export function dataUrl(name, text) {
  return `data:${typeOf(name)},${encodeURIComponent(text)}`;
}
