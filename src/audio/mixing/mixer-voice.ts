import { type Loop, wrap } from '../loop';
import { BLOCK, RATE } from './block';
import { MIX, VOICE } from './controls';
import type { Feed } from './feed';
import type { Layers } from './layers';
import { LOOK_AHEAD } from './limiter';
import type { MixerBus } from './mixer-bus';
import { Ramp } from './ramp';
import { Resampler } from './resampler';

/** What is fixed about a voice. A message can carry it. */
export interface VoiceSpec {
  readonly controls: Float64Array;
  /** The index of its bus. */
  readonly bus: number;
  readonly sampleRate: number;
  readonly frames: number;
  readonly loop: Loop | undefined;
  readonly volume: number;
  readonly fadeIn: number;
  /** The frame of the output at which its first frame is heard. */
  readonly startFrame: number | undefined;
  /** The seconds over which it takes the place of the older voices of its bus. */
  readonly crossfade: number | undefined;
  readonly near: number;
  readonly far: number;
}

/** A game moves things once a frame, so a move is spread over about that long. */
const MOVE_SECONDS = 0.016;
/** A voice that is later than this seeks, rather than decode all that it has missed. */
const MAX_CATCH_UP_SECONDS = 0.5;

/** The mixer's side of a voice. */
export class MixerVoice {
  /** Whether it has started to play. */
  begun = false;
  ended = false;
  private readonly controls: Float64Array;
  private readonly level: Ramp;
  private readonly balance: Ramp;
  private readonly speed: Ramp;
  /** Fades in at the start and out at the end, apart from the volume. */
  private readonly envelope = new Ramp(1);
  /** How far it is into a crossfade. Its gain is the sine of this, which keeps the power even. */
  private readonly blend = new Ramp(1);
  /** Closes for a pause or a seek. */
  private readonly gate = new Ramp(1);
  /** What its place does to its gain and its pan. */
  private readonly nearness = new Ramp(1);
  private readonly bearing = new Ramp(0);
  private reader!: Resampler;
  private firstFrame = 0;
  /** The frame of the mix at which it is to start, until it has. */
  private startFrame: number | undefined;
  /** Whether it leaves out what it could not play in time, so as to stay with the clock. */
  private keepsTime: boolean;
  private gainLeft = 0;
  private gainRight = 0;
  private lastPan = 0;
  private farGain = 1;

  constructor(
    readonly spec: VoiceSpec,
    private readonly feed: Feed,
    readonly bus: MixerBus,
    private readonly master: MixerBus,
    private readonly mixControls: Float64Array,
    private readonly layers: Layers | undefined,
  ) {
    const { controls, fadeIn, crossfade, startFrame } = spec;
    this.controls = controls;
    this.level = new Ramp(spec.volume);
    this.balance = new Ramp(controls[VOICE.pan]);
    this.speed = new Ramp(controls[VOICE.pitch]);
    if (fadeIn > 0) rise(this.envelope, fadeIn);
    if (crossfade !== undefined) rise(this.blend, crossfade);
    // The limiter puts the output a little behind the mix.
    this.startFrame = startFrame === undefined ? layers?.startFrame : startFrame - LOOK_AHEAD;
    this.keepsTime = this.startFrame !== undefined;
    if (!this.keepsTime) layers?.waitFor(feed);
    this.open(controls[VOICE.frame]);
  }

  /** Fades out for a voice that takes its place. */
  giveWay(seconds: number): void {
    this.blend.follow(0, seconds);
  }

  /** Adds the block that starts at the mix's frame `frame` to its bus. */
  mix(frame: number): void {
    const { controls, gate } = this;
    this.obey();
    if (this.silent && (this.envelope.target === 0 || this.blend.target === 0))
      return this.finish();
    if (this.silent && this.seeking) this.seek();
    const held = this.mixControls[MIX.held] === 1 || controls[VOICE.paused] === 1;
    const paused = held || this.master.paused || this.bus.paused;
    gate.follow(paused || this.seeking ? 0 : 1);
    // Every voice takes equally long to pause, heard or not, so that layers stay together.
    if (paused && (gate.value === 0 || !(this.begun || this.keepsTime))) {
      if (this.startFrame !== undefined) this.startFrame += BLOCK;
      return;
    }
    gate.advance();
    if (this.layers && !this.layers.mayStart(frame)) return;
    const step = (this.speed.advance() * this.spec.sampleRate) / RATE;
    if (this.startFrame !== undefined && !this.start(this.startFrame - frame, step)) return;
    this.play(step);
    controls[VOICE.audible] = this.silent ? 0 : 1;
    const played = wrap(this.firstFrame + Math.max(0, this.reader.played), this.spec.loop);
    controls[VOICE.frame] = Math.min(played, this.spec.frames);
    if (this.reader.finished && !this.seeking) this.finish();
  }

  private get silent(): boolean {
    return this.gainLeft === 0 && this.gainRight === 0;
  }

  private get seeking(): boolean {
    return this.controls[VOICE.seeksAsked] !== this.controls[VOICE.seeksDone];
  }

  private obey(): void {
    const { controls } = this;
    this.level.obey(controls, VOICE.volumeFade);
    this.envelope.obey(controls, VOICE.stopFade);
    this.balance.follow(controls[VOICE.pan]);
    this.speed.follow(controls[VOICE.pitch]);
    const dx = controls[VOICE.x] - this.mixControls[MIX.listenerX];
    const dy = controls[VOICE.y] - this.mixControls[MIX.listenerY];
    const squared = dx * dx + dy * dy;
    let nearness = 1;
    let bearing = 0;
    if (squared > 0) {
      const { near, far } = this.spec;
      const distance = Math.sqrt(squared);
      if (distance > near) nearness = distance < far ? (far - distance) / (far - near) : 0;
      bearing = dx / Math.sqrt(squared + near * near) || 0;
    }
    if (this.begun) {
      this.nearness.follow(nearness, MOVE_SECONDS);
      this.bearing.follow(bearing, MOVE_SECONDS);
    } else {
      this.nearness.jumpTo(nearness);
      this.bearing.jumpTo(bearing);
    }
  }

  /** Starts if that is due in this block, which is `wait` frames before its time. */
  private start(wait: number, step: number): boolean {
    if (wait >= BLOCK) return false;
    if (wait >= 0 && this.firstFrame === 0 && this.feed.ready) {
      // A beat must keep its attack, so this start has no ramp.
      this.reader.delay(wait * step);
      this.setGains(this.gain);
    } else if (wait > 0) return false;
    else if (-wait < MAX_CATCH_UP_SECONDS * RATE) this.reader.drop(-wait * step);
    else this.open(this.firstFrame + Math.round(-wait * step));
    this.startFrame = undefined;
    return true;
  }

  private play(step: number): void {
    const blocks = this.reader.prepare(step);
    // A stream that is about to run dry fades out on its last block, and waits for more.
    if (blocks < 1 || (blocks < 2 && this.silent)) {
      this.gainLeft = this.gainRight = 0;
      if (this.keepsTime) this.reader.drop(BLOCK * step);
      return;
    }
    this.begun = true;
    this.level.advance();
    this.envelope.advance();
    this.blend.advance();
    this.nearness.advance();
    this.balance.advance();
    this.bearing.advance();
    const gain = blocks < 2 || this.bus.shut || this.master.shut ? 0 : this.gain;
    if (gain === 0 && this.silent) this.reader.skip(step);
    else this.add(this.reader.render(step), gain);
  }

  private get gain(): number {
    const blend = this.blend.value === 1 ? 1 : Math.sin((this.blend.value * Math.PI) / 2);
    return this.level.value * this.envelope.value * this.gate.value * this.nearness.value * blend;
  }

  private setGains(gain: number): void {
    const pan = Math.max(-1, Math.min(1, this.balance.value + this.bearing.value));
    if (pan !== this.lastPan) this.farGain = Math.sin(((1 - Math.abs(pan)) * Math.PI) / 2);
    this.lastPan = pan;
    this.gainLeft = pan > 0 ? gain * this.farGain : gain;
    this.gainRight = pan < 0 ? gain * this.farGain : gain;
  }

  private add(samples: Float32Array, gain: number): void {
    const { block } = this.bus;
    let { gainLeft, gainRight } = this;
    this.setGains(gain);
    const slopeLeft = (this.gainLeft - gainLeft) / BLOCK;
    const slopeRight = (this.gainRight - gainRight) / BLOCK;
    for (let i = 0, end = 2 * BLOCK; i < end; i += 2) {
      block[i] += samples[i] * gainLeft;
      block[i + 1] += samples[i + 1] * gainRight;
      gainLeft += slopeLeft;
      gainRight += slopeRight;
    }
    this.bus.fed = true;
  }

  private seek(): void {
    const { controls } = this;
    const asked = controls[VOICE.seeksAsked];
    this.open(controls[VOICE.seekFrame]);
    this.keepsTime = this.startFrame !== undefined;
    controls[VOICE.frame] = this.firstFrame;
    controls[VOICE.seeksDone] = asked;
  }

  private open(frame: number): void {
    this.firstFrame = Math.min(wrap(Math.round(frame), this.spec.loop), this.spec.frames);
    this.feed.seek(this.firstFrame);
    this.reader = new Resampler(this.feed, this.spec.sampleRate);
  }

  private finish(): void {
    this.ended = true;
    this.controls[VOICE.ended] = 1;
    this.feed.close();
  }
}

function rise(ramp: Ramp, seconds: number): void {
  ramp.value = 0;
  ramp.moveTo(1, seconds);
}
