import type { Loop } from '../loop';

/** Decoded audio: one array of samples from -1 to 1 for each channel. */
export interface PcmAudio {
  sampleRate: number;
  channels: Float32Array[];
  /** What the file marks as its loop. */
  loop?: Loop;
  /** What was wrong with the file, as a warning that names it. */
  warning?: string;
}

/** Short runs of audio in playing order, each with an array for every channel. */
export type Pieces = AsyncGenerator<Float32Array[], void>;

/** An audio file whose headers have been read. */
export interface Track {
  readonly sampleRate: number;
  readonly frames: number;
  /** A letter for each channel: `L`, `R`, `C` for one in the middle, or `-` for one to drop. */
  readonly speakers: string;
  readonly loop?: Loop;
  /** Whether the file ends before it should. `frames` counts what is there. */
  readonly cut: boolean;
  /** Decodes from a frame to the end. No piece is empty. */
  pieces(firstFrame: number, onDamage: () => void): Pieces;
}

export const MIN_SAMPLE_RATE = 1000;
export const MAX_SAMPLE_RATE = 384_000;
export const MAX_CHANNELS = 8;

/** Of pieces that begin at the frame `at`, gives the part from `first` up to `end`. */
export async function* between(pieces: Pieces, at: number, first: number, end: number): Pieces {
  if (first >= end) return;
  for await (const channels of pieces) {
    const from = Math.max(first - at, 0);
    const to = Math.min(end - at, channels[0].length);
    at += channels[0].length;
    if (to > from) yield channels.map((samples) => samples.subarray(from, to));
    if (at >= end) return;
  }
}

export async function countFrames(pieces: Pieces): Promise<number> {
  let frames = 0;
  for await (const channels of pieces) frames += channels[0].length;
  return frames;
}
