import { defineConfig } from '@playwright/test';
import { quickChromiumOptions } from './scripts/browsers.js';

const { executablePath, args } = quickChromiumOptions();
// On a busy machine, a sandboxed frame in its own process can run before its errors are watched.
const FRAMES_IN_PAGE_PROCESS = '--disable-site-isolation-trials';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '**/*.spec.js',
  outputDir: 'test-results/browser',
  globalSetup: './tests/browser/support/setup.js',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  // The site is built only for a run that has some of its tests.
  projects: [
    { name: 'library', testIgnore: 'browser/site/*' },
    { name: 'site build', testMatch: 'browser/site/build.setup.js' },
    { name: 'site', testMatch: 'browser/site/*.spec.js', dependencies: ['site build'] },
  ],
  use: { launchOptions: { executablePath, args: [...args, FRAMES_IN_PAGE_PROCESS] } },
});
