import { createRequire } from 'node:module';
import { isExecutable, run, runTool, which } from './shell.js';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Installs Debian packages where that is possible (as root, with apt), and tells whether it did. */
export function installDebianPackages(...packages) {
  if (process.getuid?.() !== 0 || !which('apt-get')) return false;
  console.log(`Installing ${packages.join(', ')}…`);
  run('apt-get', ['update', '-qq']);
  return run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], {
    DEBIAN_FRONTEND: 'noninteractive',
  });
}

function findChromium() {
  const chosen = process.env.CHROME_BIN;
  if (!chosen) return which(...CHROMIUM_NAMES) ?? playwrightsChromium();
  const path = isExecutable(chosen) ? chosen : which(chosen);
  if (path) return path;
  throw new Error(`CHROME_BIN is "${chosen}", which is not a program. Correct it or unset it.`);
}

function playwrightsChromium() {
  const path = createRequire(import.meta.url)('@playwright/test').chromium.executablePath();
  return isExecutable(path) ? path : undefined;
}

function installChromium() {
  if (!installDebianPackages('chromium')) {
    runTool('@playwright/test', 'playwright', ['install', 'chromium']);
  }
  const path = findChromium();
  if (path) return path;
  throw new Error('Chromium is missing and could not be installed. Install it, or set CHROME_BIN.');
}

/** Playwright's launch options for the Chromium in CHROME_BIN or on the PATH, installed if need be. */
export function chromiumOptions() {
  return { executablePath: findChromium() ?? installChromium(), args: ['--disable-quic'] };
}
