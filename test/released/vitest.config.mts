import { defineConfig } from 'vitest/config';

// `npm run test:released`. It is kept out of `npm test` because it needs a build and Git's history.
export default defineConfig({
  test: {
    include: ['test/released/*.check.ts'],
    pool: 'forks',
    maxWorkers: 2,
    maxConcurrency: 2,
    globalSetup: ['test/support/global-setup.ts', 'test/released/set-up.ts'],
    setupFiles: 'test/support/worker-setup.ts',
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
