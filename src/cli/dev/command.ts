import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { entryAt } from '../files.js';
import { Misuse, type Options } from '../usage.js';
import { Preview } from './preview.js';
import { DevServer } from './server.js';

const USUAL_PORT = '8400';

/** `attune dev`: serves a folder. It starts no other process, so Ctrl+C ends all of it. */
export async function dev([folder = '.', extra]: string[], options: Options): Promise<void> {
  if (extra) throw new Misuse('dev takes one folder. Put a name with spaces in quotes.');
  if (!entryAt(folder)?.isDirectory()) {
    throw new Misuse(`There is no folder ${folder}. Check the path, or make one with attune init.`);
  }
  const port = portOf(options.port ?? USUAL_PORT);
  const backEnd = backEndOf(options.proxy);
  const preview = new Preview(realpathSync.native(folder), folder, options);
  const devServer = new DevServer(preview, backEnd);
  const server = createServer((request, response) => devServer.answer(request, response));
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error;
    const cause = code === 'EACCES' ? 'is not open to you' : 'is in use';
    throw new Misuse(`Port ${port} ${cause}. Name another with --port, or 0 for any free one.`);
  }

  const address = `http://localhost:${(server.address() as AddressInfo).port}${preview.site.mount}`;
  console.log(`Serving ${folder} at ${address}`);
  if (backEnd) console.log(`Writes, PHP and what the folder lacks go to ${backEnd}`);
  console.log('Save a file to see it there. Press Ctrl+C to stop.');
  preview.warmUp();
  if (options.open) openInBrowser(address);
}

function portOf(typed: string): number {
  if (/^\d+$/.test(typed) && Number(typed) < 2 ** 16) return Number(typed);
  throw new Misuse(`"${typed}" is not a port. Use a number such as 3000, or 0 for any free one.`);
}

function backEndOf(typed: string | undefined): URL | undefined {
  if (typed === undefined) return undefined;
  if (/^https?:\/\//i.test(typed) && URL.canParse(typed)) return new URL(typed);
  throw new Misuse(`"${typed}" is not a server's address. Use one such as http://localhost:8000.`);
}

function openInBrowser(address: string): void {
  const openers: Record<string, string> = { darwin: 'open', win32: 'explorer' };
  spawn(openers[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => console.log(`No browser could be started. Open ${address} yourself.`))
    .unref();
}
