import { BLOCK } from './block';
import { MIX } from './controls';
import { SoundFeed } from './feed';
import { Layers } from './layers';
import { Limiter } from './limiter';
import { MixerBus } from './mixer-bus';
import { MixerVoice, type VoiceSpec } from './mixer-voice';
import { StreamFeed } from './stream-feed';
import { type RingMemory, StreamRing } from './stream-ring';

/** The channels of a sound, or the ring that music is decoded into. */
export type VoiceSource = Float32Array[] | RingMemory;

/** Music starts once this much is decoded, beyond the latency, which may be mixed all at once. */
const HEAD_START_SECONDS = 0.15;
/** A shorter sound that does not loop is an effect, which keeps its attack even if it comes late. */
const MIN_LAYER_SECONDS = 10;

/** Sums voices into interleaved stereo. It knows no device, no clock and no thread. */
export class Mixer {
  /** How many frames it has written. */
  frame = 0;
  /** How many voices have ended. */
  endings = 0;
  private readonly voices: MixerVoice[] = [];
  /** The first is the master. */
  private readonly buses: MixerBus[] = [];
  /** The latest of each kind. They are apart so that no sound waits for music to be decoded. */
  private readonly layers: { sounds?: Layers; music?: Layers } = {};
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

  /** Whether nothing is sounding, not even an echo. */
  get silent(): boolean {
    return this.buses[0].quiet;
  }

  addBus(controls: Float64Array): void {
    this.buses.push(new MixerBus(controls));
  }

  /** Voices that share a `batch` were started in one go, but may arrive between different blocks. */
  addVoice(spec: VoiceSpec, source: VoiceSource, batch?: number): void {
    const headStart = (HEAD_START_SECONDS + this.controls[MIX.latency]) * spec.sampleRate;
    const feed = Array.isArray(source)
      ? new SoundFeed(source, spec.loop)
      : new StreamFeed(new StreamRing(source), headStart, this.waits);
    const { buses } = this;
    const layers = this.layersOf(spec, Array.isArray(source) ? 'sounds' : 'music', batch);
    this.voices.push(new MixerVoice(spec, feed, buses[spec.bus], buses[0], this.controls, layers));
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

  private layersOf(spec: VoiceSpec, kind: 'sounds' | 'music', batch?: number): Layers | undefined {
    if (batch === undefined || spec.startFrame !== undefined) return undefined;
    const isShort = !spec.loop && spec.frames < MIN_LAYER_SECONDS * spec.sampleRate;
    if (kind === 'sounds' && isShort) return undefined;
    if (!this.layers[kind]?.admits(batch, this.frame)) this.layers[kind] = new Layers(batch);
    return this.layers[kind];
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
