import { createDecoder } from '../../../platform/codecs/audio';
import { loadError } from '../../core/files';
import { type ByteSource, find } from './byte-source';
import { readComments, taggedLoop } from './comments';
import { decodePackets } from './packets';
import { wavSpeakers } from './stereo';
import { between, countFrames, type Pieces, type Track } from './track';

export interface StreamInfo {
  sampleRate: number;
  channels: number;
  /** The frames of a packet, where all have the same number. */
  blockFrames: number;
  /** 0 if the encoder did not know. */
  frames: number;
}

/** A frame of the file. It is called a packet here, because a frame is one sample of each channel. */
interface Packet {
  at: number;
  firstFrame: number;
  frames: number;
}

const STREAM_INFO_BYTES = 34;
const COMMENT_BLOCK = 4;
const MAX_BLOCKS = 1000;
const MAX_PACKET_BYTES = 1 << 21;
/** A seek halves the file until this much is left, and then goes from packet to packet. */
const SEEK_BYTES = 1 << 15;
/** After damage, a header is believed if no more than this many packets are missing before it. */
const MAX_LOST_PACKETS = 64;

export function readStreamInfo(block: Buffer): StreamInfo {
  return {
    blockFrames: block.readUInt16BE(2),
    sampleRate: block.readUIntBE(10, 3) >> 4,
    channels: 1 + ((block[12] >> 1) & 7),
    frames: (block[13] & 15) * 2 ** 32 + block.readUInt32BE(14),
  };
}

export function flacSpeakers(count: number, comments: Map<string, string>): string {
  return wavSpeakers(count, Number(comments.get('WAVEFORMATEXTENSIBLECHANNELMASK')));
}

/** Reads the headers of a FLAC file, and its last packet, which tells the true length. */
export async function openFlac(source: ByteSource): Promise<Track> {
  const { info, comments, end } = readMetadata(source);
  const stream = new PacketFinder(source, info, end);
  const origin = stream.first?.firstFrame ?? 0;
  let last = stream.locate(Infinity);
  let frames = 0;
  if (last) {
    for (let next: Packet | undefined = last; next; next = stream.after(next)) last = next;
    const decode = await createDecoder({ name: 'FLAC' });
    const tail = await countFrames(decodePackets(decode, stream.bytesFrom(last), () => {}));
    frames = last.firstFrame + tail - origin;
  }
  return {
    sampleRate: info.sampleRate,
    frames,
    speakers: flacSpeakers(info.channels, comments),
    loop: taggedLoop(comments, info.sampleRate),
    cut: origin + frames < (info.frames || (last ? last.firstFrame + last.frames : 0)),
    async *pieces(firstFrame, onDamage): Pieces {
      const packet = stream.locate(origin + firstFrame);
      if (!packet) return;
      const decode = await createDecoder({ name: 'FLAC' });
      const pieces = decodePackets(decode, stream.bytesFrom(packet), onDamage);
      yield* between(pieces, packet.firstFrame - origin, firstFrame, frames);
    },
  };
}

function readMetadata(source: ByteSource): {
  info: StreamInfo;
  comments: Map<string, string>;
  end: number;
} {
  const block = source.read(8, STREAM_INFO_BYTES);
  if (block.length < STREAM_INFO_BYTES) {
    throw loadError(source.what, 'it is cut short. Export it again.');
  }
  let comments = new Map<string, string>();
  let end = 4;
  for (
    let seen = 0, isLast = false;
    !isLast && end + 4 <= source.size && seen < MAX_BLOCKS;
    seen++
  ) {
    const header = source.read(end, 4);
    const size = header.readUIntBE(1, 3);
    if ((header[0] & 127) === COMMENT_BLOCK) comments = readComments(source.read(end + 4, size));
    isLast = header[0] >= 128;
    end += 4 + size;
  }
  return { info: readStreamInfo(block), comments, end };
}

/** A packet does not state its size, so the next is found by its header, which has a checksum. */
class PacketFinder {
  readonly first: Packet | undefined;
  private sync = Buffer.of(0xff);

  constructor(
    private readonly source: ByteSource,
    private readonly info: StreamInfo,
    start: number,
  ) {
    this.first = this.search(start, () => true);
    if (this.first) this.sync = Buffer.from(source.read(this.first.at, 2));
  }

  /** A packet that begins at the frame, or shortly before it. */
  locate(frame: number): Packet | undefined {
    let low = this.first;
    for (let high = this.source.size; low && high - low.at > SEEK_BYTES;) {
      const middle = Math.floor((low.at + high) / 2);
      // Sound can look like one header by chance, but not like two that follow each other.
      const packet = this.search(middle, (found) => this.after(found) !== undefined);
      if (packet && packet.at < high && packet.firstFrame <= frame) low = packet;
      else high = middle;
    }
    return low;
  }

  after({ at, firstFrame, frames }: Packet): Packet | undefined {
    return this.search(at + 8, (next) => {
      const lost = next.firstFrame - firstFrame - frames;
      return lost >= 0 && lost <= MAX_LOST_PACKETS * frames;
    });
  }

  *bytesFrom(first: Packet): Generator<Uint8Array, void> {
    for (let packet: Packet | undefined = first; packet;) {
      const next = this.after(packet);
      const bytes = this.source.read(packet.at, next ? next.at - packet.at : MAX_PACKET_BYTES);
      yield next ? bytes : withoutTags(bytes);
      packet = next;
    }
  }

  private search(start: number, accept: (packet: Packet) => boolean): Packet | undefined {
    const { source, sync } = this;
    const end = Math.min(source.size, start + MAX_PACKET_BYTES);
    for (let at = find(source, sync, start, end); at >= 0; at = find(source, sync, at + 1, end)) {
      const packet = this.packetAt(at);
      if (packet && accept(packet)) return packet;
    }
    return undefined;
  }

  private packetAt(at: number): Packet | undefined {
    const head = this.source.read(at, 16);
    if (head.length < 8 || (head[1] & 0xfe) !== 0xf8 || head[3] & 1) return undefined;
    const [sizeCode, rateCode, layout] = [head[2] >> 4, head[2] & 15, head[3] >> 4];
    const channels = layout < 8 ? layout + 1 : layout <= 10 ? 2 : 0;
    if (sizeCode === 0 || rateCode === 15 || channels !== this.info.channels) return undefined;
    // The number of the packet or of its first frame is written as UTF-8 writes a character.
    const ones = Math.clz32(~(head[4] << 24));
    let number = head[4] & (127 >> ones);
    let end = 5;
    for (; end < 4 + ones; end++) number = number * 64 + (head[end] & 63);
    let frames = sizeCode === 1 ? 192 : sizeCode < 6 ? 144 << sizeCode : 1 << sizeCode;
    if (sizeCode === 6) frames = 1 + head[end++];
    if (sizeCode === 7) frames = 1 + head[end++] * 256 + head[end++];
    end += rateCode < 12 ? 0 : rateCode === 12 ? 1 : 2;
    let sum = 0;
    for (let i = 0; i < end; i++) sum = addToChecksum(sum, head[i], 8, 0x07);
    if (sum !== head[end]) return undefined;
    return { at, frames, firstFrame: head[1] & 1 ? number : number * this.info.blockFrames };
  }
}

/**
 * The last packet without the tags that may follow it. A packet ends in a checksum that brings the
 * sum of its bytes to 0, and zeros after it leave the sum there.
 */
function withoutTags(bytes: Buffer): Buffer {
  const tag = /^(TAG|ID3|APETAGEX|LYRICSBEGIN)/;
  for (let at = 0, sum = 0; at < bytes.length; at++) {
    if (at > 0 && sum === 0 && tag.test(bytes.toString('latin1', at, at + 11))) {
      return bytes.subarray(0, at);
    }
    sum = addToChecksum(sum, bytes[at], 16, 0x8005);
  }
  return bytes;
}

function addToChecksum(sum: number, byte: number, bits: number, polynomial: number): number {
  sum ^= byte << (bits - 8);
  for (let i = 0; i < 8; i++) sum = (sum << 1) ^ ((sum >> (bits - 1)) & 1 ? polynomial : 0);
  return sum & ((1 << bits) - 1);
}
