import { BLOCK } from './block';
import { MIX } from './controls';
import { SoundFeed } from './feed';
import { Limiter } from './limiter';
import { MixerBus } from './mixer-bus';
import { MixerVoice, type VoiceSpec } from './mixer-voice';
import { StreamFeed } from './stream-feed';
import { type RingMemory, StreamRing } from './stream-ring';

/** The channels of a sound, or the ring that music is decoded into. */
export type VoiceSource = Float32Array[] | RingMemory;

/** Music starts once this much is decoded, beyond the latency, which may be mixed all at once. */
const HEAD_START_SECONDS = 0.15;

/** Sums voices into interleaved stereo. It knows no device, no clock and no thread. */
export class Mixer {
  /** How many frames it has written. */
  frame = 0;
  /** How many voices have ended. */
  endings = 0;
  private readonly voices: MixerVoice[] = [];
  /** The first is the master. */
  private readonly buses: MixerBus[] = [];
  private readonly limiter = new Limiter();
  private readonly block = new Float32Array(2 * BLOCK);

  constructor(
    private readonly controls: Float64Array,
    master: Float64Array,
    /** Whether it waits for music to be decoded, which makes the mix repeatable. */
    private readonly waits: boolean,
  ) {
    this.addBus(master);
  }

  addBus(controls: Float64Array): void {
    this.buses.push(new MixerBus(controls));
  }

  addVoice(spec: VoiceSpec, source: VoiceSource): void {
    const headStart = (HEAD_START_SECONDS + this.controls[MIX.latency]) * spec.sampleRate;
    const feed = Array.isArray(source)
      ? new SoundFeed(source, spec.loop)
      : new StreamFeed(new StreamRing(source), headStart, this.waits);
    const { buses } = this;
    this.voices.push(new MixerVoice(spec, feed, buses[spec.bus], buses[0], this.controls));
  }

  /** Writes a whole number of blocks. */
  render(out: Float32Array, frames: number): void {
    const { block, buses } = this;
    const master = buses[0];
    for (let done = 0; done < frames; done += BLOCK, this.frame += BLOCK) {
      for (const bus of buses) bus.advance(buses);
      this.mixVoices();
      for (let i = 1; i < buses.length; i++)
        if (buses[i].drainInto(master.block)) master.fed = true;
      block.fill(0);
      master.drainInto(block);
      this.limiter.process(block, out, 2 * done);
    }
  }

  private mixVoices(): void {
    const { voices } = this;
    let kept = 0;
    for (let i = 0; i < voices.length; i++) {
      const voice = voices[i];
      const { begun } = voice;
      voice.mix(this.frame);
      const { crossfade } = voice.spec;
      if (crossfade !== undefined && voice.begun && !begun) {
        for (let j = 0; j < kept; j++)
          if (voices[j].bus === voice.bus) voices[j].giveWay(crossfade);
      }
      if (voice.ended) this.endings++;
      else voices[kept++] = voice;
    }
    if (kept < voices.length) voices.length = kept;
  }
}
