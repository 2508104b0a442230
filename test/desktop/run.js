// `npm run test:desktop`: installs the parts of a Linux desktop, and runs the suite on them.
const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { setUp } = require('../../tools/setup/set-up');
const { NEEDS } = require('../../tools/setup/system-needs');
const { ensureSystemPackages } = require('../../tools/setup/system-packages');
const { UserError } = require('../../tools/user-error');

async function main() {
  if (process.platform !== 'linux') return console.log('The desktop tests are for Linux only.');
  await setUp({ gles: false, headless: true });
  await ensureSystemPackages(NEEDS.desktopTests);
  const config = path.join(__dirname, 'vitest.config.mts');
  const command = ['vitest', 'run', '--config', config, ...process.argv.slice(2)];
  const cwd = path.join(__dirname, '../..');
  process.exitCode = spawnSync('npx', command, { cwd, stdio: 'inherit' }).status ?? 1;
}

main().catch((error) => {
  console.error(error instanceof UserError ? error.message : error);
  process.exitCode = 1;
});
