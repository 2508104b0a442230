import { createRequire } from 'node:module';
import type { TestProject } from 'vitest/node';

const { displayVariables, startXvfb } = createRequire(import.meta.url)('../../tools/xvfb.js');

/**
 * Gives each worker a display of its own, so that no window opens on the developer's desktop or
 * takes the focus from another test's.
 */
export default async function setup({ config }: TestProject) {
  if (process.platform !== 'linux') return;
  const servers = await Promise.all(Array.from({ length: config.maxWorkers }, () => startXvfb()));
  Object.assign(process.env, displayVariables(servers[0].display));
  process.env.TEST_DISPLAYS = servers.map(({ display }) => display).join();
  return () => Promise.all(servers.map(({ stop }) => stop()));
}
