import { exifOrientation } from './exif';
import { cutShort, need, type Outline, tagAt } from './outline';

const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
const APP1 = 0xe1;
/** A block of 8×8 pixels takes at least one bit. */
const MOST_PIXELS_PER_BYTE = 8 * 64;
/** Each scan is a pass over the whole picture. Encoders write about ten. */
const MAX_SCANS = 100;

function isFrameHeader(marker: number): boolean {
  return marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
}

/** Padding, an escaped byte of a scan, or a restart: none has a length. */
function standsAlone(marker: number): boolean {
  return marker <= 1 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd8);
}

/** Walks to the end marker, because the codec would pad a file that is cut short with grey. */
export function outlineJpeg(bytes: Buffer): Outline {
  let frame: Buffer | undefined;
  let orientation: number | undefined;
  let scans = 0;
  let at = 2;
  let segmentBytes = 0;
  for (;;) {
    at = bytes.indexOf(0xff, at) + 1;
    if (at === 0 || at === bytes.length) throw cutShort(bytes, scans ? 'the pixels' : 'the header');
    const marker = bytes[at];
    if (marker === END_OF_IMAGE) break;
    if (standsAlone(marker)) continue;
    need(bytes, at + 3, 'a segment');
    const length = bytes.readUInt16BE(at + 1);
    need(bytes, at + 1 + length, 'a segment');
    const content = bytes.subarray(at + 3, at + 1 + length);
    if (isFrameHeader(marker)) {
      if (frame) throw new Error(`it has a second frame header at byte ${at - 1}`);
      frame = content;
    } else if (marker === APP1 && tagAt(content, 0) === 'Exif') {
      orientation ??= exifOrientation(content);
    } else if (marker === START_OF_SCAN && ++scans > MAX_SCANS) {
      throw new Error(`it has more than ${MAX_SCANS} scans`);
    }
    at += 1 + length;
    segmentBytes += length;
  }
  if (!frame || frame.length < 6 || scans === 0) throw new Error('it holds no picture');
  return {
    bytes,
    width: frame.readUInt16BE(3),
    height: frame.readUInt16BE(1),
    capacity: (at - segmentBytes) * MOST_PIXELS_PER_BYTE,
    orientation,
  };
}
