const fs = require('node:fs');
const path = require('node:path');
const { UserError } = require('../user-error');

const DRAFT_PREFIX = 'draft-';
const ABANDONED_AFTER_MS = 6 * 60 * 60 * 1000;

/**
 * Makes a folder of the cache in private, then gives it its name in one step. So a set-up that is
 * interrupted leaves no half-made entry, and any number of them can run at once with no lock.
 * @param {string} entry
 * @param {(draft: string) => Promise<void>} fill
 * @returns {Promise<void>}
 */
async function replaceCacheEntry(entry, fill) {
  const parent = path.dirname(entry);
  const outdated = fs.existsSync(entry);
  const workspace = makeWorkspace(parent);
  try {
    const draft = path.join(workspace, 'new');
    fs.mkdirSync(draft);
    await fill(draft);
    if (outdated) renameUnlessBeaten(entry, path.join(workspace, 'old'));
    renameUnlessBeaten(draft, entry);
  } finally {
    fs.rmSync(workspace, { recursive: true, force: true });
  }
}

/**
 * @param {string} parent
 * @returns {string}
 */
function makeWorkspace(parent) {
  try {
    fs.mkdirSync(parent, { recursive: true });
    removeAbandonedDrafts(parent);
    return fs.mkdtempSync(path.join(parent, DRAFT_PREFIX));
  } catch (error) {
    const { message } = /** @type {Error} */ (error);
    throw new UserError(
      `Cannot write to the cache: ${message}. Set INKFRAME_CACHE to a folder that you own.`,
    );
  }
}

/**
 * @param {string} parent
 * @returns {void}
 */
function removeAbandonedDrafts(parent) {
  for (const name of fs.readdirSync(parent).filter((name) => name.startsWith(DRAFT_PREFIX))) {
    const draft = path.join(parent, name);
    const stats = fs.statSync(draft, { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }
}

/**
 * Another set-up may have made the same move first, and its result is as good as ours.
 * @param {string} from
 * @param {string} to
 * @returns {void}
 */
function renameUnlessBeaten(from, to) {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if (fs.existsSync(from) && !fs.existsSync(to)) throw error;
  }
}

module.exports = { replaceCacheEntry };
