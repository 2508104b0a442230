import { defineConfig } from 'vitest/config';
import shared from '../../vitest.config.mts';

// `npm run test:windows`. It is kept out of `npm test` because it installs Wine and other Nodes.
export default defineConfig({
  resolve: shared.resolve,
  test: {
    include: ['test/windows/*.check.ts'],
    // The files share one Wine, and so one display with one keyboard focus.
    maxWorkers: 1,
    globalSetup: 'test/windows/set-up.ts',
    // Wine is many times slower on a busy machine, as each call to Windows waits for its server.
    testTimeout: 480_000,
    hookTimeout: 300_000,
  },
});
