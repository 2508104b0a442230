// In a checkout, makes `inkframe` mean the source, so that a sample never runs on a stale dist/.
const path = require('node:path');
const { ROOT } = require('../installation');
const { redirectRequire, typeScriptFile } = require('./resolve');

redirectRequire((request) => {
  const match = /^inkframe(\/[\w-]+)?$/.exec(request);
  return match ? typeScriptFile(path.join(ROOT, 'src', match[1] ?? '', 'index')) : undefined;
});
