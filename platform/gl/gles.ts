import { join } from 'node:path';
import { addonModule } from '../addon-internals';
import { loadGles } from '../addons';
import { findAddon } from '../addons-location';
import { bindLibrary, type Pointer } from '../ffi';
import type { Gl, GlContext } from './gl';
import { PLAIN_CALLS, type PlainGlCalls } from './plain-calls';

type NativeMethod = (...values: unknown[]) => unknown;

interface NativeModule {
  /** The addon's own methods, under the JavaScript that imitates a browser's checks. */
  gl: Record<string, NativeMethod>;
  NativeWebGL: { cleanup(): void };
}

/** The calls that the addon has under the same name and with the same parameters. */
// prettier-ignore
const DIRECT_CALLS = [
  'getError', 'getParameter', 'drawElements', 'readPixels', 'createBuffer', 'bindBuffer',
  'enableVertexAttribArray', 'vertexAttribPointer', 'createTexture', 'deleteTexture', 'bindTexture',
  'texImage2D', 'texSubImage2D', 'createShader', 'deleteShader', 'shaderSource', 'compileShader',
  'getShaderParameter', 'getShaderInfoLog', 'createProgram', 'deleteProgram', 'attachShader',
  'bindAttribLocation', 'linkProgram', 'getProgramParameter', 'getProgramInfoLog', 'useProgram',
  'getUniformLocation', 'isEnabled', 'clearDepth', 'drawArrays', 'bufferSubData', 'deleteBuffer',
  'createFramebuffer', 'deleteFramebuffer', 'bindFramebuffer', 'checkFramebufferStatus',
  'framebufferTexture2D', 'framebufferRenderbuffer', 'createRenderbuffer', 'deleteRenderbuffer',
  'bindRenderbuffer', 'disableVertexAttribArray', 'getAttribLocation', 'uniformMatrix2fv',
  'uniformMatrix3fv', 'uniformMatrix4fv', 'getActiveUniform', 'getActiveAttrib',
] as const;

const MAX_CACHED_VIEWS = 64;

/**
 * Binds {@link Gl} straight to the native methods. The JavaScript above them reads every index of
 * every draw call, and ANGLE makes the same checks again.
 */
function bindGles(context: object, methods: NativeModule['gl']): Gl {
  const bind = <F>(name: string): F => methods[name].bind(context) as F;
  const names = [...DIRECT_CALLS, ...Object.keys(PLAIN_CALLS)];
  const direct = Object.fromEntries(names.map((name) => [name, bind(name)]));
  const bufferData = bind<NativeMethod>('bufferData');
  // The addon takes no length, and a steady scene asks for the same few views in every frame.
  const views = new Map<number, Uint8Array>();
  let viewed: Uint8Array | undefined;

  function startOf(data: Uint8Array, length: number): Uint8Array {
    if (length === data.length) return data;
    if (data !== viewed || views.size > MAX_CACHED_VIEWS) views.clear();
    viewed = data;
    let view = views.get(length);
    if (!view) views.set(length, (view = data.subarray(0, length)));
    return view;
  }

  return {
    ...(direct as Pick<Gl, (typeof DIRECT_CALLS)[number] | keyof PlainGlCalls>),
    getVector: bind('getParameter'),
    getFloat: bind('getParameter'),
    bufferData: (target, data, usage, length) => bufferData(target, startOf(data, length), usage),
    createVertexArray: bind('createVertexArrayOES'),
    deleteVertexArray: bind('deleteVertexArrayOES'),
    bindVertexArray: bind('bindVertexArrayOES'),
  };
}

/** The addon has no call for this, but it exports ANGLE's. */
function setSwapInterval(interval: number): void {
  const file = process.platform === 'win32' ? 'libEGL.dll' : 'webgl.node';
  try {
    const egl = bindLibrary<{
      display(): Pointer;
      set(display: Pointer, interval: number): number;
    }>(join(findAddon('gles') ?? '', 'dist', file), {
      display: 'void * __stdcall eglGetCurrentDisplay()',
      set: 'int __stdcall eglSwapInterval(void *, int)',
    });
    egl.set(egl.display(), interval);
  } catch {
    // A build that hides the symbols keeps EGL's default, which is to wait for the display.
  }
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
  const context = create(width, height, { window });
  if (!context) throw new Error('ANGLE found no driver to run on');
  setSwapInterval(vsync ? 1 : 0);
  const gl = bindGles(context, native.gl);
  // Sizing a drawing buffer that a window does not have leaves an error behind.
  gl.getError();
  return {
    kind: 'gles',
    gl,
    swap: () => void native.gl.swap.call(context),
    dispose(): void {
      if (process.platform === 'linux') releaseGlxContext();
      // The addon never destroys a window's surface. Ending EGL does, while the window still exists.
      native.NativeWebGL.cleanup();
    },
  };
}
