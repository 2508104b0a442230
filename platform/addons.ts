import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InkframeError, messageOf } from '../src/core/errors';
import { ADDONS, IS_PACKED, findAddon, type AddonId } from './addons-location';

/** @internal */
export type Sdl = typeof import('@kmamal/sdl');
/** @internal */
export type CreateGles = (width: number, height: number, options: object) => object | null;

let sdl: Sdl | undefined;
let createGles: CreateGles | undefined;

/**
 * Loads the SDL addon, which also initialises SDL.
 * @internal
 */
export function loadSdl(): Sdl {
  return (sdl ??= load('sdl', 'src/javascript/index.js') as Sdl);
}

/**
 * Loads the OpenGL ES addon and returns its `createGl`.
 * @internal
 */
export function loadGles(): CreateGles {
  return (createGles ??= load('gles', 'index.js') as CreateGles);
}

/**
 * The SDL library that the addon is linked to. A prebuilt addon carries its own, and setup links
 * the system's next to one that it builds, so both lie in `dist/`.
 * @internal
 */
export function sdlLibraryPath(): string {
  const dist = join(locate('sdl'), 'dist');
  const library = readdirSync(dist).find((file) =>
    /^(SDL2\.dll|libSDL2-2\.0\.so\.0|libSDL2-2\.0\.0\.dylib)$/.test(file),
  );
  if (library === undefined) throw unusable('sdl', `"${dist}" holds no SDL library`);
  return join(dist, library);
}

function locate(id: AddonId): string {
  const folder = findAddon(id);
  if (folder !== undefined) return folder;
  const command = `npx inkframe setup${id === 'gles' ? ' --renderer gles' : ''}`;
  const reason = IS_PACKED
    ? 'this copy of the game does not include it'
    : `it is not built yet. Run "${command}"`;
  throw new InkframeError('setup-required', `Cannot load the ${ADDONS[id].title}: ${reason}.`);
}

function load(id: AddonId, entry: string): unknown {
  const file = join(locate(id), entry);
  try {
    return require(file);
  } catch (cause) {
    // Anything else comes from the addon's own start-up, which building again would not mend.
    const { code } = cause as NodeJS.ErrnoException;
    if (code !== 'ERR_DLOPEN_FAILED' && code !== 'MODULE_NOT_FOUND') throw cause;
    throw unusable(id, messageOf(cause).split('\n')[0], cause);
  }
}

function unusable(id: AddonId, reason: string, cause?: unknown): InkframeError {
  const remedy = IS_PACKED ? 'Unpack the whole game again' : 'Run "npx inkframe setup --rebuild"';
  return new InkframeError(
    'setup-required',
    `Cannot load the ${ADDONS[id].title}: ${reason}. ${remedy}.`,
    { cause },
  );
}
