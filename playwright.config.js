import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/browsers.js';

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
  use: { launchOptions: chromiumOptions() },
});
