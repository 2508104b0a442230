import { tagAt } from './outline';

const ORIENTATION_TAG = 0x112;
const ENTRY_BYTES = 12;

/** The orientation in a block of EXIF data. A damaged block is no reason to refuse a picture. */
export function exifOrientation(block: Buffer): number | undefined {
  const tiff = tagAt(block, 0) === 'Exif' ? block.subarray(6) : block;
  const order = tagAt(tiff, 0, 2);
  if (tiff.length < 8 || (order !== 'II' && order !== 'MM')) return undefined;
  const little = order === 'II';
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const first = view.getUint32(4, little) + 2;
  if (first > tiff.length) return undefined;
  const end = Math.min(tiff.length, first + view.getUint16(first - 2, little) * ENTRY_BYTES);
  for (let at = first; at + ENTRY_BYTES <= end; at += ENTRY_BYTES) {
    if (view.getUint16(at, little) !== ORIENTATION_TAG) continue;
    const orientation = view.getUint16(at + 8, little);
    return orientation >= 1 && orientation <= 8 ? orientation : undefined;
  }
  return undefined;
}
