import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const require = createRequire(import.meta.url);
const { NEEDS } = require('../../tools/setup/system-needs.js');
const { ensureSystemPackages } = require('../../tools/setup/system-packages.js');

/** Chromium's own software renderer shares no code with the driver that the tests draw with. */
const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

/**
 * Opens the `page.html` of a folder in Chromium, which it installs if need be, and gives what is in
 * the page's body once its scripts have run.
 */
export async function openPage(folder: string, { webgl = false } = {}) {
  await ensureSystemPackages(NEEDS.chromium);
  const flags = [
    '--headless',
    // Chromium's sandbox refuses to run as root, which containers do.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...(webgl ? SOFTWARE_WEBGL : ['--disable-gpu']),
    '--disable-background-networking',
    '--disable-component-update',
    '--host-resolver-rules=MAP * ~NOTFOUND',
    '--font-render-hinting=none',
    '--allow-file-access-from-files',
    '--virtual-time-budget=60000',
    `--user-data-dir=${join(folder, 'profile')}`,
    '--dump-dom',
  ];
  const url = pathToFileURL(join(folder, 'page.html')).href;
  const dom = execFileSync('chromium', [...flags, url], {
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 1 << 26,
    timeout: 300_000,
  });
  return /<body>(.*)<\/body>/s.exec(dom)?.[1].trim() ?? '';
}
