import { GL } from '../../platform/gl/gl';
import { InkframeError } from '../core/errors';
import { checkChoice } from '../core/validate';
import type { Gpu } from '../gpu/gpu';
import { type CanvasSource, WindowCanvas } from './canvas';
import { createContext } from './create-context';

const KINDS = ['webgl', 'webgl2'];

/** The standard contexts of one window, and the canvas that they share. */
export class WindowContexts {
  private readonly canvas: WindowCanvas;
  private readonly contexts = new Map<string, object>();

  constructor(
    private readonly gpu: Gpu,
    window: CanvasSource,
  ) {
    this.canvas = new WindowCanvas(window, (kind) => (this.has(kind) ? this.get(kind) : null));
    // The colours may be those of a frame that is under way.
    this.clear(GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT);
  }

  get(kind: string): object {
    if (!this.has(checkChoice('The kind of context', kind, KINDS))) {
      const message =
        "Cannot get a 'webgl2' context: it needs OpenGL 3.3, and this window has OpenGL ES 2. " +
        "Ask for 'webgl', or open the window with the renderer 'gl'.";
      throw new InkframeError('unsupported', message);
    }
    let context = this.contexts.get(kind);
    if (!context) {
      context = createContext(this.gpu, this.canvas, kind === 'webgl' ? 1 : 2);
      this.contexts.set(kind, context);
    }
    return context;
  }

  /** A browser clears the drawing buffer once it has shown it, and programs count on that. */
  clearDrawingBuffer(): void {
    this.clear(GL.COLOR_BUFFER_BIT | GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT);
  }

  private clear(mask: number): void {
    const { gpu } = this;
    if (gpu.target !== gpu.screen) return;
    const { gl } = gpu;
    gl.clearColor(0, 0, 0, 1);
    gl.clear(mask);
  }

  private has(kind: string): boolean {
    return !this.gpu.closed && (kind === 'webgl' || (kind === 'webgl2' && this.gpu.kind === 'gl'));
  }
}
