import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { root } from '../../../scripts/shell.js';
import { contentType, listen, serveFolders } from '../../../scripts/static-server.js';

const FOLDERS = ['lib', 'node_modules', 'site', 'tests'];

const serveDisk = serveFolders({
  '/site/lib/': join(root, 'lib'),
  ...Object.fromEntries(FOLDERS.map((name) => [`/${name}/`, join(root, name)])),
});

function send(response, body) {
  const isData = typeof body !== 'string' && !(body instanceof Uint8Array);
  if (isData) response.setHeader('content-type', 'application/json');
  response.end(isData ? JSON.stringify(body) : body);
}

async function answer({ reply, headers = {}, status = 200 }, request, response) {
  // Bytes come with no charset, so that a test can leave the encoding to the page itself.
  const type = contentType(request.path);
  response.statusCode = status;
  response.setHeader('content-type', reply instanceof Uint8Array ? type.split(';')[0] : type);
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);

  const body = typeof reply === 'function' ? await reply(request, response) : reply;
  if (body !== undefined && body !== response && !response.headersSent) send(response, body);
}

/** Starts the `server` that ./index.js describes. */
export async function startServer() {
  const routes = new Map();
  const requests = [];

  const { origin, close } = await listen(async (request, response) => {
    const { method, url, headers } = request;
    const { pathname: path, searchParams: query } = new URL(origin + url);
    if (path === '/favicon.ico') return response.writeHead(204).end();

    const body = await buffer(request).then(String, () => '');
    requests.push({ method, url, path, query, headers, body });
    const route = routes.get(url) ?? routes.get(path);
    if (!route) return serveDisk(request, response);
    return answer(route, Object.assign(request, { path, query, body }), response);
  });

  return {
    origin,
    requests,
    close,
    url: (path = '/') => new URL(path, origin).href,
    route: (path, reply, options) => void routes.set(path, { reply, ...options }),
  };
}
