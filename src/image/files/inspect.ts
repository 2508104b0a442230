import { InkframeError, messageOf } from '../../core/errors';
import { checkContent, loadError } from '../../core/files';
import { MAX_SIDE } from '../limits';
import { outlineBmp } from './bmp';
import { outlineJpeg } from './jpeg';
import { cutShort, type Outline, tagAt } from './outline';
import { outlinePng } from './png';
import { outlineWebp } from './webp';

/** The codec allocates at most 512 MB for a picture, which is this many pixels of RGBA. */
const MAX_FILE_PIXELS = 16384 * 8192;

const FORMATS: [name: string, signature: RegExp, read: (bytes: Buffer) => Outline][] = [
  ['PNG', /^\x89PNG/, outlinePng],
  ['JPEG', /^\xff\xd8/, outlineJpeg],
  ['BMP', /^BM/, outlineBmp],
  ['WebP', /^RIFF.{4}WEBP/s, outlineWebp],
];

/** A file that is whole and of a bearable size, and so fit to hand to the codec. */
export interface ImageFile extends Outline {
  /** Such as `image "ship.png"`. */
  what: string;
  formatName: string;
}

/** Tells a file's format by its content, and checks its structure. It allocates no pixels. */
export function inspectImage(what: string, data: Uint8Array): ImageFile {
  checkContent(what, data);
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const format = FORMATS.find(([, signature]) => signature.test(tagAt(bytes, 0, 12)));
  if (!format) {
    throw loadError(what, 'it is not a PNG, JPEG, BMP or WebP file. Save it as one of those.');
  }
  const [formatName, , read] = format;
  try {
    const outline = read(bytes);
    checkClaim(what, outline);
    return { ...outline, what, formatName };
  } catch (cause) {
    throw undecodable({ what, formatName }, cause);
  }
}

function checkClaim(what: string, { width, height, capacity, wide, bytes }: Outline): void {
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
