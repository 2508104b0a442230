import { checkString, invalid, pastLimit } from '../core/validate';
import { BLOCK } from './block';
import { Bus } from './bus';
import { Limiter } from './limiter';
import { Music } from './music';
import { Sound } from './sound';
import { type PlayOptions, Voice } from './voice';

const MAX_VOICES = 64;
const MAX_BUSES = 256;
/** Silent blocks that empty the limiter, and leave silence for the output to fade. */
const TAIL_BLOCKS = 3;

/** Sums voices into interleaved stereo. It knows no device and no clock. */
export class Mixer {
  readonly master = new Bus('master');
  readonly voices: Voice[] = [];
  /** Holds every voice, whatever the game has set. */
  held = false;
  private readonly buses = [this.master];
  private readonly limiter = new Limiter();
  private readonly block = new Float32Array(2 * BLOCK);
  private readonly evicted = new WeakSet<Voice>();
  private quietBlocks = TAIL_BLOCKS;

  get idle(): boolean {
    return this.voices.length === 0 && this.quietBlocks >= TAIL_BLOCKS;
  }

  bus(name: string): Bus {
    checkString('The name of a bus', name);
    if (name === this.master.name) throw invalid('The name of a bus', 'other than master', name);
    let bus = this.buses.find((each) => each.name === name);
    if (bus) return bus;
    if (this.buses.length > MAX_BUSES) throw pastLimit('The bus count', MAX_BUSES + 1, MAX_BUSES);
    this.buses.push((bus = new Bus(name)));
    return bus;
  }

  play(source: Sound | Music, options: PlayOptions = {}): Voice {
    if (!(source instanceof Sound || source instanceof Music)) {
      throw invalid('What to play', 'a Sound or Music (await its load)', source);
    }
    const bus = this.bus(options.bus ?? (source instanceof Music ? 'music' : 'sounds'));
    const voice = new Voice(source, bus, options);
    // Volumes that were set in silence apply from the first sample.
    if (this.voices.length === 0) this.master.settle();
    if (!this.voices.some((other) => other.bus === bus)) bus.settle();
    this.makeRoom();
    this.voices.push(voice);
    return voice;
  }

  /** Writes a whole number of blocks. */
  render(out: Float32Array, frames: number): void {
    const { block, buses, voices } = this;
    for (let frame = 0; frame < frames; frame += BLOCK) {
      block.fill(0);
      for (const bus of buses) bus.advance();
      for (const voice of voices) if (!voice.ended) voice.mixInto(block, this.master, this.held);
      this.quietBlocks = voices.length > 0 ? 0 : this.quietBlocks + 1;
      this.dropEnded();
      this.limiter.process(block, out, 2 * frame);
    }
  }

  private dropEnded(): void {
    let kept = 0;
    for (const voice of this.voices) if (!voice.ended) this.voices[kept++] = voice;
    this.voices.length = kept;
  }

  /** Stops the voice that will be missed least. Its brief fade does not count against the limit. */
  private makeRoom(): void {
    this.dropEnded();
    if (this.voices.length < MAX_VOICES) return;
    const live = this.voices.filter((voice) => !this.evicted.has(voice));
    if (live.length < MAX_VOICES) return;
    const victim =
      live.find((voice) => voice.stopping) ??
      live.find((voice) => !voice.loop && !voice.streamed) ??
      live[0];
    this.evicted.add(victim);
    victim.stop();
  }
}
