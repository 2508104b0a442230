import { breather, type ByteSource, find } from './byte-source';

/** A page of an Ogg file. A packet is made of segments, and may run on over several pages. */
export interface Page {
  readonly at: number;
  /** The count of frames after the last packet that ends on it, or -1 if there is none. */
  readonly granule: number;
}

/** The pages of one of the streams that a file interleaves or chains. */
export interface OggStream {
  readonly pages: Page[];
  /** Streams that play together, such as sound and its cover picture, have the same link. */
  readonly link: number;
  /** Whether its last page is there, and whole. */
  complete: boolean;
}

const CAPTURE = Buffer.from('OggS\0');
const HEADER_BYTES = 27;
const [CONTINUES, BEGINS, ENDS] = [1, 2, 4];

/** Lists the streams of a file in the order in which they begin. */
export async function listStreams(source: ByteSource): Promise<OggStream[]> {
  const streams: OggStream[] = [];
  const bySerial = new Map<number, OggStream>();
  const breathe = breather();
  let link = 0;
  let beginning = true;
  for (let at = find(source, CAPTURE, 0); at >= 0;) {
    const header = source.read(at, HEADER_BYTES + 255);
    if (header.length < HEADER_BYTES) break;
    const serial = header.readUInt32LE(14);
    if (header[5] & BEGINS) {
      if (!beginning) link++;
      streams.push({ pages: [], link, complete: false });
      bySerial.set(serial, streams[streams.length - 1]);
    }
    beginning = (header[5] & BEGINS) !== 0;
    let end = at + HEADER_BYTES + header[26];
    for (const size of header.subarray(HEADER_BYTES, HEADER_BYTES + header[26])) end += size;
    const stream = bySerial.get(serial);
    if (stream) {
      const isWhole = end <= source.size;
      stream.pages.push({ at, granule: isWhole ? Number(header.readBigInt64LE(6)) : -1 });
      stream.complete = isWhole && (header[5] & ENDS) !== 0;
    }
    at = find(source, CAPTURE, end);
    await breathe(end);
  }
  return streams;
}

/** The whole packets from the page `first` on, each with the index of the page on which it ends. */
export function* readPackets(
  source: ByteSource,
  pages: readonly Page[],
  first: number,
): Generator<{ bytes: Buffer; page: number }, void> {
  /** The packet so far, or nothing if its beginning was missed. */
  let parts: Buffer[] | undefined;
  for (let page = first; page < pages.length; page++) {
    const header = source.read(pages[page].at, HEADER_BYTES + 255);
    if (!(header[5] & CONTINUES)) parts = [];
    let at = pages[page].at + HEADER_BYTES + header[26];
    for (const size of header.subarray(HEADER_BYTES, HEADER_BYTES + header[26])) {
      if (at + size > source.size) return;
      parts?.push(source.read(at, size));
      at += size;
      if (size === 255) continue;
      const bytes = parts && Buffer.concat(parts);
      if (bytes?.length) yield { bytes, page };
      parts = [];
    }
  }
}
