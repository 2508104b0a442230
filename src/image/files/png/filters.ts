// A PNG stores each byte as its difference from a guess, which each row makes in one of five ways.

export const [NONE, LEFT, ABOVE, AVERAGE, PAETH] = [0, 1, 2, 3, 4];

/** Restores one row in place, for any layout. `step` is the size of a pixel in whole bytes. */
export function unfilterBytes(
  filter: number,
  row: Uint8Array,
  above: Uint8Array,
  step: number,
): void {
  if (checkFilter(filter) === NONE) return;
  for (let i = 0; i < row.length; i++) {
    const left = i < step ? 0 : row[i - step];
    if (filter === LEFT) row[i] += left;
    else if (filter === ABOVE) row[i] += above[i];
    else if (filter === AVERAGE) row[i] += (left + above[i]) >> 1;
    else row[i] += paethOfTwo(left, above[i], i < step ? 0 : above[i - step]);
  }
}

/**
 * Restores all the rows of 8-bit RGB or RGBA, which nearly every large file is, into packed colours.
 * For speed, it works on a whole pixel at once.
 */
export function unfilterPixels(
  filtered: Uint8Array,
  width: number,
  pixelBytes: number,
  pixels: Int32Array,
): void {
  const rowBytes = width * pixelBytes;
  const bytes = new Uint8Array(pixels.buffer);
  let above: Int32Array = new Int32Array(width);
  for (let to = 0, at = 0; to < pixels.length; to += width, at += 1 + rowBytes) {
    const row = pixels.subarray(to, to + width);
    const stored = filtered.subarray(at + 1, at + 1 + rowBytes);
    if (pixelBytes === 4) bytes.set(stored, to * 4);
    else {
      for (let x = 0, i = 0; x < width; x++, i += 3) {
        row[x] = stored[i] | (stored[i + 1] << 8) | (stored[i + 2] << 16);
      }
    }
    RESTORERS[checkFilter(filtered[at])](row, above);
    if (pixelBytes === 3) for (let x = 0; x < width; x++) row[x] |= 0xff000000;
    above = row;
  }
}

/** For each filter, what restores a row of packed colours in place. */
const RESTORERS: ((row: Int32Array, above: Int32Array) => void)[] = [
  () => undefined,
  (row) => {
    for (let x = 0, left = 0; x < row.length; x++) row[x] = left = addBytes(row[x], left);
  },
  (row, above) => {
    for (let x = 0; x < row.length; x++) row[x] = addBytes(row[x], above[x]);
  },
  (row, above) => {
    for (let x = 0, left = 0; x < row.length; x++) {
      const mean = ((left & above[x]) + (((left ^ above[x]) >>> 1) & 0x7f7f7f7f)) | 0;
      row[x] = left = addBytes(row[x], mean);
    }
  },
  (row, above) => {
    for (let x = 0, left = 0, corner = 0; x < row.length; x++) {
      const up = above[x];
      // Flat areas need no arithmetic.
      let guess = left;
      if (up !== corner) {
        const even = paethOfTwo(left & 0xff00ff, up & 0xff00ff, corner & 0xff00ff);
        const odd = paethOfTwo(
          (left >> 8) & 0xff00ff,
          (up >> 8) & 0xff00ff,
          (corner >> 8) & 0xff00ff,
        );
        guess = even | (odd << 8);
      }
      row[x] = left = addBytes(row[x], guess);
      corner = up;
    }
  },
];

function checkFilter(filter: number): number {
  if (filter > PAETH) throw new Error(`a row has filter ${filter}, which is of no known kind`);
  return filter;
}

/** Adds four pairs of bytes, with no carry from one to the next. */
function addBytes(a: number, b: number): number {
  return ((a & 0x7f7f7f7f) + (b & 0x7f7f7f7f)) ^ ((a ^ b) & ~0x7f7f7f7f);
}

/**
 * Of three neighbours, the one nearest to left + up − corner, for two channels that lie in bits 0–7
 * and 16–23. It has no branches, since a photograph would make them unpredictable.
 */
function paethOfTwo(left: number, up: number, corner: number): number {
  const high = up ^ ((left ^ up) & whereNotNegative(left - up));
  const low = high ^ left ^ up;
  // The corner wins while this lies between the other two. Otherwise the farther from it does.
  const pivot = corner + corner + corner - left - up;
  const lowOrCorner = corner ^ ((corner ^ low) & whereNotNegative(pivot - high));
  return lowOrCorner ^ ((lowOrCorner ^ high) & whereNotNegative(low - pivot));
}

/** Of two differences that lie 16 bits apart, a byte of ones for each that is 0 or more. */
function whereNotNegative(differences: number): number {
  const signs = ((differences + 0x8000800) >> 11) & 0x10001;
  return (signs << 8) - signs;
}
