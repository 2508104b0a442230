import { createDecoder } from '../../../platform/codecs/audio';
import { loadError } from '../../core/files';
import { breather, type ByteSource, find } from './byte-source';
import { skipId3 } from './id3';
import { decodePackets } from './packets';
import { between, type Pieces, type Track } from './track';

/** A frame of the file. It is called a packet here, because a frame is one sample of each channel. */
interface Packet {
  at: number;
  bytes: number;
  frames: number;
  sampleRate: number;
}

const SYNC = Buffer.of(0xff);
const SAMPLE_RATES = [44_100, 48_000, 32_000];
/** Kilobits a second, for the layers 1 to 3 of MPEG 1, and then of MPEG 2 and 2.5. */
const BIT_RATES = [
  [0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448],
  [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
  [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  [0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256],
  [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
  [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
];
/** The most that may lie before or between packets, tags apart. */
const MAX_JUNK_BYTES = 1 << 20;
/** Other data can look like a header, but not like this many in a row. */
const PACKETS_TO_BELIEVE = 4;
/** A packet may keep its data in the ones before it, and its sound overlaps with theirs. */
const WARM_UP = { bytes: 2048, packets: 3 };
const DECODER_DELAY = 529;

/** Lists the packets of an MPEG audio file. Gives nothing if it finds none. */
export async function openMp3(source: ByteSource): Promise<Track | undefined> {
  const first = findPacket(source, 0);
  if (!first) return undefined;
  const { sampleRate, frames: packetFrames } = first;
  const info = readInfo(source.read(first.at, first.bytes));
  const { offsets, sizes, endsMidway } = await listPackets(source, first);
  if (info) for (const list of [offsets, sizes]) list.shift();
  const cut = endsMidway || offsets.length < (info?.packets ?? 0) - 1;
  const delay = info?.delay ?? 0;
  const end = offsets.length * packetFrames - (cut ? 0 : (info?.padding ?? 0));

  function* packetsFrom(index: number): Generator<Uint8Array, void> {
    for (let i = index; i < offsets.length; i++) yield source.read(offsets[i], sizes[i]);
  }
  return {
    sampleRate,
    frames: Math.max(0, end - delay),
    speakers: 'LR',
    cut,
    async *pieces(firstFrame, onDamage): Pieces {
      const wanted = firstFrame + delay;
      if (wanted >= end) return;
      let index = Math.max(0, Math.floor(wanted / packetFrames) - WARM_UP.packets);
      for (let bytes = 0; index > 0 && bytes < WARM_UP.bytes;) bytes += sizes[--index];
      const decode = await createDecoder({ name: 'MP3' });
      const pieces = decodePackets(decode, packetsFrom(index), onDamage);
      yield* between(pieces, index * packetFrames, wanted, end);
    },
  };
}

async function listPackets(
  source: ByteSource,
  first: Packet,
): Promise<{ offsets: number[]; sizes: number[]; endsMidway: boolean }> {
  const offsets: number[] = [];
  const sizes: number[] = [];
  const breathe = breather();
  for (let packet: Packet | undefined = first; packet;) {
    const end: number = packet.at + packet.bytes;
    if (end > source.size) return { offsets, sizes, endsMidway: true };
    if (!isAlike(packet, first)) {
      throw loadError(source.what, 'its rate or channels change midway. Export it again.');
    }
    offsets.push(packet.at);
    sizes.push(packet.bytes);
    const next = packetAt(source, end);
    packet = next && isAlike(next, first) ? next : findPacket(source, skipId3(source, end));
    await breathe(end);
  }
  return { offsets, sizes, endsMidway: false };
}

function isAlike(a: Packet, b: Packet): boolean {
  return a.sampleRate === b.sampleRate && a.frames === b.frames;
}

function findPacket(source: ByteSource, start: number): Packet | undefined {
  const end = Math.min(source.size, start + MAX_JUNK_BYTES);
  for (let at = find(source, SYNC, start, end); at >= 0; at = find(source, SYNC, at + 1, end)) {
    const packet = packetAt(source, at);
    if (!packet) continue;
    let last = packet;
    let count = 1;
    for (; count < PACKETS_TO_BELIEVE; count++) {
      const next = packetAt(source, last.at + last.bytes);
      if (!next || !isAlike(next, packet)) break;
      last = next;
    }
    // A very short file has fewer, but they start where the file does.
    if (count === PACKETS_TO_BELIEVE || (at === 0 && count > 1)) return packet;
  }
  return undefined;
}

function packetAt(source: ByteSource, at: number): Packet | undefined {
  const head = source.read(at, 4);
  if (head.length < 4 || head[0] !== 0xff || head[1] < 0xe0) return undefined;
  const halvings = [2, -1, 1, 0][(head[1] >> 3) & 3];
  const layer = 4 - ((head[1] >> 1) & 3);
  const rate = (head[2] >> 2) & 3;
  if (halvings < 0 || layer === 4 || rate === 3 || head[2] >= 0xf0) return undefined;
  const sampleRate = SAMPLE_RATES[rate] >> halvings;
  const frames = layer === 1 ? 384 : layer === 3 && halvings > 0 ? 576 : 1152;
  const kilobits = BIT_RATES[(halvings > 0 ? 3 : 0) + layer - 1][head[2] >> 4];
  const slot = layer === 1 ? 4 : 1;
  const slots = Math.floor((frames * kilobits * 125) / sampleRate / slot) + ((head[2] >> 1) & 1);
  // The decoder cannot play packets that state no bit rate, and quiet samples look just like them.
  return kilobits > 0 ? { at, bytes: slots * slot, frames, sampleRate } : undefined;
}

/** Reads a first packet that holds no sound, but the length, and the silence that the encoder added. */
function readInfo(packet: Buffer): { packets: number; delay: number; padding: number } | undefined {
  const isMono = packet[3] >> 6 === 3;
  let at = 4 + (packet[1] & 8 ? (isMono ? 17 : 32) : isMono ? 9 : 17);
  if (!/^(Xing|Info).{8}/s.test(packet.toString('latin1', at, at + 12))) return undefined;
  const flags = packet.readUInt32BE(at + 4);
  const packets = flags & 1 ? packet.readUInt32BE(at + 8) : 0;
  at += [4, 4, 100, 4].reduce((sum, size, bit) => sum + (flags & (1 << bit) ? size : 0), 8);
  if (at + 24 > packet.length || packet[at] === 0) return { packets, delay: 0, padding: 0 };
  const gaps = packet.readUIntBE(at + 21, 3);
  const padding = Math.max(0, (gaps & 0xfff) - DECODER_DELAY);
  return { packets, delay: (gaps >> 12) + DECODER_DELAY, padding };
}
