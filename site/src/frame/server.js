// A static host only hands out files. This stands in for the rest of a server.

/** Long enough to see a "Sending…". */
const REPLY_DELAY = 500;

const folder = new URL('.', location.href);

/** The name among an example's files that a URL asks for. Another site's URL has none. */
export function fileNameOf(address) {
  const url = new URL(address, document.baseURI);
  if (url.origin !== folder.origin) return undefined;
  // The files stand in for those of a whole site, which an example may reach by `../` or `/`.
  const roots = [folder, new URL('..', folder)].map(({ pathname }) => pathname);
  const root = roots.find((path) => url.pathname.startsWith(path)) ?? '/';
  return decodeURIComponent(url.pathname.slice(root.length));
}

async function describeBody(request) {
  if (!request.headers.get('content-type')?.includes('form')) return request.text();
  const fields = [...(await request.formData())];
  return fields.map(([name, value]) => `${name}=${value.name ?? value}`).join(', ');
}

function answerFetch({ names, read, tell }) {
  const { fetch } = window;
  window.fetch = async (input, options) => {
    const request = new Request(input, options);
    const name = fileNameOf(request.url);
    if (name === undefined) return fetch(request);
    const isRead = ['GET', 'HEAD'].includes(request.method);
    if (!isRead) {
      tell('log', `A pretend server got ${request.method} ${name} ${await describeBody(request)}`);
      await new Promise((resolve) => setTimeout(resolve, REPLY_DELAY));
    }
    request.signal.throwIfAborted();
    if (names.includes(name)) return read(name, fetch);
    return isRead ? new Response('Not found', { status: 404 }) : Response.json({ ok: true });
  };
}

/** A form whose progress is shown goes up by XMLHttpRequest. Here the pretend `fetch` takes it. */
function answerUploads() {
  window.XMLHttpRequest = class extends XMLHttpRequest {
    #upload;

    open(method, url, ...rest) {
      const isUpload = /^post$/i.test(method) && fileNameOf(url) !== undefined;
      this.#upload = isUpload ? { url, request: new AbortController() } : undefined;
      if (isUpload) super.open('GET', 'data:application/json,{"ok":true}');
      else super.open(method, url, ...rest);
    }

    send(body) {
      if (!this.#upload) return super.send(body);
      const { url, request } = this.#upload;
      this.upload.dispatchEvent(new ProgressEvent('progress', { loaded: 1, total: 2 }));
      fetch(url, { method: 'POST', body, signal: request.signal }).then(
        () => super.send(),
        () => this.dispatchEvent(new ProgressEvent('loadend')),
      );
    }

    abort() {
      this.#upload?.request.abort();
      super.abort();
    }
  };
}

/** Listens after all others, by joining the window's listeners just before the event gets there. */
function listenLast(type, listener) {
  document.addEventListener(type, () => addEventListener(type, listener, { once: true }));
}

/** A link or a form that nothing has handled would take the frame to a page that is not there. */
function stayOnPage(tell) {
  listenLast('click', (event) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    if (event.defaultPrevented || !link?.href || link.download) return;
    if (link.origin === location.origin && link.pathname === location.pathname) return;
    event.preventDefault();
    tell('log', `On your site, this link would open ${link.getAttribute('href')}.`);
  });
  listenLast('submit', (event) => {
    const method =
      event.submitter?.getAttribute('formmethod') ?? event.target.getAttribute('method');
    if (event.defaultPrevented || method === 'dialog') return;
    event.preventDefault();
    tell('log', 'On your site, the form would now be sent.');
  });
}

/**
 * Answers `fetch` with `read(name, fetch)` for the files in `names`, accepts whatever is sent, and
 * keeps the example on its page.
 */
export function pretendServer(options) {
  answerFetch(options);
  answerUploads();
  addEventListener('load', () => stayOnPage(options.tell));
}
