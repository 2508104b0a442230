import { crc32, deflateSync } from 'node:zlib';
import type { RgbaPixels } from '../outline';
import { ABOVE } from './filters';
import { RGBA } from './pixels';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
/** Higher levels take several times as long, to save a few parts in a hundred. */
const DEFLATE_LEVEL = 4;

/** Writes 8-bit RGBA, with each row as its difference from the one above. */
export function encodePng({ width, height, data }: RgbaPixels): Uint8Array {
  const rowBytes = width * 4;
  const filtered = new Uint8Array(height * (1 + rowBytes));
  filtered.set(data.subarray(0, rowBytes), 1);
  for (let from = rowBytes, to = 1 + rowBytes; from < data.length;) {
    filtered[to++] = ABOVE;
    for (let i = 0; i < rowBytes; i++, from++) filtered[to++] = data[from] - data[from - rowBytes];
  }
  const header = Buffer.concat([bigEndian(width), bigEndian(height), Buffer.of(8, RGBA, 0, 0, 0)]);
  return Buffer.concat([
    SIGNATURE,
    ...chunk('IHDR', header),
    ...chunk('IDAT', deflateSync(filtered, { level: DEFLATE_LEVEL })),
    ...chunk('IEND', Buffer.alloc(0)),
  ]);
}

function chunk(name: string, content: Buffer): Buffer[] {
  const named = Buffer.concat([Buffer.from(name), content]);
  return [bigEndian(content.length), named, bigEndian(crc32(named))];
}

function bigEndian(value: number): Buffer {
  return Buffer.of(value >>> 24, value >>> 16, value >>> 8, value);
}
