import { InkframeError } from '../core/errors';
import { describeValue } from '../core/validate';
import { cancelAnimationFrame, requestAnimationFrame } from './animation-frames';
import { createImageBitmap, HTMLImageElement, ImageBitmap } from './browser-images';
import { WebGL2RenderingContext, WebGLRenderingContext } from './create-context';
import { OBJECT_CLASSES, WebGLUniformLocation } from './handles';
import { localFetch } from './local-fetch';

class ProgressEvent extends Event {
  readonly lengthComputable: boolean;
  readonly loaded: number;
  readonly total: number;

  constructor(type: string, { lengthComputable = false, loaded = 0, total = 0 } = {}) {
    super(type);
    this.lengthComputable = lengthComputable;
    this.loaded = loaded;
    this.total = total;
  }
}

function createElement(tag: string): HTMLImageElement {
  if (tag === 'img') return new HTMLImageElement();
  const advice = tag === 'canvas' ? " Give the library gl.canvas, or an Image's pixels." : '';
  const message = `Cannot create the element ${describeValue(tag)}: there is only "img".${advice}`;
  throw new InkframeError('unsupported', message);
}

let isInstalled = false;

/**
 * Defines the globals that the loaders of three.js and its like need, where Node lacks them, and
 * lets `fetch` read local files. There is no `window` among them, so packages still see Node.
 *
 * @example
 * installBrowserGlobals();
 * const model = await new GLTFLoader().loadAsync('assets/fox.glb');
 */
export function installBrowserGlobals(): void {
  if (isInstalled) return;
  isInstalled = true;
  const globals = {
    self: globalThis,
    document: { createElement, createElementNS: (_: string, tag: string) => createElement(tag) },
    requestAnimationFrame,
    cancelAnimationFrame,
    ProgressEvent,
    createImageBitmap,
    ImageBitmap,
    HTMLImageElement,
    Image: HTMLImageElement,
    WebGLRenderingContext,
    WebGL2RenderingContext,
    WebGLUniformLocation,
    ...Object.fromEntries(Object.values(OBJECT_CLASSES).map((Class) => [Class.name, Class])),
  };
  const missing = Object.entries(globals).filter(([name]) => !(name in globalThis));
  Object.assign(globalThis, Object.fromEntries(missing), localFetch());
}
