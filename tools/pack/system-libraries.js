// The shared libraries that SDL needs on Linux, and the system's record of their licences.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { UserError } = require('../user-error');
const { filesIn } = require('./files');

/** Every desktop has these, and they must match its C library and display server. */
const EVERYWHERE =
  /^(ld-|lib(c|m|dl|rt|pthread|resolv|stdc\+\+|gcc_s|X11|Xext|Xau|Xdmcp|xcb|GL|EGL)\.)/;

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {string} Empty if there is no such program.
 */
function ask(program, args) {
  const env = { ...process.env, LC_ALL: 'C' };
  return spawnSync(program, args, { env, encoding: 'utf8' }).stdout ?? '';
}

/**
 * @param {string} binary
 * @returns {Map<string, string>} The files that it needs and a desktop may lack, by linked name.
 */
function librariesOf(binary) {
  const listing = ask('ldd', [binary]);
  if (!listing)
    throw new UserError(`Cannot pack the game: "ldd" does not list what "${binary}" needs.`);
  const found = [...listing.matchAll(/^\s*(\S+) => (\/.*) \(0x/gm)];
  return new Map(
    found
      .filter(([, name]) => !EVERYWHERE.test(name))
      .map(([, name, file]) => [name, fs.realpathSync(file)]),
  );
}

/**
 * @param {string[]} libraries Real paths.
 * @returns {Map<string, { owner: string, files: string[] }>} For those that a package manager knows.
 */
function systemLicences(libraries) {
  // dpkg may know a file under /lib that is really under /usr/lib.
  const dpkg = ask('dpkg', ['-S', ...libraries.map((file) => `*${file.replace(/^\/usr/, '')}`)]);
  const licences = new Map();
  for (const library of libraries) {
    const line = dpkg.split('\n').find((entry) => entry.endsWith(`/${path.basename(library)}`));
    const owner =
      line?.split(':')[0] ??
      (ask('pacman', ['-Qqo', library]) || ask('rpm', ['-qf', '--qf', '%{NAME}', library])).trim();
    if (!/^[\w.+-]+$/.test(owner)) continue;
    const folder = `/usr/share/licenses/${owner}`;
    const files = fs.existsSync(folder)
      ? filesIn(folder).map((file) => path.join(folder, file))
      : debianLicences(owner);
    if (files.length > 0) licences.set(library, { owner, files });
  }
  return licences;
}

/**
 * @param {string} owner
 * @returns {string[]} Its copyright file, and the licences that this only points to.
 */
function debianLicences(owner) {
  const copyright = `/usr/share/doc/${owner}/copyright`;
  if (!fs.existsSync(copyright)) return [];
  const cited = fs
    .readFileSync(copyright, 'utf8')
    .match(/\/usr\/share\/common-licenses\/[\w.-]*\w/g);
  return [copyright, ...new Set(cited)].filter((file) => fs.existsSync(file));
}

module.exports = { librariesOf, systemLicences };
