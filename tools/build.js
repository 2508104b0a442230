// `npm run build`: compiles the package into dist/. npm also runs it to install from a git URL.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { bundle } = require('./bundle');
const { execute, main } = require('./command-line');
const { ROOT } = require('./installation');
const { ensureCheckoutPackages } = require('./setup/npm-packages');

/** The folder is emptied first, so it must be one that holds nothing but what tools made. */
const BUILD_FOLDER = /^(dist|out[\\/][\w-]+)$/;

/** @type {import('./command-line').Command} */
const command = {
  usage: 'node tools/build.js [flags]',
  summary: 'Bundle the JavaScript of the package and write its declarations',
  flags: {
    'js-only': { help: 'Skip the type check and the declarations' },
    out: {
      value: 'FOLDER',
      help: 'Build into out/NAME instead of dist',
      check: (value) =>
        BUILD_FOLDER.test(path.relative(ROOT, path.resolve(ROOT, value)))
          ? undefined
          : 'dist or out/NAME',
    },
  },
  maxOperands: 0,

  async run({ values, switches }) {
    const folder = path.resolve(ROOT, values.out ?? 'dist');
    await ensureCheckoutPackages();
    fs.rmSync(folder, { recursive: true, force: true });
    await bundle(folder);
    if (switches.has('js-only')) return 0;
    const tsc = [require.resolve('typescript/bin/tsc'), '--project', 'tsconfig.build.json'];
    const options = /** @type {const} */ ({ cwd: ROOT, stdio: 'inherit' });
    return spawnSync(process.execPath, [...tsc, '--outDir', folder], options).status ?? 1;
  },
};

main(() => execute(command, process.argv.slice(2)));
