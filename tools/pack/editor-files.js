const fs = require('node:fs');
const path = require('node:path');
const { decodeText } = require('./files');

const EDITOR_FILE = /\.(tmx|tsx|tx|xml|tmj|tsj|tj|json|world|ldtk|ldtkl)$/i;
const TILED_XML = /<(map|tileset|template)\b/;
const XML_REFERENCE =
  /<(?:tileset|image|object)\b[^<>]*?\s(?:source|template)\s*=\s*(["'])(.*?)\1/g;
/** @type {Record<string, string>} */
const XML_ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** The members that name a file in the JSON of Tiled, LDtk, Aseprite and TexturePacker. */
const JSON_REFERENCE =
  /^(source|image|template|fileName|relPath|bgRelPath|externalRelPath|related_multi_packs)$/;
/** What the game's author wrote, where those names mean nothing. */
const JSON_OWN_DATA = /^(properties|fieldInstances)$/;

/**
 * Finds the images, tilesets, templates and maps that levels and atlases need, since editors let
 * those lie anywhere. It warns of any that a packed game would lack.
 * @param {string[]} packed The files that are packed already.
 * @param {string} folder The project's.
 * @param {(file: string) => boolean} isExcluded Takes a path from that folder.
 * @returns {string[]} Further files to pack.
 */
function filesThatEditorsName(packed, folder, isExcluded) {
  const files = new Set(packed);
  const known = files.size;
  /** @type {(file: string) => string} */
  const inProject = (file) => path.relative(folder, file).replaceAll(path.sep, '/');
  for (const referrer of files) {
    for (const reference of new Set(referencesIn(referrer))) {
      const near = findNear(referrer, reference);
      const isFullPath = !near && /^([a-z]:|[\\/](?![\\/]))/i.test(reference);
      const file = isFullPath && isFile(reference) ? reference : near;
      // A file that is missing here too is reported when the game loads it.
      if (!file || (near && files.has(near))) continue;
      const place = inProject(file);
      let problem;
      if (isFullPath) problem = 'it is named by its full path. Put it beside that file';
      else if (place.startsWith('../')) problem = 'it lies outside the project. Move it in';
      else if (isExcluded(place)) problem = 'it matches "inkframe.exclude"';
      if (!problem) files.add(file);
      else
        console.error(
          `${inProject(referrer)} needs "${reference}", which is not packed: ${problem}.`,
        );
    }
  }
  return [...files].slice(known);
}

/**
 * @param {string} file
 * @returns {string[]} Nothing for a file that is damaged, or is no editor's.
 */
function referencesIn(file) {
  if (!EDITOR_FILE.test(file)) return [];
  const text = decodeText(fs.readFileSync(file));
  if (/^\s*</.test(text)) {
    if (!TILED_XML.test(text)) return [];
    return [...text.matchAll(XML_REFERENCE)].map((match) => unescapeXml(match[2]));
  }
  let json;
  try {
    json = JSON.parse(text);
  } catch {
    return [];
  }
  const isAtlas = json?.meta && (json.frames || json.textures);
  const isTiled = json?.tilewidth || json?.type === 'template';
  return isAtlas || isTiled || !/\.json$/i.test(file) || json?.defs ? referencesInJson(json) : [];
}

/**
 * @param {string} text
 * @returns {string}
 */
function unescapeXml(text) {
  return text.replace(/&(?:(\w+)|#(\d{1,5}|x[\da-f]{1,5}));/gi, (whole, name, code) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (XML_ENTITIES[name] ?? whole),
  );
}

/**
 * @param {unknown} json
 * @returns {string[]}
 */
function referencesInJson(json) {
  const references = [];
  const values = [json];
  for (const value of values) {
    if (Array.isArray(value)) {
      for (const item of value) if (typeof item === 'object') values.push(item);
    } else if (typeof value === 'object' && value !== null) {
      for (const [key, item] of Object.entries(value)) {
        if (JSON_REFERENCE.test(key)) references.push(item);
        else if (typeof item === 'object' && !JSON_OWN_DATA.test(key)) values.push(item);
      }
    }
  }
  return references.flat().filter((item) => typeof item === 'string');
}

/**
 * Looks for a file as a game does: by the longest tail of its path, in any letter case.
 * @param {string} referrer
 * @param {string} reference
 * @returns {string | undefined}
 */
function findNear(referrer, reference) {
  const parts = reference
    .trim()
    .split(/[\\/]+/)
    .filter(Boolean);
  for (let first = 0; first < parts.length; first++) {
    const file = parts.slice(first).reduce(entryLike, path.dirname(referrer));
    if (isFile(file)) return file;
  }
  return undefined;
}

/**
 * @param {string} folder
 * @param {string} name
 * @returns {string}
 */
function entryLike(folder, name) {
  const exact = path.join(folder, name);
  if (fs.existsSync(exact) || !fs.existsSync(folder) || isFile(folder)) return exact;
  /** @type {(text: string) => string} */
  const fold = (text) => text.normalize('NFC').toLowerCase();
  return path.join(
    folder,
    fs.readdirSync(folder).find((each) => fold(each) === fold(name)) ?? name,
  );
}

/**
 * @param {string} file
 * @returns {boolean}
 */
function isFile(file) {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}

module.exports = { filesThatEditorsName };
