import { spawn } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { requireProgram } from '../../../scripts/browsers.js';
import { listen } from '../../../scripts/static-server.js';

const START_LIMIT_MS = 60_000;

/** WebDriver spells the keys that print nothing as private-use characters. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

async function freeOrigin() {
  const { origin, close } = await listen();
  await close();
  return origin;
}

/** Starts WebKitWebDriver on a virtual screen, since WebKitGTK has no headless mode. */
async function startDriver() {
  const driver = requireProgram(['WebKitWebDriver'], 'webkit2gtk-driver');
  const screen = requireProgram(['xvfb-run'], 'xvfb');
  requireProgram(['xauth'], 'xauth');

  const origin = await freeOrigin();
  const args = ['--auto-servernum', driver, '--host=127.0.0.1', `--port=${new URL(origin).port}`];
  // In a process group of their own, the screen, the driver and the browser can be ended as one.
  const child = spawn(screen, args, { detached: true, stdio: 'ignore' });
  child.unref();
  process.once('exit', () => child.exitCode === null && process.kill(-child.pid));

  const deadline = Date.now() + START_LIMIT_MS;
  while (!(await fetch(`${origin}/status`).catch(() => false))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      throw new Error(`WebKitWebDriver did not start. To see why, run: xvfb-run ${args.join(' ')}`);
    }
    await delay(100);
  }
  return origin;
}

async function send(method, url, data) {
  const response = await fetch(url, { method, body: data && JSON.stringify(data) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error} ${value.message}`);
  return value;
}

/** Starts WebKitGTK, over plain WebDriver. */
export async function startWebKit() {
  const origin = await startDriver();
  const { sessionId, capabilities } = await send('POST', `${origin}/session`, { capabilities: {} });
  const session = `${origin}/session/${sessionId}`;
  const act = (type, actions) =>
    send('POST', `${session}/actions`, { actions: [{ type, id: type, actions }] });

  return {
    version: capabilities.browserVersion,
    goto: (url) => send('POST', `${session}/url`, { url }),
    press(key) {
      const value = KEYS[key] ?? key;
      return act('key', [
        { type: 'keyDown', value },
        { type: 'keyUp', value },
      ]);
    },
    click: (x, y) =>
      act('pointer', [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    close: () => send('DELETE', session),
  };
}
