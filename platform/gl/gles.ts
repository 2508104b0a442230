import { join } from 'node:path';
import { addonModule } from '../addon-internals';
import { loadGles } from '../addons';
import { findAddon } from '../addons-location';
import { bindLibrary, type Pointer } from '../ffi';
import { Driver } from './driver';
import type { GlContext } from './gl';

interface NativeModule {
  /** The addon's own methods, under the JavaScript that imitates a browser's checks. */
  gl: { swap(): void };
  NativeWebGL: { cleanup(): void };
}

interface Egl {
  addressOf(name: string): Pointer;
  display(): Pointer;
  setSwapInterval(display: Pointer, interval: number): number;
}

/**
 * The addon exports ANGLE's EGL, and finds its own GL functions through it. Calling those directly
 * reaches all of them, and takes less time than the addon's methods do.
 */
export function bindEgl(binaries: string): Egl {
  const file = process.platform === 'win32' ? 'libEGL.dll' : 'webgl.node';
  return bindLibrary<Egl>(join(binaries, file), {
    addressOf: 'void * __stdcall eglGetProcAddress(const char *)',
    display: 'void * __stdcall eglGetCurrentDisplay()',
    setSwapInterval: 'int __stdcall eglSwapInterval(void *, int)',
  });
}

/** ANGLE destroys its GLX context while it is current, and the next context would die of that. */
function releaseGlxContext(): void {
  const glx = bindLibrary<{
    display(): Pointer;
    makeCurrent(display: Pointer, drawable: number, context: Pointer): number;
  }>('libGL.so.1', {
    display: 'void *glXGetCurrentDisplay()',
    makeCurrent: 'int glXMakeCurrent(void *, unsigned long, void *)',
  });
  const display = glx.display();
  if (display) glx.makeCurrent(display, 0, null);
}

/** On macOS this ANGLE gives its surface a pixel for each point, even on a Retina display. */
export function glesDrawsInPoints(): boolean {
  return process.platform === 'darwin';
}

/** Makes an OpenGL ES 2 context on a window, given by the SDL addon's `native` handles. */
export function createGles(
  window: unknown,
  width: number,
  height: number,
  vsync: boolean,
): GlContext {
  const create = loadGles() as (width: number, height: number, options: object) => object | null;
  const native = addonModule<NativeModule>(create, './src/javascript/native-gl');
  const egl = bindEgl(join(findAddon('gles') ?? '', 'dist'));
  const context = create(width, height, { window });
  if (!context) throw new Error('ANGLE found no driver to run on');
  egl.setSwapInterval(egl.display(), vsync ? 1 : 0);
  const driver = new Driver('gles', egl.addressOf);
  // Sizing a drawing buffer that a window does not have leaves an error behind.
  driver.calls.getError();
  return {
    driver,
    swap: () => native.gl.swap.call(context),
    dispose(): void {
      if (process.platform === 'linux') releaseGlxContext();
      // The addon never destroys a window's surface. Ending EGL does, while the window still exists.
      native.NativeWebGL.cleanup();
    },
  };
}
