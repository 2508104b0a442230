import { InkframeError, messageOf } from '../../core/errors';
import { checkContent, loadError } from '../../core/files';
import { MAX_FILE_PIXELS, MAX_SIDE } from '../limits';
import { outlineBmp } from './bmp';
import { outlineGif } from './gif';
import { outlineJpeg } from './jpeg/outline';
import { cutShort, type Outline, tagAt } from './outline';
import { outlinePng } from './png/outline';
import { looksLikeTga, outlineTga } from './tga';
import { outlineWebp } from './webp';

type Test = (bytes: Buffer) => boolean;

function startsWith(signature: RegExp): Test {
  return (bytes) => signature.test(tagAt(bytes, 0, 12));
}

const FORMATS: [name: string, matches: Test, read: (bytes: Buffer) => Outline][] = [
  ['PNG', startsWith(/^\x89PNG/), outlinePng],
  ['JPEG', startsWith(/^\xff\xd8/), outlineJpeg],
  ['BMP', startsWith(/^BM/), outlineBmp],
  ['WebP', startsWith(/^RIFF.{4}WEBP/s), outlineWebp],
  ['GIF', startsWith(/^GIF8[79]a/), outlineGif],
  ['TGA', looksLikeTga, outlineTga],
];

/** A file that is whole and of a bearable size, and so fit to decode. */
export interface ImageFile extends Outline {
  /** Such as `image "ship.png"`. */
  what: string;
  formatName: string;
}

/** Tells a file's format by its content, and checks its structure. It allocates no pixels. */
export function inspectImage(what: string, data: Uint8Array): ImageFile {
  checkContent(what, data);
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const format = FORMATS.find(([, matches]) => matches(bytes));
  if (!format) {
    throw loadError(
      what,
      'it is not a PNG, JPEG, BMP, WebP, GIF or TGA file. Save it as one of those.',
    );
  }
  const [formatName, , read] = format;
  try {
    const outline = read(bytes);
    checkClaim(what, bytes, outline);
    return { ...outline, what, formatName };
  } catch (cause) {
    throw undecodable({ what, formatName }, cause);
  }
}

function checkClaim(what: string, bytes: Buffer, { width, height, capacity, wide }: Outline): void {
  const size = `${width}×${height} pixels`;
  if (width <= 0 || height <= 0) throw new Error(`it claims ${size}`);
  const maxPixels = wide ? MAX_FILE_PIXELS / 2 : MAX_FILE_PIXELS;
  if (Math.max(width, height) > MAX_SIDE || width * height > maxPixels) {
    const limits = `${MAX_SIDE} on a side and ${maxPixels} in all`;
    const reason = `it claims ${size}, past the limit of ${limits}. Scale it down or split it.`;
    throw loadError(what, reason, 'limit-exceeded');
  }
  if (!(width * height <= capacity)) throw cutShort(bytes, `the ${size} that it claims`);
}

/** The error for a file whose structure or pixels are damaged. */
export function undecodable(
  { what, formatName }: Pick<ImageFile, 'what' | 'formatName'>,
  cause: unknown,
): InkframeError {
  if (cause instanceof InkframeError) return cause;
  const reason = `it is not a whole ${formatName} file: ${messageOf(cause)}. Replace it with a good copy.`;
  return loadError(what, reason, 'bad-data', cause);
}
