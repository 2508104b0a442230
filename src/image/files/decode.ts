import {
  copyAsRgba,
  decodeRaw,
  isRgba8,
  type RawPixels,
  type RgbaPixels,
} from '../../../platform/codecs/image';
import { type ImageFile, undecodable } from './inspect';

const PIXELS_PER_STEP = 1 << 17;

/** Work that pauses often enough to be spread over frames. */
type Steps<T> = Generator<undefined, T, unknown>;

/** Decodes a file at once. */
export function decodeFile(file: ImageFile): RgbaPixels {
  try {
    const steps = finishDecoding(file, decodeRaw(file.bytes));
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  } catch (cause) {
    throw undecodable(file, cause);
  }
}

/** Turns the codec's output into the upright RGBA that a viewer would show. */
export function* finishDecoding(file: ImageFile, raw: RawPixels): Steps<RgbaPixels> {
  const { width, height } = raw;
  const count = width * height;
  let data = raw.samples;
  if (!isRgba8(raw)) {
    data = new Uint8Array(count * 4);
    for (let start = 0; start < count; start += PIXELS_PER_STEP) {
      copyAsRgba(raw, data, start, start + PIXELS_PER_STEP);
      yield;
    }
  } else if (file.alphaMayBePadding) yield* revealIfInvisible(data);
  const { orientation = 1 } = file;
  return orientation === 1
    ? { width, height, data }
    : yield* orient(width, height, data, orientation);
}

function* revealIfInvisible(data: Uint8Array): Steps<void> {
  for (let at = 3; at < data.length; at += 4) {
    if (data[at] !== 0) return;
    if ((at >> 2) % PIXELS_PER_STEP === 0) yield;
  }
  for (let at = 3; at < data.length; at += 4) {
    data[at] = 255;
    if ((at >> 2) % PIXELS_PER_STEP === 0) yield;
  }
}

function* orient(
  storedWidth: number,
  storedHeight: number,
  stored: Uint8Array,
  orientation: number,
): Steps<RgbaPixels> {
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
  const rowsPerStep = Math.ceil(PIXELS_PER_STEP / width);
  const data = new Uint8Array(stored.length);
  const source = new DataView(stored.buffer, stored.byteOffset, stored.length);
  const target = new DataView(data.buffer);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, from = origin + y * stepY; x < width; x++, from += stepX, to += 4) {
      target.setInt32(to, source.getInt32(from * 4, true), true);
    }
    if (y % rowsPerStep === 0) yield;
  }
  return { width, height, data };
}
