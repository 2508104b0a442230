import { createRequire } from 'node:module';

const { displayVariables, startXvfb } = createRequire(import.meta.url)('../../tools/xvfb.js');

/** Gives the tests a display of their own, so that no window opens on the developer's desktop. */
export default async function setup() {
  if (process.platform !== 'linux') return;
  const xvfb = await startXvfb();
  Object.assign(process.env, displayVariables(xvfb.display));
  return xvfb.stop;
}
