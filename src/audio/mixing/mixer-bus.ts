import { BLOCK, peakOf, RATE } from './block';
import { BUS, DUCK, MAX_DUCKS } from './controls';
import { Filter } from './filter';
import { Ramp } from './ramp';
import { Reverb, REVERB_DELAY } from './reverb';

/** A bus whose sound stays under this, 120 dB down, has fallen silent and is not processed. */
const SILENCE = 1e-6;
const QUIET_BLOCKS = REVERB_DELAY / BLOCK;
/** A bus that is louder than this, 50 dB down, makes others duck. */
const DUCK_THRESHOLD = 0.003;
/** It goes on doing so for 0.1 s, which bridges the gaps between words. */
const DUCK_HOLD_BLOCKS = Math.round((0.1 * RATE) / BLOCK);

/** The mixer's side of a bus: the sum of its voices goes through its effects, and then its volume. */
export class MixerBus {
  /** What is added to this is played by the next `drainInto`. Set `fed` along with it. */
  readonly block = new Float32Array(2 * BLOCK);
  fed = false;
  private readonly level = new Ramp(1);
  private readonly gate = new Ramp(1);
  private readonly ducks = Array.from({ length: MAX_DUCKS }, () => new Ramp(1));
  private readonly lowPass = new Filter('low');
  private readonly highPass = new Filter('high');
  private reverb: Reverb | undefined;
  private gain = 1;
  private lastGain = 1;
  private quietBlocks = QUIET_BLOCKS;
  private blocksSinceLoud = DUCK_HOLD_BLOCKS;

  constructor(private readonly controls: Float64Array) {}

  get paused(): boolean {
    return this.controls[BUS.paused] === 1;
  }

  /** Whether nothing of this block will be heard. */
  get shut(): boolean {
    return this.gain === 0 && this.lastGain === 0;
  }

  /** Whether nothing is sounding on it, not even an echo. */
  get quiet(): boolean {
    return this.quietBlocks >= QUIET_BLOCKS;
  }

  /** Takes up what the game has set, for the next block. */
  advance(buses: readonly MixerBus[]): void {
    const { controls, level, gate } = this;
    level.obey(controls, BUS.volumeFade);
    gate.follow(1 - controls[BUS.muted]);
    // What was set in silence applies from the first sample.
    const { quiet } = this;
    if (quiet) {
      level.settle();
      gate.settle();
    }
    const gain = level.advance() * gate.advance() * this.advanceDucks(buses);
    this.lastGain = quiet ? gain : this.gain;
    this.gain = gain;
  }

  /** Adds its block to `mix`, and returns whether there was anything to add. */
  drainInto(mix: Float32Array): boolean {
    const { block, lastGain, gain } = this;
    this.blocksSinceLoud = Math.min(this.blocksSinceLoud + 1, DUCK_HOLD_BLOCKS);
    if (!this.fed && this.quiet) return false;
    this.fed = false;
    const input = peakOf(block);
    const output = input < SILENCE && this.quiet ? input : this.applyEffects();
    if (Number.isNaN(output)) block.fill(0);
    if (input * gain > DUCK_THRESHOLD) this.blocksSinceLoud = 0;
    if (input >= SILENCE || output >= SILENCE) this.quietBlocks = 0;
    else if (!this.quiet && ++this.quietBlocks === QUIET_BLOCKS) this.reverb?.clear();
    const slope = (gain - lastGain) / BLOCK;
    for (let i = 0; i < 2 * BLOCK; i++) mix[i] += block[i] * (lastGain + slope * (i >> 1));
    block.fill(0);
    return true;
  }

  /** Returns the peak of the result. */
  private applyEffects(): number {
    const { block, controls, lowPass, highPass } = this;
    if (controls[BUS.reverb] > 0) this.reverb ??= new Reverb();
    lowPass.tune(controls[BUS.lowPass]);
    highPass.tune(controls[BUS.highPass]);
    this.reverb?.tune(controls[BUS.reverb], controls[BUS.reverbTime]);
    if (this.quiet) this.resetEffects();
    highPass.process(block);
    lowPass.process(block);
    this.reverb?.process(block);
    const peak = peakOf(block);
    // A sample too large for a float would otherwise ring in the effects for ever.
    if (Number.isNaN(peak)) {
      this.resetEffects();
      this.reverb?.clear();
    }
    return peak;
  }

  private resetEffects(): void {
    this.lowPass.reset();
    this.highPass.reset();
    this.reverb?.settle();
  }

  /** The deepest of the ducks counts. */
  private advanceDucks(buses: readonly MixerBus[]): number {
    const { controls } = this;
    let gain = 1;
    for (let i = 0, at = BUS.ducks; i < MAX_DUCKS; i++, at += DUCK.size) {
      const index = controls[at + DUCK.trigger];
      const duck = this.ducks[i];
      if (index === 0 && duck.value === 1) continue;
      const trigger = index > 0 && index < buses.length ? buses[index] : undefined;
      if (trigger && trigger.blocksSinceLoud < DUCK_HOLD_BLOCKS) {
        duck.follow(controls[at + DUCK.volume], controls[at + DUCK.attack]);
      } else duck.follow(1, controls[at + DUCK.release]);
      gain = Math.min(gain, duck.advance());
    }
    return gain;
  }
}
