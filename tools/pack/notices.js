// The licence notices of a package: the files that it ships, and those in `notices/` for whatever it
// leaves out, such as the libraries compiled into it. The first line of ours names what it covers.
const fs = require('node:fs');
const path = require('node:path');
const { filesIn } = require('./files');
const { isNeeded } = require('./trimming');

const NOTICES = path.join(__dirname, 'notices');
const LICENCE =
  /(^|\/)([\w-]+[_-])?(licen[cs]es?|copying|notices?)([._-][\w.-]*)?(?<!\.([cm]?[jt]s|json))$/i;
/** Other licences below the top belong to a package's own tests and build tools. */
const TOP_OR_VENDORED = /^(vendor\/[^/]+\/)?[^/]+$/;

/**
 * @typedef {object} Notice
 * @property {string} name Its path in a packed game, from the package's folder in `licenses`.
 * @property {string} file
 * @property {string} [subject] The first line of one of ours.
 */

/**
 * @param {string} name The package.
 * @param {string} source Its folder.
 * @returns {Notice[]}
 */
function noticesOf(name, source) {
  const own = filesIn(source)
    .filter((file) => LICENCE.test(file) && (TOP_OR_VENDORED.test(file) || isNeeded(name, file)))
    .map((file) => ({ name: file, file: path.join(source, file) }));
  const folder = path.join(NOTICES, name);
  const ours = (name && fs.existsSync(folder) ? filesIn(folder) : []).map((notice) => {
    const file = path.join(folder, notice);
    return { name: notice, file, subject: fs.readFileSync(file, 'utf8').split(/\r?\n/, 1)[0] };
  });
  return [...own, ...ours];
}

module.exports = { NOTICES, noticesOf };
