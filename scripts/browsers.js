import { createRequire } from 'node:module';
import { isExecutable, run, runTool, which } from './shell.js';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const HEADLESS_SHELL = 'chromium-headless-shell';
const ARGS = ['--disable-quic'];

/** Installs a Debian package where that is possible (as root, with apt), and tells whether it did. */
function installDebianPackage(name) {
  if (process.getuid?.() !== 0 || !which('apt-get')) return false;
  console.log(`Installing ${name}…`);
  run('apt-get', ['update', '-qq']);
  // Another test may be installing something too.
  const flags = ['-y', '-qq', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=600'];
  return run('apt-get', ['install', ...flags, name], {
    DEBIAN_FRONTEND: 'noninteractive',
  });
}

/** The path of the first of these programs on the PATH. If there is none, it installs a package. */
export function requireProgram(names, debianPackage) {
  const path = which(...names) ?? (installDebianPackage(debianPackage) && which(...names));
  if (path) return path;
  throw new Error(`${names[0]} is missing. Install it (on Debian: apt install ${debianPackage}).`);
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
  if (!installDebianPackage('chromium')) {
    runTool('@playwright/test', 'playwright', ['install', 'chromium']);
  }
  const path = findChromium();
  if (path) return path;
  throw new Error('Chromium is missing and could not be installed. Install it, or set CHROME_BIN.');
}

/** Playwright's launch options for the Chromium in CHROME_BIN or on the PATH, installed if need be. */
export function chromiumOptions() {
  return { executablePath: findChromium() ?? installChromium(), args: ARGS };
}

/**
 * The same for Chromium's headless shell, where that can be had and CHROME_BIN is not set. It has
 * no window to draw, so it opens a test's fresh profile in a third of the time.
 */
export function quickChromiumOptions() {
  if (process.env.CHROME_BIN) return chromiumOptions();
  if (!which(HEADLESS_SHELL)) installDebianPackage(HEADLESS_SHELL);
  const executablePath = which(HEADLESS_SHELL);
  return executablePath ? { executablePath, args: ARGS } : chromiumOptions();
}
