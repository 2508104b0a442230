/** Coverage from 0 to 255, at {@link OVERSAMPLING} samples a texel. */
export interface Mask {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** Odd, so that the centre of each texel is the centre of a sample. */
export const OVERSAMPLING = 3;

const HALF = 127.5;
/** Within this many texels of the outline, each of its pieces is tried. */
const EXACT_BAND = 2;

/**
 * The distance in texels from each texel's centre to the outline of a mask, positive inside. The
 * mask's top left corner is at texel (`padding`, `padding`).
 */
export function signedDistances(
  mask: Mask,
  padding: number,
  width: number,
  height: number,
): Float32Array {
  const { pieces, links } = traceOutline(mask, padding);
  const squares = new Float32Array(width * height).fill(Infinity);
  const nearest = new Int32Array(width * height).fill(-1);

  /** Returns whether the piece is the nearest so far. */
  const offer = (x: number, y: number, piece: number): boolean => {
    const at = y * width + x;
    if (piece < 0 || piece === nearest[at]) return false;
    const fromX = x - pieces[piece];
    const fromY = y - pieces[piece + 1];
    const alongX = pieces[piece + 2];
    const alongY = pieces[piece + 3];
    const share = (fromX * alongX + fromY * alongY) / (alongX * alongX + alongY * alongY);
    const t = share < 0 ? 0 : share > 1 ? 1 : share;
    const square = (fromX - t * alongX) ** 2 + (fromY - t * alongY) ** 2;
    if (Math.fround(square) >= squares[at]) return false;
    squares[at] = square;
    nearest[at] = piece;
    return true;
  };
  /** Takes a neighbour's piece, and follows the outline from it for as long as that comes nearer. */
  const inherit = (x: number, y: number, piece: number): void => {
    let nearer = offer(x, y, piece);
    while (nearer) {
      const ends = nearest[y * width + x] >> 1;
      nearer = offer(x, y, links[ends]) || offer(x, y, links[ends + 1]);
    }
  };

  for (let piece = 0; piece < pieces.length; piece += 4) {
    const centerX = Math.round(pieces[piece]);
    const centerY = Math.round(pieces[piece + 1]);
    for (let y = centerY - EXACT_BAND; y <= centerY + EXACT_BAND; y++)
      for (let x = centerX - EXACT_BAND; x <= centerX + EXACT_BAND; x++) offer(x, y, piece);
  }
  // Further out, a texel tries the pieces that are nearest to its neighbours.
  for (const step of [1, -1]) {
    for (let y = step > 0 ? 1 : height - 2; y >= 0 && y < height; y += step) {
      const row = y * width;
      for (let x = 0; x < width; x++) {
        inherit(x, y, nearest[row - step * width + x]);
        if (x > 0) inherit(x, y, nearest[row + x - 1]);
      }
      for (let x = width - 2; x >= 0; x--) inherit(x, y, nearest[row + x + 1]);
    }
  }

  const middle = OVERSAMPLING >> 1;
  return squares.map((square, at) => {
    const x = ((at % width) - padding) * OVERSAMPLING + middle;
    const y = (Math.floor(at / width) - padding) * OVERSAMPLING + middle;
    return sample(mask, x, y) > HALF ? Math.sqrt(square) : -Math.sqrt(square);
  });
}

function sample({ width, height, data }: Mask, x: number, y: number): number {
  return x < 0 || y < 0 || x >= width || y >= height ? 0 : data[y * width + x];
}

interface Outline {
  /** x, y, Δx and Δy of each straight piece, counted from the centre of the first texel. */
  readonly pieces: number[];
  /** For the two ends of each piece, where in `pieces` the one that meets it is. */
  readonly links: number[];
}

/** The line of half coverage, by marching squares. */
function traceOutline(mask: Mask, padding: number): Outline {
  const pieces: number[] = [];
  const links: number[] = [];
  const openEnds = new Map<number, number>();
  const offset = padding + 0.5 / OVERSAMPLING - 0.5;
  let start = true;
  const cross = (x: number, y: number): void => {
    // Both cells beside a side find the same point on it.
    const side = (Math.floor(y) * (mask.width + 2) + Math.floor(x)) * 2 + (x % 1 === 0 ? 1 : 0);
    const end = links.length;
    const other = openEnds.get(side);
    links.push(other === undefined ? -1 : (other >> 1) * 4);
    if (other === undefined) openEnds.set(side, end);
    else links[other] = (end >> 1) * 4;
    const fromX = start ? 0 : pieces[pieces.length - 2];
    const fromY = start ? 0 : pieces[pieces.length - 1];
    pieces.push(x / OVERSAMPLING + offset - fromX, y / OVERSAMPLING + offset - fromY);
    start = !start;
  };
  for (let y = -1; y < mask.height; y++) {
    let b = -HALF;
    let c = -HALF;
    for (let x = -1; x < mask.width; x++) {
      // The corners of a cell, clockwise from its top left.
      const a = b;
      const d = c;
      b = sample(mask, x + 1, y) - HALF;
      c = sample(mask, x + 1, y + 1) - HALF;
      if (a * b < 0) cross(x + a / (a - b), y);
      if (b * c < 0) cross(x + 1, y + b / (b - c));
      if (d * c < 0) cross(x + d / (d - c), y + 1);
      if (a * d < 0) cross(x, y + a / (a - d));
    }
  }
  return { pieces, links };
}
