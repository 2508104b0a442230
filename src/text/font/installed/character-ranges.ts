import { upperBound } from '../../../core/typed-arrays';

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

/**
 * The characters of a `cmap` table, as the lengths of alternating gaps and runs in base 36.
 * A cut-off table throws a RangeError.
 */
export function encodeRanges(cmap: Buffer): string {
  const lengths: number[] = [];
  let reached = 0;
  const add = (first: number, last: number): void => {
    const [start, end] = [Math.max(first, reached), Math.min(last + 1, CODE_POINTS)];
    if (start >= end) return;
    if (start === reached && lengths.length > 0) lengths[lengths.length - 1] += end - start;
    else lengths.push(start - reached, end - start);
    reached = end;
  };

  const table = unicodeSubtable(cmap);
  if (table?.readUInt16BE(0) === 12) {
    for (let i = 0, at = 16, count = table.readUInt32BE(12); i < count; i++, at += 12) {
      add(table.readUInt32BE(at), table.readUInt32BE(at + 4));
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
  return lengths.map((length) => length.toString(36)).join(' ');
}

/** The characters that a face has, known without opening it. */
export class CharacterRanges {
  /** Starts and ends by turns. */
  private readonly edges: Uint32Array;

  constructor(encoded: string) {
    let reached = 0;
    const lengths = encoded ? encoded.split(' ') : [];
    this.edges = Uint32Array.from(lengths, (length) => (reached += parseInt(length, 36)));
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
