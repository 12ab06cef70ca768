import { defineConfig } from 'vitest/config';

export default defineConfig({
  define: { DEV: 'true' },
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
