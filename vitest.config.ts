import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/fixtures/**'],
    globalSetup: 'test/support/global-setup.ts',
    // Tests wait on other processes much of the time, so no core needs to be kept free.
    maxWorkers: '100%',
    // Most tests start processes, and a busy machine must not fail them.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
