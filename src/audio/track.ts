/** Decoded audio: one array of samples from -1 to 1 for each channel. */
export interface PcmAudio {
  sampleRate: number;
  channels: Float32Array[];
}

/** An audio file whose format is known. */
export interface Track {
  /** Decodes from a frame to the end, in short pieces, none of them empty. */
  pieces(firstFrame: number): AsyncGenerator<PcmAudio, void>;
}

export const MIN_SAMPLE_RATE = 1000;
export const MAX_SAMPLE_RATE = 384_000;
export const MAX_CHANNELS = 8;
