import { messageOf } from '../../core/errors';
import { OptionNames } from '../../core/option-names';
import { checkChoice, checkInteger, checkNumber, invalid } from '../../core/validate';
import { warnOnce } from '../../core/warn';
import { AtlasFrame } from './atlas-frame';
import { ATLAS_REVISION, type FrameSource, FROM_TAG } from './frame-source';
import { type SpriteFrame, SpriteSheet } from './sprite-sheet';

/** Options of `SpriteAnimation`. */
export interface SpriteAnimationOptions {
  /** Numbers or names of the sheet's frames, in order. Default: all of them. */
  frames?: readonly (number | string)[];
  /** Seconds for every frame, or for each. Default: what an atlas gives each, or else 0.1. */
  frameTime?: number | readonly number[];
  /** `'ping-pong'` runs there and back, and shows the ends once. Default: `'loop'`. */
  mode?: 'loop' | 'once' | 'ping-pong';
  /** Called on each change of frame, with the new place in `frames`. */
  onFrame?: (index: number) => void;
  /** Called when a `'loop'` or a `'ping-pong'` is back at its start. */
  onLoop?: () => void;
  /** Called when the last frame of a `'once'` has had its time. */
  onFinish?: () => void;
  /** @internal */
  [FROM_TAG]?: () => SpriteAnimationOptions;
}

const MIN_FRAME_TIME = 1e-4;
const MAX_REPORTED_CYCLES = 16;
/** Six steps of 1/60 s add up to a hair less than 0.1 s, and should still end such a frame. */
const SLACK = 1e-9;

const ANIMATION_OPTIONS = new OptionNames<SpriteAnimationOptions>(
  'new SpriteAnimation()',
  { frames: true, frameTime: true, mode: true, onFrame: true, onLoop: true, onFinish: true },
  {
    fps: 'Give the seconds that each frame lasts, as in { frameTime: 1 / 12 }.',
    loop: `It loops unless its "mode" is 'once'.`,
  },
);

/**
 * Steps through frames of a sheet or an atlas.
 *
 * @example
 * const run = new SpriteAnimation(sheet, { frames: [0, 1, 2, 3], frameTime: 0.08 });
 * run.update(dt);
 * g.sprite(run.frame, x, y);
 */
export class SpriteAnimation {
  paused = false;
  /** Multiplies time: 0 or more. */
  speed = 1;
  /** The seconds that one cycle takes, at a speed of 1. */
  readonly duration: number = 0;

  readonly #sheet: FrameSource;
  readonly #options: SpriteAnimationOptions;
  #revision: number | undefined;
  #frames: readonly SpriteFrame[] = [];
  #times: readonly number[] = [];
  #once = false;
  /** One cycle, as places in `frames`. */
  #steps: number[] = [];
  #step = 0;
  #elapsed = 0;
  #done = false;

  constructor(sheet: FrameSource, options: SpriteAnimationOptions = {}) {
    if (!(sheet instanceof SpriteSheet) && sheet?.[ATLAS_REVISION] === undefined) {
      throw invalid("An animation's sheet", 'a SpriteSheet or a SpriteAtlas', sheet);
    }
    ANIMATION_OPTIONS.checkNew(options, new.target, SpriteAnimation);
    this.#sheet = sheet;
    this.#revision = (sheet as FrameSource)[ATLAS_REVISION];
    const { frames, frameTime, mode } = options;
    this.#options = { ...options, frames, frameTime, mode };
    this.#plan();
  }

  /** The frame to draw. */
  get frame(): SpriteFrame {
    this.#followReload();
    return this.#frames[this.#steps[this.#step]];
  }

  /** The current place in `frames`. */
  get index(): number {
    return this.#steps[this.#step];
  }

  /** Whether a `'once'` has ended. It stays on its last frame. */
  get ended(): boolean {
    return this.#done;
  }

  /** Plays from the start of the first frame, or of another. It calls no callback. */
  restart(index = 0): void {
    this.#step = checkInteger('The index to restart at', index, 0, this.#frames.length - 1);
    this.#elapsed = 0;
    this.#done = this.paused = false;
  }

  /** Moves on by `dt` seconds, and reports each frame that it passes, for up to 16 cycles. */
  update(dt: number): void {
    const time = checkNumber('dt', dt, 0) * checkNumber("An animation's speed", this.speed, 0);
    this.#followReload();
    if (this.paused || this.#done) return;
    const { duration } = this;
    const options = this.#options;
    const most = duration * MAX_REPORTED_CYCLES;
    this.#elapsed += time > most ? most - duration + (time % duration) : time;

    while (!this.paused && this.#elapsed + SLACK >= this.#times[this.index]) {
      if (this.#once && this.#step === this.#steps.length - 1) {
        this.#done = true;
        return options.onFinish?.();
      }
      this.#elapsed -= this.#times[this.index];
      const step = (this.#step = (this.#step + 1) % this.#steps.length);
      options.onFrame?.(this.index);
      if (step === 0) options.onLoop?.();
    }
  }

  /** Works out the frames and their times. It changes nothing if it throws. */
  #plan(): void {
    const sheet = this.#sheet;
    const options = { ...this.#options, ...this.#options[FROM_TAG]?.() };
    const { frames: keys = [...sheet.frames.keys()], frameTime, mode = 'loop' } = options;
    checkChoice("An animation's mode", mode, ['loop', 'once', 'ping-pong']);
    if (!Array.isArray(keys) || keys.length === 0) {
      throw invalid("An animation's frames", 'a list of one or more numbers or names', keys);
    }
    const frames = keys.map((key) => sheet.frame(key));
    let times = typeof frameTime === 'number' ? frames.map(() => frameTime) : frameTime;
    if (times === undefined)
      times = frames.map((frame) => (frame instanceof AtlasFrame ? frame.duration : 0.1));
    if (!Array.isArray(times) || times.length !== frames.length) {
      throw invalid('frameTime', `a number, or a list of ${frames.length}`, frameTime);
    }
    this.#times = times.map((time) => checkNumber('frameTime', time, MIN_FRAME_TIME));
    this.#frames = frames;
    this.#once = mode === 'once';
    this.#steps = [...frames.keys()];
    if (mode === 'ping-pong') for (let i = frames.length - 2; i > 0; i--) this.#steps.push(i);
    this.#step = Math.min(this.#done ? Infinity : this.#step, this.#steps.length - 1);
    this.#done &&= this.#once;
    Object.assign(this, {
      duration: this.#steps.reduce((sum, index) => sum + this.#times[index], 0),
    });
  }

  #followReload(): void {
    const revision = this.#sheet[ATLAS_REVISION];
    if (revision === this.#revision) return;
    this.#revision = revision;
    try {
      this.#plan();
    } catch (error) {
      // An edit that removes a tag or a frame should not end the game.
      warnOnce(`An animation keeps its old frames. ${messageOf(error)}`);
    }
  }
}
