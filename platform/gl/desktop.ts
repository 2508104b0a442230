import { Driver } from './driver';
import type { GlContext } from './gl';
import { sdlLibrary } from '../sdl/library';

/** Values of `SDL_GLattr`. */
const Attribute = {
  red: 0,
  green: 1,
  blue: 2,
  depth: 6,
  stencil: 7,
  majorVersion: 17,
  minorVersion: 18,
  flags: 20,
  profile: 21,
} as const;
const CORE_PROFILE = 1;
/** macOS gives a core context only with this flag. */
const FORWARD_COMPATIBLE = 2;

/** Chooses the pixel format and version. SDL reads them when the next window is made. */
export function requestDesktopGl(): void {
  const sdl = sdlLibrary();
  sdl.glSetAttribute(Attribute.red, 8);
  sdl.glSetAttribute(Attribute.green, 8);
  sdl.glSetAttribute(Attribute.blue, 8);
  sdl.glSetAttribute(Attribute.depth, 24);
  sdl.glSetAttribute(Attribute.stencil, 8);
  sdl.glSetAttribute(Attribute.majorVersion, 3);
  sdl.glSetAttribute(Attribute.minorVersion, 3);
  sdl.glSetAttribute(Attribute.profile, CORE_PROFILE);
  sdl.glSetAttribute(Attribute.flags, FORWARD_COMPATIBLE);
}

/** Makes an OpenGL 3.3 core context on a window that was made after {@link requestDesktopGl}. */
export function createDesktopGl(windowId: number, vsync: boolean): GlContext {
  const sdl = sdlLibrary();
  const window = sdl.getWindowFromId(windowId);
  const context = sdl.glCreateContext(window);
  try {
    if (!context) throw new Error(sdl.getError());
    // A driver may refuse this. The frame cap then sets the pace.
    sdl.glSetSwapInterval(vsync ? 1 : 0);
    return {
      driver: new Driver('gl', sdl.glGetProcAddress),
      swap: () => sdl.glSwapWindow(window),
      dispose: () => sdl.glDeleteContext(context),
    };
  } catch (error) {
    if (context) sdl.glDeleteContext(context);
    throw error;
  } finally {
    // The addon takes an error that is left standing for one of its own.
    sdl.clearError();
  }
}
