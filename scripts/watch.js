import { readdirSync, watch } from 'node:fs';
import { join } from 'node:path';

/**
 * Calls `onChange` whenever anything below a folder changes.
 *
 * Node's own `recursive` option watches each file on Linux, and so loses one that an editor or git
 * replaces. This watches each folder, and looks again for folders whenever a name comes or goes.
 */
export function watchTree(top, onChange) {
  let watchers = [];

  function watchAll() {
    const old = watchers;
    watchers = foldersIn(top).map((folder) => watch(folder, onEvent));
    for (const watcher of old) watcher.close();
  }

  function onEvent(kind) {
    try {
      if (kind === 'rename') watchAll();
    } catch (error) {
      // A folder went while it was being read. That raises another event, which tries again.
      if (error.code !== 'ENOENT') throw error;
    }
    onChange();
  }

  watchAll();
}

function foldersIn(folder) {
  const children = readdirSync(folder, { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  return [folder, ...children.flatMap(({ name }) => foldersIn(join(folder, name)))];
}
