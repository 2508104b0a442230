// In a checkout, makes `inkframe` mean the source, so that a sample never runs on a stale dist/.
// INKFRAME_BUILD names a build to use instead, which is what benchmarks should measure.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../installation');
const { redirectRequire, typeScriptFile } = require('./resolve');

/**
 * Made at the first import, as ts-node names the main file only after it has loaded this one.
 * @type {{ build: string | undefined } | undefined}
 */
let choice;

/**
 * A sample gets a bundle of the source. Tests and tools get its files, since they also import some
 * by path, and each class must exist once.
 * @returns {string | undefined}
 */
function chooseBuild() {
  if (process.env.INKFRAME_BUILD) return process.env.INKFRAME_BUILD;
  const folder = path.dirname(process.argv[1] ?? '');
  const isSample = fs.existsSync(folder) && fs.realpathSync(folder) === path.join(ROOT, 'samples');
  return isSample ? require('./source-bundle').sourceBundle() : undefined;
}

redirectRequire((request) => {
  const match = /^inkframe(\/[\w-]+)?$/.exec(request);
  if (!match) return undefined;
  const { build } = (choice ??= { build: chooseBuild() });
  const entry = path.join('src', match[1] ?? '', 'index');
  return build ? path.resolve(ROOT, build, `${entry}.js`) : typeScriptFile(path.join(ROOT, entry));
});
