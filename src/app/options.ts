import { MAX_WINDOW_SIDE } from '../../platform/window';
import { type Color, toRgba } from '../core/color';
import {
  checkChoice,
  checkInteger,
  checkNumber,
  checkSize,
  checkString,
  invalid,
} from '../core/validate';
import type { MetadataOptions } from './metadata';

/** How a window looks and draws. */
export interface WindowOptions {
  /** Default: `'Inkframe'`. */
  title?: string;
  /** In logical pixels. Default: 800. */
  width?: number;
  /** In logical pixels. Default: 600. */
  height?: number;
  /** Default: `true`. */
  resizable?: boolean;
  /** Fills the display, at the desktop's resolution. Default: `false`. */
  fullscreen?: boolean;
  /** What each frame starts as. A window is opaque, so alpha is ignored. Default: black. */
  clearColor?: Color;
  /** Waits for the display before showing a frame, where the driver can. Default: `true`. */
  vsync?: boolean;
  /** Device pixels to a logical pixel, from 0.25 to 8. Default: what the desktop asks for. */
  pixelScale?: number;
  /** Desktop OpenGL 3.3, OpenGL ES 2, or whichever works. Default: `'auto'`. */
  renderer?: 'auto' | 'gl' | 'gles';
}

/** Options of an `Application`. */
export interface ApplicationOptions extends WindowOptions, MetadataOptions {
  /** The most frames in a second, or 0 for no cap. Default: the display's refresh rate. */
  fps?: number;
}

/** Window options that are checked, and have their defaults. */
export type WindowSettings = Required<Omit<WindowOptions, 'pixelScale'>> &
  Pick<WindowOptions, 'pixelScale'>;

function checkFlag(name: string, value: boolean): boolean {
  if (typeof value !== 'boolean') throw invalid(`The ${name} option`, 'true or false', value);
  return value;
}

function checkSide(name: string, value: number): number {
  const what = `The ${name} of the window`;
  return checkInteger(what, checkSize(what, value, MAX_WINDOW_SIDE));
}

export function toWindowSettings(options: WindowOptions): WindowSettings {
  if (typeof options !== 'object' || options === null) {
    throw invalid('The options', 'an object such as { title, width, height }', options);
  }
  const { pixelScale, renderer = 'auto' } = options;
  if (pixelScale !== undefined) checkNumber('The pixelScale option', pixelScale, 0.25, 8);
  return {
    title: checkString('The title of the window', options.title ?? 'Inkframe'),
    width: checkSide('width', options.width ?? 800),
    height: checkSide('height', options.height ?? 600),
    resizable: checkFlag('resizable', options.resizable ?? true),
    fullscreen: checkFlag('fullscreen', options.fullscreen ?? false),
    clearColor: [...toRgba(options.clearColor ?? 'black')],
    vsync: checkFlag('vsync', options.vsync ?? true),
    pixelScale,
    renderer: checkChoice('The renderer option', renderer, ['auto', 'gl', 'gles']),
  };
}

export function checkFps(fps: number | undefined): number | undefined {
  if (fps === undefined || fps === 0 || (Number.isFinite(fps) && fps >= 1)) return fps;
  throw invalid('The fps option', 'a number of 1 or more, or 0 for no cap', fps);
}
