import { decodeRaw, decodeRawAsync, type RawPixels } from '../../platform/codecs/image';
import { finishDecoding } from '../image/files/decode';
import { inspectImage, undecodable } from '../image/files/inspect';
import { Image } from '../image/image';
import type { Loading, Work } from './loading';

/** Decodes a picture off the main thread, then makes it upright RGBA a little at a time. */
export function* decodeInSteps(what: string, bytes: Uint8Array): Loading<Image> {
  const file = inspectImage(what, bytes);
  try {
    const work: Work<RawPixels> = {
      sync: () => decodeRaw(file.bytes),
      async: () => decodeRawAsync(file.bytes),
    };
    const { width, height, data } = yield* finishDecoding(file, (yield work) as RawPixels);
    return new Image(width, height, { data });
  } catch (cause) {
    throw undecodable(file, cause);
  }
}
