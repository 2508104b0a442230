import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const require = createRequire(import.meta.url);
const { NEEDS } = require('../../tools/setup/system-needs.js');
const { ensureSystemPackages } = require('../../tools/setup/system-packages.js');

/** Opens the `page.html` of a folder in Chromium, which it installs if need be, and gives the final DOM. */
export async function openPage(folder: string) {
  await ensureSystemPackages(NEEDS.chromium);
  const flags = [
    '--headless',
    // Chromium's sandbox refuses to run as root, which containers do.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--disable-gpu',
    '--disable-background-networking',
    '--font-render-hinting=none',
    '--allow-file-access-from-files',
    '--virtual-time-budget=60000',
    `--user-data-dir=${join(folder, 'profile')}`,
    '--dump-dom',
  ];
  const url = pathToFileURL(join(folder, 'page.html')).href;
  return execFileSync('chromium', [...flags, url], {
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 1 << 26,
    timeout: 120_000,
  });
}
