import type { RgbaPixels } from '../outline';
import { createComponents } from './coefficients';
import { writeScan } from './huffman';
import { MARKERS, writeJpeg, writeSegment } from './segments';

/** The share of the standard's example steps that libjpeg calls quality 90. */
const COARSENESS = 0.2;

// prettier-ignore
const LUMA_STEPS = [
  16, 11, 10, 16,  24,  40,  51,  61,
  12, 12, 14, 19,  26,  58,  60,  55,
  14, 13, 16, 24,  40,  57,  69,  56,
  14, 17, 22, 29,  51,  87,  80,  62,
  18, 22, 37, 56,  68, 109, 103,  77,
  24, 35, 55, 64,  81, 104, 113,  92,
  49, 64, 78, 87, 103, 121, 120, 101,
  72, 92, 95, 98, 112, 100, 103,  99,
];

/** The steps that are left out are 99. */
// prettier-ignore
const CHROMA_STEPS = [
  17, 18, 24, 47, 99, 99, 99, 99,
  18, 21, 26, 66, 99, 99, 99, 99,
  24, 26, 56, 99, 99, 99, 99, 99,
  47, 66,
];

/** For Y, Cb and Cr: the weights of red, green and blue, and what centres the sum on 0. */
const CHANNELS = [
  [0.299, 0.587, 0.114, -128],
  [-0.168736, -0.331264, 0.5, 0],
  [0.5, -0.418688, -0.081312, 0],
];

const JFIF = [...Buffer.from('JFIF\0'), 1, 2, 0, 0, 1, 0, 1, 0, 0];

/** Writes a baseline file of quality 90, with colour at full resolution. Alpha is dropped. */
export function encodeJpeg(pixels: RgbaPixels): Uint8Array {
  const { width, height } = pixels;
  const size = [height >> 8, height & 255, width >> 8, width & 255];
  const header = Buffer.of(8, ...size, 3, ...[1, 0x11, 0], ...[2, 0x11, 1], ...[3, 0x11, 1]);
  const components = createComponents(header);
  const zigzag = zigzagOrder();
  const tables = [LUMA_STEPS, CHROMA_STEPS].map((steps) =>
    Array.from(zigzag, (at) => Math.round((steps[at] ?? 99) * COARSENESS)),
  );
  const block = new Float64Array(64);
  components.forEach(({ columns, rows, coefficients }, index) => {
    const steps = tables[Math.min(index, 1)];
    const scales = Float64Array.from(
      zigzag,
      (at, k) => 1 / (gain(at >> 3) * gain(at & 7) * steps[k]),
    );
    for (let i = 0; i < columns * rows; i++) {
      readBlock(pixels, (i % columns) * 8, Math.floor(i / columns) * 8, CHANNELS[index], block);
      toCoefficients(block, zigzag, scales, coefficients, i * 64);
    }
  });
  return writeJpeg([
    writeSegment(MARKERS.jfif, JFIF),
    ...tables.map((steps, id) => writeSegment(MARKERS.quantization, [id, ...steps])),
    writeSegment(MARKERS.baselineFrame, header),
    ...writeScan(components),
  ]);
}

/** The places of a block, diagonal by diagonal, in alternating directions. */
function zigzagOrder(): Uint8Array {
  const rank = (at: number): number => {
    const diagonal = (at >> 3) + (at & 7);
    return diagonal * 8 + (diagonal % 2 ? at >> 3 : at & 7);
  };
  return Uint8Array.from({ length: 64 }, (_, at) => at).sort((a, b) => rank(a) - rank(b));
}

/** Past the edge of the picture, the last column and row repeat. */
function readBlock(
  { width, height, data }: RgbaPixels,
  left: number,
  top: number,
  weights: number[],
  block: Float64Array,
): void {
  const [red, green, blue, offset] = weights;
  const lastColumn = Math.min(7, width - 1 - left);
  for (let y = 0; y < 8; y++) {
    let at = (Math.min(top + y, height - 1) * width + left) * 4;
    for (let x = 0; x < 8; x++) {
      block[y * 8 + x] = data[at] * red + data[at + 1] * green + data[at + 2] * blue + offset;
      if (x < lastColumn) at += 4;
    }
  }
}

function toCoefficients(
  block: Float64Array,
  zigzag: Uint8Array,
  scales: Float64Array,
  coefficients: Int16Array,
  at: number,
): void {
  for (let row = 0; row < 8; row++) transform(block, row * 8, 1);
  for (let column = 0; column < 8; column++) transform(block, column, 8);
  // Truncating a sum that is sure to be positive rounds faster than `Math.round` does.
  for (let k = 0; k < 64; k++) {
    coefficients[at + k] = ((block[zigzag[k]] * scales[k] + 16384.5) | 0) - 16384;
  }
}

/** How much too large `transform` leaves a frequency. */
function gain(frequency: number): number {
  return frequency === 0 ? Math.sqrt(8) : 4 * Math.cos((frequency * Math.PI) / 16);
}

/** The cosine transform of eight samples in place, by the method of Arai, Agui and Nakajima. */
function transform(block: Float64Array, at: number, step: number): void {
  const sum0 = block[at] + block[at + 7 * step];
  const sum1 = block[at + step] + block[at + 6 * step];
  const sum2 = block[at + 2 * step] + block[at + 5 * step];
  const sum3 = block[at + 3 * step] + block[at + 4 * step];
  const gap0 = block[at] - block[at + 7 * step];
  const gap1 = block[at + step] - block[at + 6 * step];
  const gap2 = block[at + 2 * step] - block[at + 5 * step];
  const gap3 = block[at + 3 * step] - block[at + 4 * step];

  const even = (sum0 - sum3 + sum1 - sum2) * Math.SQRT1_2;
  block[at] = sum0 + sum3 + sum1 + sum2;
  block[at + 4 * step] = sum0 + sum3 - sum1 - sum2;
  block[at + 2 * step] = sum0 - sum3 + even;
  block[at + 6 * step] = sum0 - sum3 - even;

  const shared = (gap3 + gap2 - gap1 - gap0) * 0.382683433;
  const inner = (gap3 + gap2) * 0.5411961 + shared;
  const outer = (gap1 + gap0) * 1.306562965 + shared;
  const middle = (gap2 + gap1) * Math.SQRT1_2;
  block[at + step] = gap0 + middle + outer;
  block[at + 7 * step] = gap0 + middle - outer;
  block[at + 5 * step] = gap0 - middle + inner;
  block[at + 3 * step] = gap0 - middle - inner;
}
