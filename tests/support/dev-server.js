import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { makeFolder } from './folders.js';

const COMMAND = join(import.meta.dirname, '../../lib/cli.js');

/** Runs `attune dev` in a folder, and resolves once it has printed its address. */
export async function runDev(cwd, args, command = COMMAND) {
  const child = spawn(process.execPath, [command, 'dev', '--port', '0', ...args], { cwd });
  const exited = once(child, 'exit');
  let said = '';
  const url = await new Promise((resolve, reject) => {
    const hear = (text) => {
      said += text;
      const [address] = /http:\/\/localhost:\d+\/\S*/.exec(said) ?? [];
      if (address) resolve(address);
    };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', hear);
    exited.then(() => reject(new Error(said)));
  });
  const stop = () => {
    child.kill('SIGINT');
    return exited;
  };
  return { url, said: () => said.replaceAll('\\', '/'), stop };
}

/** Serves a scratch folder `site` with these files. `stop` removes it. */
export async function serveFiles(files, ...args) {
  const folder = makeFolder(files, 'site');
  const site = join(folder, 'site');
  const dev = await runDev(folder, ['site', ...args]);
  return {
    ...dev,
    site,
    save(path, text) {
      mkdirSync(dirname(join(site, path)), { recursive: true });
      writeFileSync(join(site, path), text);
    },
    async stop() {
      await dev.stop();
      rmSync(folder, { recursive: true });
    },
  };
}
