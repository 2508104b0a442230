import { loadError } from '../../core/files';
import type { Loop } from '../loop';
import { type ByteSource, bytesBetween } from './byte-source';
import { openMp3 } from './mp3';
import { wavSpeakers } from './stereo';
import { between, MAX_CHANNELS, type Pieces, type Track } from './track';
import { wavEncoding } from './wav-encodings';

interface Chunk {
  start: number;
  size: number;
}

const EXTENSIBLE = 0xfffe;
const MPEG_LAYER_3 = 0x55;
const PIECE_FRAMES = 8192;
const MAX_CHUNKS = 1000;
const MAX_FORMAT_BYTES = 2048;
/** Recorders that write to a pipe leave the size of the data near its maximum, or at 0. */
const UNKNOWN_SIZE = 0x7fff0000;

/** Reads the header of a RIFF WAVE file. */
export async function openWav(source: ByteSource): Promise<Track> {
  const chunks = listChunks(source);
  const need = (id: string): Chunk => {
    const chunk = chunks.get(id);
    if (chunk) return chunk;
    throw loadError(source.what, `the WAV has no "${id}" chunk. Export it again.`);
  };
  const { start, size } = need('fmt ');
  const format = source.read(start, Math.max(26, Math.min(size, MAX_FORMAT_BYTES)));
  if (format.length < 26) throw loadError(source.what, 'it is cut short. Export it again.');
  const extensible = format.readUInt16LE(0) === EXTENSIBLE;
  const tag = format.readUInt16LE(extensible ? 24 : 0);
  const count = format.readUInt16LE(2);
  const chunk = need('data');
  const data = bytesBetween(source, chunk.start, chunk.start + chunk.size);
  const mp3 = tag === MPEG_LAYER_3 && (await openMp3(data));
  if (mp3) return mp3;
  const encoding = count >= 1 && count <= MAX_CHANNELS && wavEncoding(tag, format);
  if (!encoding) {
    const reason =
      `it is a WAV of format ${tag}, with ${format.readUInt16LE(14)} bits and ${count} channels. ` +
      `Export it as PCM or float, with 1 to ${MAX_CHANNELS} channels.`;
    throw loadError(source.what, reason, 'unsupported');
  }

  const { blockBytes } = encoding;
  const blockFrames = encoding.framesIn(blockBytes);
  const framesIn = (bytes: number): number =>
    Math.floor(bytes / blockBytes) * blockFrames + encoding.framesIn(bytes % blockBytes);
  const stored = framesIn(data.size);
  // The "fact" chunk tells how much of the last block is padding.
  const stated = readFields(source, chunks.get('fact'), 1)?.[0] ?? 0;
  const frames = stated > stored - blockFrames && stated > 0 ? Math.min(stated, stored) : stored;
  const pieceBytes = Math.ceil(PIECE_FRAMES / blockFrames) * blockBytes;

  const blocksFrom = async function* (block: number): Pieces {
    for (let offset = block * blockBytes; offset < data.size; offset += pieceBytes) {
      const bytes = data.read(offset, pieceBytes);
      const length = framesIn(bytes.length);
      const channels = Array.from({ length: count }, () => new Float32Array(length));
      for (let at = 0, to = 0; to < length; at += blockBytes, to += blockFrames) {
        encoding.decode(bytes, at, channels, to, Math.min(blockFrames, length - to));
      }
      yield channels;
    }
  };
  return {
    sampleRate: format.readUInt32LE(4),
    frames,
    speakers: wavSpeakers(count, extensible ? format.readUInt32LE(20) : 0),
    loop: samplerLoop(source, chunks.get('smpl')),
    cut: chunk.size < UNKNOWN_SIZE && framesIn(chunk.size) > stored,
    pieces(firstFrame): Pieces {
      const block = Math.floor(firstFrame / blockFrames);
      return between(blocksFrom(block), block * blockFrames, firstFrame, frames);
    },
  };
}

/** The first chunk of each name. */
function listChunks(source: ByteSource): Map<string, Chunk> {
  const chunks = new Map<string, Chunk>();
  for (let at = 12, seen = 0; at + 8 <= source.size && seen < MAX_CHUNKS; seen++) {
    const header = source.read(at, 8);
    const id = header.toString('latin1', 0, 4);
    let size = header.readUInt32LE(4);
    if (id === 'data' && size === 0 && !isChunk(source, at + 8)) size = 0xffffffff;
    // RF64 keeps the size of its data in a chunk of its own.
    const sizes = id === 'data' ? readFields(source, chunks.get('ds64'), 4) : undefined;
    if (sizes?.[2] || sizes?.[3]) size = sizes[2] + sizes[3] * 2 ** 32;
    if (!chunks.has(id)) chunks.set(id, { start: at + 8, size });
    at += 8 + size + (size % 2);
  }
  return chunks;
}

function isChunk(source: ByteSource, at: number): boolean {
  const header = source.read(at, 8);
  if (header.length < 8 || !/^[\w ]{4}/.test(header.toString('latin1'))) return false;
  return at + 8 + header.readUInt32LE(4) <= source.size;
}

/** The first 32-bit numbers of a chunk, if it has that many. */
function readFields(
  source: ByteSource,
  chunk: Chunk | undefined,
  length: number,
): number[] | undefined {
  const bytes = chunk && source.read(chunk.start, Math.min(chunk.size, 4 * length));
  if (bytes?.length !== 4 * length) return undefined;
  return Array.from({ length }, (_, i) => bytes.readUInt32LE(4 * i));
}

/** The first loop of a "smpl" chunk, whose end is the last frame that is played. */
function samplerLoop(source: ByteSource, chunk: Chunk | undefined): Loop | undefined {
  const fields = readFields(source, chunk, 13);
  if (!fields || fields[7] === 0 || fields[12] === 0) return undefined;
  return { start: fields[11], end: fields[12] + 1 };
}
