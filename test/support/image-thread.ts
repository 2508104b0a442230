import { afterAll, beforeAll, vi } from 'vitest';
import { FileWorker } from '../../src/assets/file-worker';
import { read } from '../../src/assets/image-worker';

/**
 * Runs the image thread's work on the main thread, for the tests of a file. Starting a thread from
 * the source compiles it, which takes seconds, and the tests of assets cover that.
 */
export function decodeImagesInProcess() {
  beforeAll(() => {
    vi.spyOn(FileWorker.prototype, 'ask').mockImplementation(
      async (request) => (await read(request)).value,
    );
  });
  afterAll(() => vi.mocked(FileWorker.prototype.ask).mockRestore());
}
