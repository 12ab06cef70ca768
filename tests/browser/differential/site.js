import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/shell.js';
import { contentType, listen, serveFolders } from '../../../scripts/static-server.js';
import { filesIn, makeFolder } from '../../support/folders.js';

const HELD = { script: /attune[^/]*\.js$/, file: /teas\.json$/, parts: /\.part\.html$/ };

/** What is under `act/` is made up. Anything else there is missing, which is an event too. */
const MADE_UP = {
  svg: () => '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  html: () => '',
  js: (path) => `count('${path}')`,
};

/**
 * Serves these files under `/plain/`, `/fitted/` and `/built/`. `hold()` starts a visit: it gives the
 * `requests` from then on, and `release(name)` for the `script`, the `file` and the `parts`.
 */
export async function serveThreeWays(files) {
  const { build } = await import('../../../lib/build.js');
  const script = readFileSync(join(root, 'lib/attune.min.js'));
  const folder = makeFolder({ ...files, 'attune.min.js': script }, 'plain');
  const [plain, built, fitted] = ['plain', 'built', 'fitted.js'].map((name) => join(folder, name));
  await build({ from: plain, out: built, with: 'Q', quiet: true });
  execFileSync(process.execPath, [
    join(root, 'lib/cli.js'),
    'fit',
    plain,
    '--out',
    fitted,
    '--with',
    'Q',
  ]);
  const serveDisk = serveFolders({ '/plain/': plain, '/fitted/': plain, '/built/': built });
  let visit;

  const { origin, close } = await listen(async (request, response) => {
    const [, way, path = ''] = /^\/(\w+)\/([^?]*)/.exec(request.url) ?? [];
    const send = (status, body) =>
      response
        .writeHead(status, { 'content-type': contentType(path), 'cache-control': 'no-store' })
        .end(body);
    if (!way) return send(200);
    visit.requests.push(path);
    await visit.gates.find(({ pattern }) => pattern.test(path))?.promise;
    if (way === 'fitted' && path === 'attune.min.js') return send(200, readFileSync(fitted));
    if (!path.startsWith('act/')) return serveDisk(request, response);
    const body = MADE_UP[path.split('.').pop()]?.(path);
    send(body === undefined ? 404 : 200, body);
  });

  return {
    origin,
    /** The files that differ when the output is built again. */
    async changedByRebuild() {
      const again = join(folder, 'again');
      await build({ from: built, out: again, with: 'Q', quiet: true });
      const [before, after] = [built, again].map(filesIn);
      return Object.keys(after).filter((path) => !before[path]?.equals(after[path]));
    },
    hold() {
      const gates = Object.entries(HELD).map(([name, pattern]) => {
        const gate = { name, pattern };
        gate.promise = new Promise((resolve) => (gate.resolve = resolve));
        return gate;
      });
      visit = { gates, requests: [] };
      return {
        requests: visit.requests,
        release: (name) => gates.find((gate) => gate.name === name).resolve(),
      };
    },
    async close() {
      await close();
      rmSync(folder, { recursive: true });
    },
  };
}
