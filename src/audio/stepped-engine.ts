import type { Engine } from './engine';
import { BLOCK, RATE } from './mixing/block';
import type { Mixer, VoiceSource } from './mixing/mixer';
import type { VoiceSpec } from './mixing/mixer-voice';

/** Is given the mix as it is played, a run of interleaved stereo at a time. */
export type MixListener = (samples: Float32Array) => void;

const FOLLOW_MILLISECONDS = 10;
const MAX_CATCH_UP_SECONDS = 1;

/** Mixes on the game's thread, as far as it is told to, and for no device. */
export class SteppedEngine implements Engine {
  readonly audible = false;
  listener: MixListener | undefined;
  private readonly block = new Float32Array(2 * BLOCK);
  private exactFrames: number;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly mixer: Mixer,
    time: number,
    private readonly onVoicesEnded: () => void,
  ) {
    this.exactFrames = mixer.frame = Math.round(time * RATE);
  }

  get time(): number {
    return Math.round(this.exactFrames) / RATE;
  }

  addBus(controls: Float64Array): void {
    this.mixer.addBus(controls);
  }

  addVoice(spec: VoiceSpec, source: VoiceSource): void {
    this.mixer.addVoice(spec, source);
  }

  advance(seconds: number): void {
    const { mixer, block } = this;
    const { endings } = mixer;
    let played = Math.round(this.exactFrames);
    this.exactFrames += seconds * RATE;
    for (const end = Math.round(this.exactFrames); played < end;) {
      if (played === mixer.frame) mixer.render(block, BLOCK);
      const from = BLOCK - (mixer.frame - played);
      const count = Math.min(end, mixer.frame) - played;
      this.listener?.(block.subarray(2 * from, 2 * (from + count)));
      played += count;
    }
    if (mixer.endings !== endings) this.onVoicesEnded();
  }

  /** From here on, it advances by itself. */
  followRealTime(): void {
    let last = performance.now();
    this.timer = setInterval(() => {
      const time = performance.now();
      this.advance(Math.min((time - last) / 1000, MAX_CATCH_UP_SECONDS));
      last = time;
    }, FOLLOW_MILLISECONDS).unref();
  }

  close(): void {
    clearInterval(this.timer);
  }
}
