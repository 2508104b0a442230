import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const source = fileURLToPath(new URL('src', import.meta.url));

/**
 * With no earlier run to go by, vitest starts the largest files first. The samples' file is among
 * the smallest and takes by far the longest, so it would end the run alone, on one worker.
 */
class SamplesFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      moduleId.endsWith('/samples/screenshots.test.ts') ? 0 : 1;
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  resolve: {
    alias: [
      { find: /^inkframe$/, replacement: `${source}/index.ts` },
      { find: /^inkframe\/([\w-]+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    // SDL refuses to load in a worker thread.
    pool: 'forks',
    maxWorkers: 2,
    sequence: { sequencer: SamplesFirst },
    globalSetup: 'test/support/global-setup.ts',
    setupFiles: 'test/support/worker-setup.ts',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
