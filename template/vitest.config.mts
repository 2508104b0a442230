import { defineConfig } from 'vitest/config';

// A test draws real frames, which is slow on a build server with no GPU.
export default defineConfig({ test: { testTimeout: 60_000, hookTimeout: 60_000 } });
