const path = require('node:path');
const { plainName } = require('../project');

/**
 * What a game is called, in the forms that files and systems take.
 * @typedef {object} Identity
 * @property {string} name Plain enough for any file system or shell.
 * @property {string} title What players see, on one line.
 * @property {string} id Of letters, digits, dots and dashes.
 * @property {string} version
 * @property {number[]} numbers The major, minor and patch numbers of the version.
 * @property {string} maker
 * @property {string} copyright
 */

/**
 * @param {import('../project').Project} project
 * @returns {Identity}
 */
function identityOf({ folder, manifest, settings }) {
  const packageName = String(manifest.name ?? settings.name ?? path.basename(folder));
  const name = plainName(packageName);
  const version = String(manifest.version ?? '1.0.0').replace(/[^\w.+-]/g, '-');
  const digits = /(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(version) ?? [];
  const appId = oneLine(settings.appId);
  const author = typeof manifest.author === 'object' ? manifest.author?.name : manifest.author;
  return {
    name,
    title: oneLine(settings.name) || oneLine(packageName.replace(/^@.*\//, '')),
    id: appId ? appId.split('.').map(plainName).join('.') : name,
    version,
    numbers: [1, 2, 3].map((i) => Number(digits[i] ?? 0)),
    maker: oneLine(settings.organization) || oneLine(author).split(/\s*[<(]/)[0],
    copyright: oneLine(settings.copyright),
  };
}

/**
 * @param {unknown} value
 * @returns {string}
 */
function oneLine(value) {
  return typeof value === 'string' ? value.replace(/\p{Cc}+/gu, ' ').trim() : '';
}

module.exports = { identityOf };
