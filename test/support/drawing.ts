import { afterAll, beforeAll, expect } from 'vitest';
import { GameWindow } from '../../src/app/game-window';
import type { WindowOptions } from '../../src/app/options';
import type { Graphics } from '../../src/graphics/graphics';
import { Image } from '../../src/image/image';

export const RENDERERS = ['gl', 'gles'] as const;

export const BLACK = [0, 0, 0];
export const WHITE = [255, 255, 255];
export const RED = [255, 0, 0];
export const GREEN = [0, 255, 0];
export const BLUE = [0, 0, 255];

/** Opens a real window for the tests of the enclosing `describe`. */
export function useWindow(options: WindowOptions) {
  let window: GameWindow;
  beforeAll(() => {
    window = new GameWindow({ width: 64, height: 64, pixelScale: 1, ...options });
  });
  afterAll(() => window?.dispose());
  return {
    get window() {
      return window;
    },
    get g() {
      return window.graphics;
    },
    /** Draws one frame and reads it back. */
    frame(draw: (g: Graphics) => void) {
      window.render(draw);
      const image = window.readPixels();
      expect(window.gpu.gl.getError()).toBe(0);
      return image;
    },
  };
}

export function rgbAt(image: Image, x: number, y: number) {
  const at = (y * image.width + x) * 4;
  return [...image.data.subarray(at, at + 3)];
}

/** An RGBA image with the CSS colour that `colorAt` gives each pixel. */
export function paint(width: number, height: number, colorAt: (x: number, y: number) => string) {
  const image = new Image(width, height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) image.setPixel(x, y, colorAt(x, y));
  return image;
}

/** A straight-alpha RGBA image laid over an opaque colour. */
export function flatten(image: Image, background: number[]) {
  const flat = image.clone();
  for (let at = 0; at < flat.data.length; at += 4) {
    const alpha = image.data[at + 3] / 255;
    if (alpha === 1) continue;
    for (let c = 0; c < 3; c++) {
      flat.data[at + c] = Math.round(image.data[at + c] * alpha + background[c] * (1 - alpha));
    }
    flat.data[at + 3] = 255;
  }
  return flat;
}

/** The largest difference in any channel of any pixel. */
export function largestDifference(a: Image, b: Image) {
  expect([a.width, a.height]).toEqual([b.width, b.height]);
  return a.data.reduce((most, value, at) => Math.max(most, Math.abs(value - b.data[at])), 0);
}

/** `[x, y, width, height]` around the pixels that are not black, or `undefined` for none. */
export function litBounds(image: Image) {
  let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
  for (let y = 0, at = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++, at += 4) {
      if (image.data[at] + image.data[at + 1] + image.data[at + 2] === 0) continue;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = y;
    }
  }
  return right < 0 ? undefined : [left, top, right - left + 1, bottom - top + 1];
}

/** Matches an InkframeError, for `toThrow`. */
export function failure(code: string, message: RegExp) {
  return expect.objectContaining({
    name: 'InkframeError',
    code,
    message: expect.stringMatching(message),
  });
}
