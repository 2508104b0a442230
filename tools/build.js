// `npm run build`: compiles the package into dist/. npm also runs it to install from a git URL.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { main } = require('./command-line');
const { ROOT } = require('./installation');
const { ensureCheckoutPackages } = require('./setup/npm-packages');

main(async () => {
  await ensureCheckoutPackages();
  fs.rmSync(path.join(ROOT, 'dist'), { recursive: true, force: true });
  const tsc = [require.resolve('typescript/bin/tsc'), '--project', 'tsconfig.build.json'];
  return spawnSync(process.execPath, tsc, { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
});
