import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isFile } from './files.js';
import { LIB } from './lib.js';
import { withoutSourceMap } from './own-script.js';
import { Misuse } from './usage.js';

const SCRIPT = 'attune.min.js';
const SCRIPT_TAG = `<script src="${SCRIPT}" defer></script>`;

const STARTER = `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>My page</title>
  ${SCRIPT_TAG}
  <style>
    :root { color-scheme: light dark; font: 1.125rem/1.5 system-ui, sans-serif; }
    main { max-width: 32rem; margin: 3rem auto; padding: 0 1rem; }
    input, button { font: inherit; }
    .done { text-decoration: line-through; }
  </style>
</head>
<body>
  <!-- at-state gives names to everything inside it. Change one, and the page follows. -->
  <main at-state="{ draft: '', todos: [{ title: 'Edit index.html', done: false }] }">
    <h1>To do: <span at-text="todos.filter(todo => !todo.done).length">1</span></h1>

    <form at-on="submit prevent: todos.push({ title: draft, done: false }); draft = ''">
      <label>New task <input at-model="draft; trim" required pattern=".*\\S.*"></label>
      <button>Add</button>
    </form>

    <!-- at-for repeats its first child for each item. -->
    <ul at-for="todo in todos">
      <li at-class="done: todo.done">
        <label><input type="checkbox" at-model="todo.done"> <span at-text="todo.title">A task</span></label>
      </li>
    </ul>
  </main>
</body>
</html>
`;

/** `attune init`: writes a starter page and the script from `lib`, and overwrites nothing. */
export function init([folder = '.', extra]: string[]): void {
  if (extra) throw new Misuse('init takes one folder. Put a name with spaces in quotes.');
  if (isFile(folder)) throw new Misuse(`${folder} is a file. Name a folder.`);

  // The source map stays behind, so the script must not point to it.
  const script = withoutSourceMap(readFileSync(new URL(SCRIPT, LIB), 'utf8'));
  const page = join(folder, 'index.html');
  mkdirSync(folder || '.', { recursive: true });
  create(join(folder, SCRIPT), script);
  if (create(page, STARTER)) console.log(`Open ${page} in a browser.`);
  else console.log(`To use Attune there, have this in its <head>: ${SCRIPT_TAG}`);
  const operand = /^[\w./\\:-]+$/.test(folder) ? folder : `"${folder}"`;
  const rest = folder === '.' || !folder ? '' : ` ${operand}`;
  console.log(`To see each save as you write, run: npx attune dev${rest}`);
}

/** Writes a file unless the name is taken, and says whether it did. */
function create(file: string, text: string): boolean {
  try {
    writeFileSync(file, text, { flag: 'wx' });
    console.log(`Wrote ${file}.`);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    console.log(`Kept ${file}, which was there already.`);
    return false;
  }
}
