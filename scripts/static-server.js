import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.md': 'text/markdown; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** The content type for a path. One with no extension is a page. */
export function contentType(path) {
  return TYPES[extname(path) || '.html'] ?? 'application/octet-stream';
}

function fileFor(mounts, path) {
  const prefix = Object.keys(mounts).find((start) => path.startsWith(start));
  if (!prefix) return undefined;
  const folder = join(mounts[prefix], sep);
  const file = join(folder, path.slice(prefix.length));
  return file.startsWith(folder) ? file : undefined;
}

/**
 * A request handler that serves folders, uncached. `mounts` maps the start of a path to a folder,
 * and the first that matches wins: `{ '/lib/': 'lib', '/': 'site' }`. What is missing gets the
 * root's 404.html, if there is one.
 */
export function serveFolders(mounts, headers = {}) {
  return async (request, response) => {
    try {
      const { pathname, search } = new URL(`http://localhost${request.url}`);
      const path = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
      const file = fileFor(mounts, path);
      if ((await stat(file)).isDirectory()) {
        response.writeHead(302, { location: `./${pathname.split('/').pop()}/${search}` }).end();
        return;
      }
      const body = await readFile(file);
      const own = { 'content-type': contentType(file), 'cache-control': 'no-cache' };
      response.writeHead(200, { ...own, ...headers }).end(body);
    } catch {
      const page = mounts['/'] && (await readFile(join(mounts['/'], '404.html')).catch(() => {}));
      response.writeHead(404, { 'content-type': TYPES[page ? '.html' : '.txt'] });
      response.end(page || `Not found: ${request.url}`);
    }
  };
}

/** Starts a server on loopback, by default on a free port. Resolves to `{ origin, close }`. */
export async function listen(handler, port = 0) {
  const server = createServer(handler).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
