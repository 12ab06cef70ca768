// Runs a built classic script, and asks it what a page can use.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { JSDOM, VirtualConsole } from 'jsdom';

/** Opens a page whose script tag has these attributes. `prepare` gets the window first. */
export async function openPage(lib, name, body, attributes = '', prepare = () => {}) {
  const code = readFileSync(join(lib, name), 'utf8').replaceAll('<!--', '\\x3c!--');
  const html = `<!doctype html><script ${attributes}>${code}</script><body>${body}`;
  const { window } = new JSDOM(html, {
    runScripts: 'dangerously',
    virtualConsole: new VirtualConsole(),
    url: 'http://localhost/',
    beforeParse(window) {
      Object.assign(window, { Headers, TextDecoder, structuredClone });
      prepare(window);
    },
  });
  await window.Attune.Q.idle();
  return window;
}

/** The names on `Attune` in a classic worker. */
export function workerExports(lib) {
  const self = {};
  runInNewContext(readFileSync(join(lib, 'attune.worker.min.js'), 'utf8'), { self });
  return Object.keys(self.Attune).sort();
}

function membersOf(object) {
  if (object === null || Object.getPrototypeOf(object) === null) return [];
  return [...Object.getOwnPropertyNames(object), ...membersOf(Object.getPrototypeOf(object))];
}

function succeeds(attempt) {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

/** What a script has of the `wanted` directives, names in expressions and members of contexts. */
export async function probeScript(lib, name, wanted) {
  const { Attune } = await openPage(lib, name, '<p watched at-probe></p>');
  const contexts = {};
  new Attune.Lifecycle({
    attr: 'watched',
    onConnected(context) {
      contexts.lifecycle = context;
    },
  });
  Attune.directive('probe', (context) => {
    contexts.directive = context;
  });
  await Attune.Q.idle();

  const membersIn = (context) => wanted.members.filter((key) => membersOf(context).includes(key));
  const isBuiltIn = (directive) => !succeeds(() => Attune.directive(directive, () => {}));
  return {
    exports: Object.keys(Attune).sort(),
    directives: wanted.directives.filter(isBuiltIn),
    names: wanted.names.filter((text) => succeeds(() => contexts.directive.evaluate(text))),
    lifecycleContext: membersIn(contexts.lifecycle),
    directiveContext: membersIn(contexts.directive),
  };
}
