// The prebuilt addons: from their authors' releases on GitHub, or from INKFRAME_ADDON_MIRROR.
const fs = require('node:fs');
const path = require('node:path');
const { fileURLToPath } = require('node:url');
const { ADDONS, addonVersion } = require('../../platform/addons-location');
const { unpack } = require('../archive');
const { UserError } = require('../user-error');
const { runTask } = require('./step');

/**
 * @typedef {import('../../platform/addons-location').AddonId} AddonId
 * @typedef {{ platform: string, arch: string }} System
 */

const REPOSITORIES = { sdl: 'kmamal/node-sdl', gles: 'kmamal/headless-gl' };

/** A refused download fails at once; this is for networks that drop packets in silence. */
const SILENCE_MS = 45_000;
const MAX_BYTES = 256 * 1024 * 1024;

/**
 * @param {AddonId} id
 * @param {System} system
 * @returns {string} The name that its authors give to the archive.
 */
function releaseName(id, { platform, arch }) {
  const version = addonVersion(id);
  const stem =
    id === 'sdl' ? `sdl.node-v${version}` : `gl-v${version}-node_v${process.versions.modules}`;
  return `${stem}-${platform}-${arch}.tar.gz`;
}

/**
 * Unpacks an addon's release into a folder. A mirror takes the place of GitHub altogether.
 * @param {AddonId} id
 * @param {System} system
 * @param {string} folder
 * @returns {Promise<void>}
 */
async function fetchRelease(id, system, folder) {
  const { binary, title } = ADDONS[id];
  const name = releaseName(id, system);
  const upstream = `https://github.com/${REPOSITORIES[id]}/releases/download/v${addonVersion(id)}`;
  // Windows's "set" keeps the quotes round a value.
  const source = process.env.INKFRAME_ADDON_MIRROR?.trim().replace(/^"(.*)"$/, '$1') || upstream;
  const file = `${folder}.tar.gz`;
  const fetchAndUnpack = async () => {
    if (/^https?:/i.test(source)) await download(source, name, file);
    else copyFromFolder(/^file:/i.test(source) ? fileURLToPath(source) : source, name, file);
    await unpack(file, folder).catch(({ message }) => {
      throw new Error(`it is not a whole .tar.gz archive (${message})`);
    });
    if (!fs.existsSync(path.join(folder, binary))) throw new Error(`it holds no ${binary}`);
  };
  try {
    await runTask(`Fetching the prebuilt ${title}`, fetchAndUnpack, 'not available');
  } catch (error) {
    const { message, cause } = /** @type {Error & { cause?: Error }} */ (error);
    fs.rmSync(folder, { recursive: true, force: true });
    throw new UserError(
      `Cannot get the ${title} for ${system.platform}-${system.arch}, ${name}, ` +
        `from "${source.replace(/\/\/[^/]*@/, '//')}": ${cause?.message || message}.\n` +
        `Download ${upstream}/${name} on any machine, put it in a folder under that name, ` +
        'and set INKFRAME_ADDON_MIRROR to that folder or to its URL.',
    );
  } finally {
    fs.rmSync(file, { force: true });
  }
}

/**
 * @param {string} mirror
 * @param {string} name
 * @param {string} file
 * @returns {void}
 */
function copyFromFolder(mirror, name, file) {
  if (!fs.existsSync(mirror)) throw new Error('there is no such folder');
  if (!fs.existsSync(path.join(mirror, name))) throw new Error('the folder has no such file');
  // A copy would keep the read-only mark of the original, and Windows could not delete it.
  fs.writeFileSync(file, fs.readFileSync(path.join(mirror, name)));
}

/**
 * @param {string} base
 * @param {string} name
 * @param {string} file
 * @returns {Promise<void>}
 */
async function download(base, name, file) {
  const url = new URL(base);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/${name}`;
  const login = decodeURIComponent(`${url.username}:${url.password}`);
  /** @type {Record<string, string>} */
  const headers = url.username ? { authorization: `Basic ${btoa(login)}` } : {};
  url.username = url.password = '';

  const control = new AbortController();
  const giveUp = () => control.abort(new Error(`nothing came for ${SILENCE_MS / 1000} s`));
  const silence = setTimeout(giveUp, SILENCE_MS);
  try {
    const { ok, status, body } = await fetch(url, { headers, signal: control.signal });
    if (!ok || !body) throw new Error(`the server answered ${status}`);
    const chunks = [];
    let size = 0;
    for await (const chunk of /** @type {import('node:stream/web').ReadableStream} */ (body)) {
      silence.refresh();
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES / 2 ** 20} MB`);
    }
    fs.writeFileSync(file, Buffer.concat(chunks));
  } finally {
    clearTimeout(silence);
    control.abort();
  }
}

module.exports = { fetchRelease, releaseName };
