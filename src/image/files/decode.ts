import { loadError } from '../../core/files';
import { MAX_FILE_PIXELS, MAX_FRAMES } from '../limits';
import { type Patch, play, secondsOf } from './animation';
import { type ImageFile, undecodable } from './inspect';
import type { RgbaPixels } from './outline';

/** Decodes a file to the upright RGBA that a viewer would show. The pixels own their buffer. */
export function decodeFile(file: ImageFile, palette?: Uint8Array): RgbaPixels {
  try {
    const data = file.decode(palette);
    if (data.length !== file.width * file.height * 4) throw new Error('it has two sizes');
    if (file.alphaMayBePadding) revealIfInvisible(data);
    return upright(file, data);
  } catch (cause) {
    throw undecodable(file, cause);
  }
}

/** Decodes each frame of an animation, or the one picture of any other file. */
export function decodeFrames(file: ImageFile): (RgbaPixels & { duration: number })[] {
  try {
    const patches = listPatches(file);
    if (patches.length === 0) return [{ ...decodeFile(file), duration: 0 }];
    return Array.from(play(file, patches), (canvas, i) => ({
      ...upright(file, canvas.slice()),
      duration: patches.length > 1 ? secondsOf(patches[i]) : 0,
    }));
  } catch (cause) {
    throw undecodable(file, cause);
  }
}

function listPatches(file: ImageFile): Patch[] {
  const patches: Patch[] = [];
  let pixels = 0;
  for (const patch of file.patches?.() ?? []) {
    pixels += Math.max(file.width * file.height, patch.width * patch.height);
    if (patches.push(patch) > MAX_FRAMES || pixels > MAX_FILE_PIXELS) {
      const limits = `${MAX_FRAMES} frames and ${MAX_FILE_PIXELS} pixels in all`;
      const reason = `its animation is past the limit of ${limits}. Scale it down or split it.`;
      throw loadError(file.what, reason, 'limit-exceeded');
    }
  }
  return patches;
}

function revealIfInvisible(data: Uint8Array): void {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 0) return;
  for (let at = 3; at < data.length; at += 4) data[at] = 255;
}

function upright(file: ImageFile, stored: Uint8Array): RgbaPixels {
  const { width: storedWidth, height: storedHeight, orientation = 1 } = file;
  if (orientation === 1) return { width: storedWidth, height: storedHeight, data: stored };
  const fromRight = [2, 3, 7, 8].includes(orientation);
  const fromBottom = [3, 4, 6, 7].includes(orientation);
  const origin =
    (fromRight ? storedWidth - 1 : 0) + (fromBottom ? storedHeight - 1 : 0) * storedWidth;
  const across = fromRight ? -1 : 1;
  const down = fromBottom ? -storedWidth : storedWidth;
  const [width, height, stepX, stepY] =
    orientation >= 5
      ? [storedHeight, storedWidth, down, across]
      : [storedWidth, storedHeight, across, down];
  const source = new Int32Array(stored.buffer);
  const target = new Int32Array(source.length);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, from = origin + y * stepY; x < width; x++, from += stepX) {
      target[to++] = source[from];
    }
  }
  return { width, height, data: new Uint8Array(target.buffer) };
}
