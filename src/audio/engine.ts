import type { VoiceSource } from './mixing/mixer';
import type { VoiceSpec } from './mixing/mixer-voice';

/** A mixer, with whatever makes it run. */
export interface Engine {
  readonly audible: boolean;
  /** Seconds on the audio clock. */
  readonly time: number;
  addBus(controls: Float64Array): void;
  addVoice(spec: VoiceSpec, source: VoiceSource): void;
  close(): void;
}
