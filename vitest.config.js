import { defineConfig } from 'vitest/config';
import { flagsFor, PARTS } from './scripts/parts.js';

export default defineConfig({
  define: { ...flagsFor(PARTS), DEV: 'true' },
  test: {
    include: ['tests/**/*.test.js'],
    environment: 'jsdom',
    // By default one core is left free, which on two cores is half of them.
    maxWorkers: '100%',
    // Generous, because no test measures time and a busy machine must not fail one.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
