// `npm start`: builds, serves site/ on loopback, and builds again when the source changes.
import { join } from 'node:path';
import { buildBundles } from './bundles.js';
import { root } from './shell.js';
import { listen, serveFolders } from './static-server.js';
import { watchTree } from './watch.js';

const DEFAULT_PORT = 8080;

const serve = serveFolders({ '/lib/': join(root, 'lib'), '/': join(root, 'site') });
let building = buildBundles();
let isStale = false;

/** An editor's save is a burst of events, so those that come before a build starts share it. */
function rebuild() {
  if (isStale) return;
  isStale = true;
  building = building.then(async () => {
    isStale = false;
    await buildBundles().then(
      () => console.log('Rebuilt lib/.'),
      () => console.error('The build failed. Mend the error above, and save again.'),
    );
  });
}

async function handle(request, response) {
  await building;
  serve(request, response);
}

async function startServer(port) {
  if (!port) return listen(handle, DEFAULT_PORT).catch(() => listen(handle));
  try {
    return await listen(handle, Number(port));
  } catch (error) {
    console.error(`Cannot serve on PORT=${port} (${error.code}). Choose another, or unset it.`);
    process.exit(1);
  }
}

await building;
const { origin } = await startServer(process.env.PORT);
watchTree(join(root, 'src'), rebuild);
console.log(`Attune is running at ${origin}/`);
