import { defineConfig } from 'vitest/config';

// `npm run test:nodes`. It is kept out of `npm test` because it downloads other versions of Node.
export default defineConfig({
  test: {
    include: ['test/nodes/*.check.ts'],
    maxWorkers: 1,
    globalSetup: ['test/support/global-setup.ts', 'test/nodes/set-up.ts'],
    testTimeout: 60_000,
  },
});
