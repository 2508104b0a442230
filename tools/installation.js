const fs = require('node:fs');
const path = require('node:path');

/** The folder of Inkframe's own package.json. */
const ROOT = path.dirname(__dirname);

/** True in a clone of the repository; a published package has no `src/`. */
const IS_CHECKOUT = fs.existsSync(path.join(ROOT, 'src'));

module.exports = { IS_CHECKOUT, ROOT };
