import { OptionNames } from '../../core/option-names';
import { checkChoice, checkInteger, checkNumber, invalid } from '../../core/validate';
import { type SpriteFrame, SpriteSheet } from './sprite-sheet';

/** Options of `SpriteAnimation`. */
export interface SpriteAnimationOptions {
  /** Numbers or names of the sheet's frames, in order. Default: the whole grid. */
  frames?: readonly (number | string)[];
  /** Seconds for every frame, or for each. Default: 0.1. */
  frameTime?: number | readonly number[];
  /** `'ping-pong'` runs there and back, and shows the ends once. Default: `'loop'`. */
  mode?: 'loop' | 'once' | 'ping-pong';
  /** Called on each change of frame, with the new place in `frames`. */
  onFrame?: (index: number) => void;
  /** Called when a `'loop'` or a `'ping-pong'` is back at its start. */
  onLoop?: () => void;
  /** Called when the last frame of a `'once'` has had its time. */
  onFinish?: () => void;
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
 * Steps through frames of a sheet.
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
  readonly duration: number;

  readonly #options: SpriteAnimationOptions;
  readonly #frames: readonly SpriteFrame[];
  readonly #times: readonly number[];
  /** One cycle, as places in `frames`. */
  readonly #steps: number[];
  #step = 0;
  #elapsed = 0;
  #done = false;

  constructor(sheet: SpriteSheet, options: SpriteAnimationOptions = {}) {
    if (!(sheet instanceof SpriteSheet)) {
      throw invalid("An animation's sheet", 'a SpriteSheet', sheet);
    }
    ANIMATION_OPTIONS.checkNew(options, new.target, SpriteAnimation);
    const { frames = [...sheet.frames.keys()], frameTime = 0.1, mode = 'loop' } = options;
    checkChoice("An animation's mode", mode, ['loop', 'once', 'ping-pong']);
    if (!Array.isArray(frames) || frames.length === 0) {
      throw invalid("An animation's frames", 'a list of one or more numbers or names', frames);
    }
    const times = typeof frameTime === 'number' ? frames.map(() => frameTime) : frameTime;
    if (!Array.isArray(times) || times.length !== frames.length) {
      throw invalid('frameTime', `a number, or a list of ${frames.length}`, frameTime);
    }
    this.#options = { ...options };
    this.#frames = frames.map((key) => sheet.frame(key));
    this.#times = times.map((time) => checkNumber('frameTime', time, MIN_FRAME_TIME));
    this.#steps = [...frames.keys()];
    if (mode === 'ping-pong') for (let i = frames.length - 2; i > 0; i--) this.#steps.push(i);
    this.duration = this.#steps.reduce((sum, index) => sum + this.#times[index], 0);
  }

  /** The frame to draw. */
  get frame(): SpriteFrame {
    return this.#frames[this.index];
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
    if (this.paused || this.#done) return;
    const { duration } = this;
    const options = this.#options;
    const most = duration * MAX_REPORTED_CYCLES;
    this.#elapsed += time > most ? most - duration + (time % duration) : time;

    while (!this.paused && this.#elapsed + SLACK >= this.#times[this.index]) {
      if (options.mode === 'once' && this.#step === this.#steps.length - 1) {
        this.#done = true;
        return options.onFinish?.();
      }
      this.#elapsed -= this.#times[this.index];
      const step = (this.#step = (this.#step + 1) % this.#steps.length);
      options.onFrame?.(this.index);
      if (step === 0) options.onLoop?.();
    }
  }
}
