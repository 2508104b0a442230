// In a checkout, makes `inkframe` mean the source, so that a sample never runs on a stale dist/.
// INKFRAME_BUILD names a build to use instead, which is what benchmarks should measure.
const path = require('node:path');
const { ROOT } = require('../installation');
const { redirectRequire, typeScriptFile } = require('./resolve');

const build = process.env.INKFRAME_BUILD;

redirectRequire((request) => {
  const match = /^inkframe(\/[\w-]+)?$/.exec(request);
  if (!match) return undefined;
  const entry = path.join('src', match[1] ?? '', 'index');
  return build ? path.resolve(ROOT, build, `${entry}.js`) : typeScriptFile(path.join(ROOT, entry));
});
