import { upperBound } from '../../core/typed-arrays';

const CODE_POINTS = 0x110000;

/** The subtable with the widest reach of Unicode, from its start to the end of the table. */
function unicodeSubtable(cmap: Buffer): Buffer | undefined {
  let found: Buffer | undefined;
  for (let i = 0, at = 4; i < cmap.readUInt16BE(2); i++, at += 8) {
    const [platform, encoding] = [cmap.readUInt16BE(at), cmap.readUInt16BE(at + 2)];
    if (platform !== 0 && !(platform === 3 && (encoding === 1 || encoding === 10))) continue;
    const subtable = cmap.subarray(cmap.readUInt32BE(at + 4));
    if (subtable.readUInt16BE(0) === 12) return subtable;
    if (subtable.readUInt16BE(0) === 4) found = subtable;
  }
  return found;
}

/** Adds the code points from `first` to `last` to starts and ends by turns. Ranges must come in order. */
function addRange(edges: number[], first: number, last: number): void {
  const reached = edges.length > 0 ? edges[edges.length - 1] : -1;
  const end = Math.min(last + 1, CODE_POINTS);
  if (end <= first || end <= reached) return;
  if (first <= reached) edges[edges.length - 1] = end;
  else edges.push(first, end);
}

/** The steps from each edge to the next, seven bits to a byte, in base 64. */
function encodeEdges(edges: readonly number[]): string {
  const bytes = Buffer.allocUnsafe(3 * edges.length);
  let length = 0;
  for (let i = 0, reached = 0; i < edges.length; reached = edges[i++]) {
    let step = edges[i] - reached;
    for (; step > 127; step >>= 7) bytes[length++] = step | 128;
    bytes[length++] = step;
  }
  return bytes.toString('base64', 0, length);
}

/** The characters of a `cmap` table, for `CharacterRanges.decode`. A cut-off table throws a RangeError. */
export function encodeRanges(cmap: Buffer): string {
  const edges: number[] = [];
  const add = (first: number, last: number): void => addRange(edges, first, last);
  const table = unicodeSubtable(cmap);
  if (table?.readUInt16BE(0) === 12) {
    // A CJK font has tens of thousands of groups, and a view reads them fastest.
    const view = new DataView(table.buffer, table.byteOffset, table.length);
    for (let at = 16, end = at + 12 * view.getUint32(12); at < end; at += 12) {
      addRange(edges, view.getUint32(at), view.getUint32(at + 4));
    }
  } else if (table) {
    const size = table.readUInt16BE(6);
    for (let at = 14, next = 0; at < 14 + size; at += 2) {
      const first = table.readUInt16BE(at + size + 2);
      const last = Math.min(0xfffe, table.readUInt16BE(at));
      const offsetAt = at + 3 * size + 2;
      const offset = table.readUInt16BE(offsetAt);
      if (offset === 0) add(first, last);
      for (let code = Math.max(first, next); offset > 0 && code <= last; code++) {
        if (table.readUInt16BE(offsetAt + offset + 2 * (code - first)) !== 0) add(code, code);
      }
      next = Math.max(next, last + 1);
    }
  }
  return encodeEdges(edges);
}

/** The characters that a face has, known without opening it. */
export class CharacterRanges {
  /** `edges` has starts and ends by turns. */
  private constructor(private readonly edges: Uint32Array) {}

  static decode(encoded: string): CharacterRanges {
    const bytes = Buffer.from(encoded, 'base64');
    const edges = new Uint32Array(bytes.length);
    let count = 0;
    for (let i = 0, reached = 0, shift = 0; i < bytes.length; i++) {
      reached += (bytes[i] & 127) << shift;
      shift = bytes[i] > 127 ? shift + 7 : 0;
      if (shift === 0) edges[count++] = reached;
    }
    return new CharacterRanges(edges.subarray(0, count));
  }

  /** From pairs of a first and a last code point, in any order. */
  static of(ranges: readonly (readonly [number, number])[]): CharacterRanges {
    const edges: number[] = [];
    for (const range of ranges.toSorted((a, b) => a[0] - b[0])) addRange(edges, range[0], range[1]);
    return new CharacterRanges(Uint32Array.from(edges));
  }

  covers(codePoint: number): boolean {
    return (upperBound(this.edges, this.edges.length, codePoint) & 1) === 1;
  }

  /** Sets `blocks[n]` to 1 for each block of `size` code points in which it has any. */
  markBlocks(blocks: Uint8Array, size: number): void {
    const { edges } = this;
    for (let i = 0; i < edges.length; i += 2) {
      blocks.fill(1, Math.floor(edges[i] / size), Math.ceil(edges[i + 1] / size));
    }
  }

  /** How many of the code points from `start` up to `end` are there. */
  count(start: number, end: number): number {
    const { edges } = this;
    let count = 0;
    for (let i = upperBound(edges, edges.length, start) & ~1; edges[i] < end; i += 2) {
      count += Math.min(end, edges[i + 1]) - Math.max(start, edges[i]);
    }
    return count;
  }
}
