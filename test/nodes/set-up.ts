import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const require = createRequire(import.meta.url);
const { cacheFolder } = require('../../platform/addons-location.js');
const { replaceCacheEntry } = require('../../tools/setup/cache-entry.js');
const { npmInstall } = require('../../tools/setup/npm-packages.js');

export const VERSIONS = ['20.20.2', '22.24.0', '24.24.0', '26.15.1'];
/** An ES module cannot import the checkout's source, so the games use a build. */
export const BUILD = join(import.meta.dirname, '../../out/nodes');

const PACKAGE = `node-linux-${process.arch}`;
const entryOf = (version: string) => join(cacheFolder(), 'test-nodes', `${PACKAGE}-${version}`);

export function nodeProgram(version: string) {
  if (version === process.versions.node) return process.execPath;
  return join(entryOf(version), 'node_modules', PACKAGE, 'bin/node');
}

export default async function setUp() {
  if (process.platform !== 'linux') return;
  for (const version of VERSIONS.filter((version) => !existsSync(nodeProgram(version)))) {
    await replaceCacheEntry(entryOf(version), async (draft: string) => {
      const manifest = { dependencies: { [PACKAGE]: version } };
      writeFileSync(join(draft, 'package.json'), JSON.stringify(manifest));
      await npmInstall(`Fetching Node ${version}`, draft);
    });
  }
  await require('../../tools/bundle.js').bundle(BUILD);
}
