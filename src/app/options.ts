import { MAX_WINDOW_SIDE } from '../../platform/sdl/window';
import { type Color, toRgba } from '../core/color';
import type { Position } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkNumber,
  checkSize,
  checkString,
  invalid,
} from '../core/validate';
import type { Image } from '../image/image';
import type { MetadataOptions } from './metadata';

const DEFAULT_SAMPLES = 4;
const MAX_SAMPLES = 16;
/** X11 keeps a coordinate in 16 bits. */
const MAX_COORDINATE = 32767;

/** How a window looks and draws. */
export interface WindowOptions {
  /** Default: the name of the game, or `'Inkframe'` for a bare `GameWindow`. */
  title?: string;
  /** In logical pixels. Default: 800. */
  width?: number;
  /** In logical pixels. Default: 600. */
  height?: number;
  /** Of the top left corner, in the desktop's coordinates. Default: the middle of the display. */
  position?: Position;
  /** An image or the path of one. Default: `inkframe.icon` of the game's package.json. */
  icon?: Image | string;
  /** Smooths the edges of shapes, with this many samples or 4 for `true`. Desktop OpenGL only. */
  multisample?: boolean | number;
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

/** @internal */
export const WINDOW_OPTIONS = new OptionNames<WindowOptions>('new GameWindow()', {
  title: true,
  width: true,
  height: true,
  position: true,
  icon: true,
  multisample: true,
  resizable: true,
  fullscreen: true,
  clearColor: true,
  vsync: true,
  pixelScale: true,
  renderer: true,
});

/** Options of an `Application`. */
export interface ApplicationOptions extends WindowOptions, MetadataOptions {
  /** The most frames in a second, or 0 for no cap. Default: the display's refresh rate. */
  fps?: number;
  /** Turns on the deterministic loop: `fixedUpdate` is called once for each so many seconds. */
  fixedStep?: number;
  /** Keeps frames coming while the window is minimised. Default: `false`. */
  runInBackground?: boolean;
  /** Shows an uncaught error in the window. Default: when a person has started it in a terminal. */
  errorScreen?: boolean;
}

/** @internal */
export const APPLICATION_OPTIONS = new OptionNames<ApplicationOptions>(
  'new Application()',
  {
    ...WINDOW_OPTIONS.names,
    fps: true,
    fixedStep: true,
    runInBackground: true,
    errorScreen: true,
    assetDirectory: true,
    saveDirectory: true,
    name: true,
    appId: true,
    version: true,
    creator: true,
    organization: true,
    copyright: true,
    url: true,
  },
  { background: 'Did you mean "clearColor"?', backgroundColor: 'Did you mean "clearColor"?' },
);

/** The options of the loop, checked. */
export type LoopSettings = Pick<ApplicationOptions, 'fps' | 'runInBackground' | 'errorScreen'>;

type OptionalSetting = 'pixelScale' | 'position' | 'icon';

/** Window options that are checked, and have their defaults. */
export type WindowSettings = Required<Omit<WindowOptions, OptionalSetting>> &
  Pick<WindowOptions, OptionalSetting> & { multisample: number };

export function checkFlag(name: string, value: boolean): boolean {
  return checkBoolean(`The ${name} option`, value);
}

export function checkPosition(position: Position): Position {
  const what = 'of the position of the window';
  return {
    x: Math.round(checkNumber(`The x ${what}`, position?.x, -MAX_COORDINATE, MAX_COORDINATE)),
    y: Math.round(checkNumber(`The y ${what}`, position?.y, -MAX_COORDINATE, MAX_COORDINATE)),
  };
}

function toSamples(multisample: boolean | number): number {
  if (typeof multisample === 'boolean') return multisample ? DEFAULT_SAMPLES : 0;
  return checkInteger('The multisample option', multisample, 0, MAX_SAMPLES);
}

export function checkSide(name: string, value: number): number {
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
    position: options.position === undefined ? undefined : checkPosition(options.position),
    icon: options.icon,
    multisample: toSamples(options.multisample ?? false),
    resizable: checkFlag('resizable', options.resizable ?? true),
    fullscreen: checkFlag('fullscreen', options.fullscreen ?? false),
    clearColor: [...toRgba(options.clearColor ?? 'black')],
    vsync: checkFlag('vsync', options.vsync ?? true),
    pixelScale,
    renderer: checkChoice('The renderer option', renderer, ['auto', 'gl', 'gles']),
  };
}

export function toLoopSettings(options: ApplicationOptions): LoopSettings {
  const { fps, runInBackground = false, errorScreen } = options;
  return {
    fps: checkFps(fps),
    runInBackground: checkFlag('runInBackground', runInBackground),
    errorScreen: errorScreen === undefined ? undefined : checkFlag('errorScreen', errorScreen),
  };
}

export function checkFps(fps: number | undefined): number | undefined {
  if (fps === undefined || fps === 0 || (Number.isFinite(fps) && fps >= 1)) return fps;
  throw invalid('The fps option', 'a number of 1 or more, or 0 for no cap', fps);
}
