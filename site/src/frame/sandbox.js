// The playground's frame. It runs the page in its address, and tells the playground what happens.
import { dataUrl, typeOf } from './data-url.js';
import { forwardMessages } from './messages.js';
import { fileNameOf, pretendServer } from './server.js';

const tell = (kind, text) => parent.postMessage({ kind, text }, '*');

/** A sandbox has no storage. This one lasts until the next run. */
function pretendStorage(name) {
  const items = new Map();
  const value = {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, String(text)),
    removeItem: (key) => void items.delete(key),
    clear: () => items.clear(),
  };
  Object.defineProperty(window, name, { value });
}

/** Gives the files to what does not ask through `fetch`: htmx, and workers. */
function redirectRequests(files) {
  const { open } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.open = function (method, url, ...rest) {
    const name = fileNameOf(url);
    if (!files.has(name)) return open.call(this, method, url, ...rest);
    return open.call(this, 'GET', dataUrl(name, files.get(name)), ...rest);
  };

  // A worker of a sandbox can load nothing by a relative URL.
  const withLibrary = (source) =>
    source
      .replace(/(['"])attune\/worker\1/g, () => JSON.stringify(dataUrl('.js', WORKER_MODULE)))
      .replace(/(['"])[\w./]*attune\.worker\.min\.js\1/g, () =>
        JSON.stringify(new URL('../../lib/attune.worker.min.js', location.href)),
      );
  window.Worker = class extends Worker {
    constructor(url, options) {
      const name = fileNameOf(url);
      super(files.has(name) ? dataUrl(name, withLibrary(files.get(name))) : url, options);
    }
  };
}

/** An image whose address is bound asks the host for it, which has no such file. */
function offerImages(files) {
  const retry = (event) => {
    const name = event.target instanceof HTMLImageElement && fileNameOf(event.target.src);
    if (!files.has(name)) return;
    event.stopImmediatePropagation();
    event.target.src = dataUrl(name, files.get(name));
  };
  addEventListener('error', retry, { capture: true });
}

function offerModules(entries) {
  const modules = entries.filter(([name]) => name.endsWith('.js'));
  const imports = modules.map(([name, text]) => [`./${name}`, dataUrl(name, text)]);
  const map = document.createElement('script');
  map.type = 'importmap';
  map.textContent = JSON.stringify({ imports: Object.fromEntries(imports) });
  document.head.append(map);
}

function run({ html, files: entries }) {
  const files = new Map(entries);
  offerImages(files);
  offerModules(entries);
  forwardMessages(tell);
  pretendStorage('localStorage');
  pretendStorage('sessionStorage');
  redirectRequests(files);
  // Attune includes only from the page's own origin. The browser still treats this one as none.
  if (files.size > 0) window.origin = location.origin;
  pretendServer({
    names: [...files.keys()],
    read: (name) => new Response(files.get(name), { headers: { 'content-type': typeOf(name) } }),
    tell,
  });
  addEventListener('load', () => setTimeout(tell, 0, 'loaded'));
  document.write(
    html.replace(/(<(?:script|link|img)\b[^>]*\s(?:src|href)=)"([^"]*)"/g, (tag, start, name) =>
      files.has(name) ? `${start}"${dataUrl(name, files.get(name))}"` : tag,
    ),
  );
}

/** The page moves from the hash, which is the example's own, to the name, which outlasts a reload. */
function takePage() {
  if (!window.name) {
    window.name = decodeURIComponent(location.hash.slice(1));
    history.replaceState(null, '', location.pathname);
  }
  return JSON.parse(window.name);
}

// Anyone can link to this page with code of their own. Only a sandbox keeps that away from the site.
if (origin === 'null') run(takePage());
