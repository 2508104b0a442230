import { defineConfig } from 'vitest/config';

// Records Chromium's answers into the files that `npm test` compares with, so that it needs no browser.
export default defineConfig({
  test: { include: ['test/chromium/*.record.ts'], maxWorkers: 1, testTimeout: 600_000 },
});
