import type { Codec } from '../../../platform/codecs/audio';
import { readComments } from './comments';
import { flacSpeakers, readStreamInfo } from './flac';
import { vorbisSpeakers } from './stereo';

/** What the header packets of a stream say. */
export interface OggAudio {
  codec: Codec;
  sampleRate: number;
  speakers: string;
  comments: Map<string, string>;
  /** Frames at the start that are the encoder's, and no part of the sound. */
  delay: number;
  gain: number;
  /** Packets that a decoder must have been through before its output is right. */
  warmUp: number;
}

/** How one format lies in an Ogg stream. */
export interface OggMapping {
  /** Matches the first packet. */
  signature: RegExp;
  isHeader(packet: Buffer, index: number): boolean;
  read(headers: Buffer[]): OggAudio;
}

const FLAC_COMMENT_BLOCK = 4;

export const OGG_MAPPINGS: readonly OggMapping[] = [
  {
    signature: /^.vorbis.{23}/s,
    isHeader: (_, index) => index < 3,
    read: ([identification, comments, setup]) => ({
      codec: { name: 'Vorbis', identification, setup },
      sampleRate: identification.readUInt32LE(12),
      speakers: vorbisSpeakers(identification[11]),
      comments: readComments(comments.subarray(7)),
      delay: 0,
      gain: 1,
      warmUp: 2,
    }),
  },
  {
    signature: /^OpusHead.{11}/s,
    isHeader: (_, index) => index < 2,
    read([head, comments]): OggAudio {
      const channels = head[9];
      const layout =
        head[18] === 0
          ? { streams: 1, coupled: channels - 1, mapping: [0, 1].slice(0, channels) }
          : {
              streams: head[19],
              coupled: head[20],
              mapping: [...head.subarray(21, 21 + channels)],
            };
      return {
        codec: { name: 'Opus', channels, ...layout },
        sampleRate: 48_000,
        speakers: vorbisSpeakers(channels),
        comments: readComments(comments.subarray(8)),
        delay: head.readUInt16LE(10),
        gain: 10 ** (head.readInt16LE(16) / 256 / 20),
        warmUp: 32,
      };
    },
  },
  {
    signature: /^.FLAC.{4}fLaC.{38}/s,
    isHeader: (packet) => packet[0] !== 0xff,
    read([head, ...blocks]): OggAudio {
      const { sampleRate, channels } = readStreamInfo(head.subarray(17));
      const block = blocks.find((bytes) => (bytes[0] & 127) === FLAC_COMMENT_BLOCK);
      const comments = readComments(block?.subarray(4) ?? Buffer.alloc(0));
      const speakers = flacSpeakers(channels, comments);
      return {
        codec: { name: 'FLAC' },
        sampleRate,
        speakers,
        comments,
        delay: 0,
        gain: 1,
        warmUp: 0,
      };
    },
  },
];
