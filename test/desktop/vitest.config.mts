import { defineConfig } from 'vitest/config';
import main from '../../vitest.config.mts';

export default defineConfig({
  resolve: main.resolve,
  test: {
    // Each file starts a desktop of its own, and SDL joins one desktop for the life of a process.
    include: ['test/desktop/*.check.ts'],
    pool: 'forks',
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
