import { decodeJpeg } from '../../../../platform/codecs/jpeg';
import { exifOrientation } from '../exif';
import { type Outline, tagAt } from '../outline';
import { withHuffmanCoding } from './arithmetic';
import { isFrameHeader, MARKERS, type Segment, segmentsOf } from './segments';

/** With Huffman coding, a block of 8×8 pixels takes at least one bit. */
const MOST_PIXELS_PER_BYTE = 8 * 64;
/** Each scan is a pass over the whole picture. Encoders write about ten. */
const MAX_SCANS = 100;

/** Walks to the end marker, because the codec would pad a file that is cut short with grey. */
export function outlineJpeg(bytes: Buffer): Outline {
  let frame: Segment | undefined;
  let orientation: number | undefined;
  let scans = 0;
  let scanBytes = bytes.length;
  for (const segment of segmentsOf(bytes)) {
    const { marker, content, end } = segment;
    if (isFrameHeader(marker)) {
      if (frame)
        throw new Error(`it has a second frame header at byte ${end - content.length - 4}`);
      frame = segment;
    } else if (marker === MARKERS.exif && tagAt(content, 0) === 'Exif') {
      orientation ??= exifOrientation(content);
    } else if (marker === MARKERS.scan && ++scans > MAX_SCANS) {
      throw new Error(`it has more than ${MAX_SCANS} scans`);
    }
    scanBytes -= content.length;
  }
  if (!frame || frame.content.length < 6 || scans === 0) throw new Error('it holds no picture');
  const { marker, content } = frame;
  const [height, width, components] = [
    content.readUInt16BE(1),
    content.readUInt16BE(3),
    content[5],
  ];
  const arithmetic =
    marker === MARKERS.arithmeticFrame || marker === MARKERS.progressiveArithmeticFrame;
  return {
    width,
    height,
    capacity: arithmetic ? Infinity : scanBytes * MOST_PIXELS_PER_BYTE,
    orientation,
    decode() {
      const file = arithmetic ? withHuffmanCoding(bytes) : bytes;
      if (components === 4) return inksToRgba(decodeJpeg(file, width, height, 'cmyk'));
      return decodeJpeg(file, width, height, 'rgba');
    },
  };
}

/** Files store each ink inverted, as the share of light that it lets through. */
function inksToRgba(data: Uint8Array): Uint8Array {
  for (let at = 0; at < data.length; at += 4) {
    const light = data[at + 3] / 255;
    for (let i = at; i < at + 3; i++) data[i] = data[i] * light + 0.5;
    data[at + 3] = 255;
  }
  return data;
}
