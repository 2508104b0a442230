// Only a game that asks for OpenGL ES needs its addon, which can take minutes to compile.
const fs = require('node:fs');
const path = require('node:path');
const { resolveAlias } = require('../run/aliases');
const { typeScriptFile } = require('../run/resolve');

/** The string, except where it is compared with something or is one side of a union type. */
const ASKING = /['"`]gles['"`](?<!(?:[=!]=|\bcase|[^|]\|)\s*['"`]gles['"`])(?!\s*(?:[=!]=|\|[^|]))/;
const IMPORTING_ADDON = /\b(?:from|import|require)\s*\(?\s*['"`]@kmamal\/gl['"`]/;
const COMMENT = /^\s*(\/\/|\/?\*).*/gm;
const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

/**
 * Whether some code may ask for the OpenGL ES renderer, or loads its addon itself.
 * @param {string} code
 * @returns {boolean}
 */
function namesGles(code) {
  if (!/gles|@kmamal/.test(code)) return false;
  const bare = code.replace(COMMENT, '');
  return ASKING.test(bare) || IMPORTING_ADDON.test(bare);
}

/**
 * Whether a game needs the addon. This runs before every game, so it searches the game's own files
 * as text and leaves the compiler alone.
 * @param {string | undefined} entry The game's main file.
 * @param {string} [renderer] What a flag or INKFRAME_RENDERER forces.
 * @returns {boolean}
 */
function wantsGles(entry, renderer) {
  const forced = renderer?.trim().toLowerCase();
  if (forced === 'gl' || forced === 'gles') return forced === 'gles';
  const files = new Set(entry && isCode(entry) ? [entry] : []);
  for (const file of files) {
    const bytes = fs.readFileSync(file);
    const code = bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8');
    if (namesGles(code)) return true;
    for (const [, request] of code.matchAll(IMPORT)) {
      const imported = ownFile(request, file);
      if (imported) files.add(imported);
    }
  }
  return false;
}

/**
 * @param {string} request
 * @param {string} from
 * @returns {string | undefined}
 */
function ownFile(request, from) {
  let target;
  try {
    target = request.startsWith('.')
      ? path.resolve(path.dirname(from), request)
      : resolveAlias(request, from, 'commonjs');
  } catch {
    // The game reports a broken tsconfig.json itself, when it runs.
  }
  if (!target || !path.isAbsolute(target)) return undefined;
  const candidates = [typeScriptFile(target), target, `${target}.js`, `${target}/index.js`];
  return candidates.find((file) => file && isCode(file));
}

/**
 * @param {string} file
 * @returns {boolean}
 */
function isCode(file) {
  return /\.([cm]?[jt]s|tsx)$/.test(file) && fs.existsSync(file) && fs.statSync(file).isFile();
}

module.exports = { namesGles, wantsGles };
