import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import { Driver } from './driver';
import { GL } from './constants';
import { bindEgl } from './gles';

/** A context that the user made with the OpenGL ES addon. */
export interface OwnContext {
  /** Passes the addon's JavaScript by, whose record of the state stays true if the state is put back. */
  readonly driver: Driver;
  /** Returns false once the context is destroyed. */
  makeCurrent(): boolean;
}

/** The `dist` of the copy of the addon that made a context, which need not be Inkframe's copy. */
function binariesOf(context: object): string | undefined {
  for (const [file, module] of Object.entries(createRequire(__filename).cache)) {
    if (basename(file) !== 'webgl.node') continue;
    const native = (module?.exports as { WebGLRenderingContext?: unknown }).WebGLRenderingContext;
    if (typeof native === 'function' && context instanceof native) return dirname(file);
  }
  return undefined;
}

/** Reaches the driver under a live context of the addon's. Anything else gives nothing. */
export function adoptContext(context: object): OwnContext | undefined {
  const binaries = binariesOf(context);
  const makeCurrent = (): boolean => {
    try {
      // Each of the addon's native methods makes its context current, or throws.
      (context as { isEnabled(capability: number): boolean }).isEnabled(GL.BLEND);
      return true;
    } catch {
      return false;
    }
  };
  if (binaries === undefined || !makeCurrent()) return undefined;
  return { driver: new Driver('gles', bindEgl(binaries).addressOf), makeCurrent };
}
