// `npm start`: builds, serves site/ on loopback, and builds again when a source changes.
import { join } from 'node:path';
import { buildBundles } from './bundles.js';
import { root } from './shell.js';
import { buildPages, buildReference } from './site/index.js';
import { listen, serveFolders } from './static-server.js';
import { watchTree } from './watch.js';

const DEFAULT_PORT = 8080;
/** What the pages are made from. The rest of site/ is served as it is. */
const PAGE_SOURCES = ['docs', 'site/src', 'site/examples/eleventy/src'];

/** Runs of `build`, one at a time. Those that are asked for before one starts share it. */
function builder(build) {
  let isStale = false;
  const runs = {
    done: Promise.resolve(),
    again() {
      if (isStale) return;
      isStale = true;
      runs.done = runs.done.then(async () => {
        isStale = false;
        await build().catch(({ message }) => console.error(`${message}\nFix it, and save again.`));
      });
    },
  };
  return runs;
}

const pages = builder(async () => {
  await buildBundles();
  await buildPages();
  console.log('Built lib/ and site/.');
});

// TypeDoc is slow, so after a change it waits until somebody opens the reference. Here a missing
// comment is only a warning, so that there is a reference to look at while writing it.
const reference = builder(() => buildReference('--treatValidationWarningsAsErrors', 'false'));
let isReferenceStale = false;

const serve = serveFolders({ '/': join(root, 'site') });

async function handle(request, response) {
  const isReference = request.url.startsWith('/api');
  if (isReference && isReferenceStale) {
    isReferenceStale = false;
    reference.again();
  }
  await (isReference ? reference : pages).done;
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

pages.again();
await pages.done;
const { origin } = await startServer(process.env.PORT);
for (const folder of PAGE_SOURCES) watchTree(join(root, folder), pages.again);
watchTree(join(root, 'src'), () => {
  isReferenceStale = true;
  pages.again();
});
console.log(`Attune is running at ${origin}/`);
reference.again();
