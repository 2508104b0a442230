import type { ByteSource } from './byte-source';

/** The offset after any ID3v2 tags that begin at `at`. */
export function skipId3(source: ByteSource, at: number): number {
  for (;;) {
    const head = source.read(at, 10);
    if (head.length < 10 || head.toString('latin1', 0, 3) !== 'ID3') return at;
    const footer = head[5] & 0x10 ? 10 : 0;
    at += 10 + footer + head.subarray(6).reduce((size, byte) => size * 128 + (byte & 127), 0);
  }
}
