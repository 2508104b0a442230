const fs = require('node:fs');
const path = require('node:path');
const { UserError } = require('../user-error');
const { outputOf } = require('./probes');

const LIBRARY = process.platform === 'darwin' ? 'libSDL2-2.0.0.dylib' : 'libSDL2-2.0.so.0';

/** Names that the addon uses and SDL 2.26 lacks. The events never arrive there. */
const STAND_INS = {
  SDL_DISPLAYEVENT_MOVED: '=4',
  SDL_CONTROLLERSTEAMHANDLEUPDATED: '=0x65B',
  SDL_GameControllerGetSteamHandle: '(c)=((Uint64)0)',
};

/**
 * @param {'includedir' | 'libdir'} name
 * @returns {string}
 */
function sdlFolder(name) {
  const folder = outputOf('pkg-config', [`--variable=${name}`, 'sdl2']);
  if (folder) return folder;
  throw new UserError(
    'Cannot build the SDL window addon: pkg-config does not find "sdl2". ' +
      'Install SDL2 with its headers, or allow access to github.com for the prebuilt addon.',
  );
}

/**
 * Compiler flags that define whatever these headers lack.
 * @param {string} headerFolder
 * @returns {string[]}
 */
function standInFlags(headerFolder) {
  const headers = ['SDL_video.h', 'SDL_events.h', 'SDL_gamecontroller.h']
    .map((name) => fs.readFileSync(path.join(headerFolder, name), 'utf8'))
    .join('\n');
  return Object.entries(STAND_INS)
    .filter(([name]) => !headers.includes(name))
    .map(([name, definition]) => `'-D${name}${definition}'`);
}

/**
 * The variables that point the addon's build at the system's SDL.
 * @returns {Record<string, string>}
 */
function sdlBuildVariables() {
  const headers = path.join(sdlFolder('includedir'), 'SDL2');
  const flags = [process.env.CXXFLAGS ?? '', '-Wno-error', ...standInFlags(headers)];
  return { SDL_INC: headers, SDL_LIB: sdlFolder('libdir'), CXXFLAGS: flags.join(' ') };
}

/**
 * The addon looks for SDL in its own folder first. With a link there, whoever else needs the same
 * library finds it in one place for built and prebuilt addons alike.
 * @param {string} dist
 * @returns {void}
 */
function linkSystemSdl(dist) {
  fs.symlinkSync(path.join(sdlFolder('libdir'), LIBRARY), path.join(dist, LIBRARY));
}

/**
 * True when the addon outlived the SDL that it was built on, as in a cache restored elsewhere.
 * @param {string} addonFolder
 * @returns {boolean}
 */
function lostSystemSdl(addonFolder) {
  return process.platform !== 'win32' && !fs.existsSync(path.join(addonFolder, 'dist', LIBRARY));
}

module.exports = { linkSystemSdl, lostSystemSdl, sdlBuildVariables, standInFlags };
