import type { Graphics } from '../graphics/graphics';
import type { Debug } from '../ui/debug/debug';
import { FixedStepper } from './fixed-stepper';
import type { GameWindow } from './game-window';
import type { Hooks } from './hooks';
import { MemoryWatch } from './memory-watch';
import { Scheduler } from './scheduler';

/** The parts of an application that live alongside the game: audio, assets and their like. */
export interface Services {
  /** It is first to get a frame's input, and last to draw. */
  readonly debug: Debug;
  /** Before each frame. False puts the frame off, to wait for an asset that is due in it. */
  prepare(): boolean;
  /** After the last frame, and before `onShutdown`. */
  endFrames(): void;
  /** Once a frame, after input and before the game's updates. */
  advance(dt: number): void;
  /** Before each of the game's fixed updates. */
  fixedUpdate(step: number): void;
  /** After the game's `draw`. */
  draw(g: Graphics): void;
  /** When frames stop for a while, or for the error screen, and when they go on. */
  setPaused(paused: boolean): void;
  /** After `onShutdown`, while the window is still open. */
  release(): void | Promise<void>;
}

/** Losing the focus releases the keys, and a game gets a frame to see that before it is suspended. */
function hasSeenBlur(window: GameWindow): boolean {
  return !window.focused && !window.events.some((event) => event.type === 'blur');
}

/** Calls a game's hooks in the order of a frame. It reads no clock: `dt` is all the time it knows. */
export class FrameRunner {
  readonly stepper = new FixedStepper();
  readonly scheduler = new Scheduler();
  suspended = false;
  drawing = false;

  private readonly memory = new MemoryWatch();
  private width = 0;
  private height = 0;
  /** The sum of every `dt`, which a replay repeats. */
  private time = 0;

  /** `fail` is given the error of a hook that was written `async`, which no caller could catch. */
  constructor(
    private readonly hooks: Hooks,
    private readonly services: Services,
    private readonly fail: (error: unknown) => void,
  ) {}

  /** Takes the size that `onResize` reports changes from. */
  begin(window: GameWindow): void {
    this.width = window.width;
    this.height = window.height;
  }

  /** Tells the game what the last `pollEvents` brought. */
  notify(window: GameWindow): void {
    const { hooks, watch } = this;
    const { events, width, height } = window;
    const minimized = window.minimized && (this.suspended || hasSeenBlur(window));
    for (let i = 0; i < events.length; i++) watch(hooks.onEvent(events[i]));
    if (minimized !== this.suspended) {
      this.suspended = minimized;
      watch(minimized ? hooks.onSuspend() : hooks.onResume());
    }
    if (width !== this.width || height !== this.height) {
      this.begin(window);
      watch(hooks.onResize(width, height));
    }
  }

  /** Moves the game on by `dt` seconds. */
  update(dt: number): void {
    const { hooks, stepper, watch } = this;
    const { debug } = this.services;
    this.time += dt;
    debug.beginFrame(dt);
    if (this.memory.becameLow(dt)) watch(hooks.onLowMemory());
    this.services.advance(dt);
    this.scheduler.advance(dt, watch);
    if (stepper.step === undefined) {
      watch(hooks.update(dt));
      debug.commit('fixedUpdate');
    } else {
      watch(hooks.preUpdate(dt));
      stepper.add(dt);
      while (stepper.take()) debug.collect('fixedUpdate', this.fixedUpdate, stepper.step);
      watch(hooks.postUpdate(dt));
    }
    debug.commit('update');
  }

  /** Draws the game in the back buffer. */
  render(window: GameWindow): void {
    window.graphics.gameTime = this.time;
    this.drawing = true;
    try {
      window.render(this.draw);
    } finally {
      this.drawing = false;
    }
  }

  private readonly fixedUpdate = (step: number): void => {
    this.services.fixedUpdate(step);
    this.watch(this.hooks.fixedUpdate(step));
  };

  private readonly draw = (g: Graphics): void => {
    this.services.debug.collect('draw', this.drawGame, g);
    this.services.debug.draw(g);
  };

  private readonly drawGame = (g: Graphics): void => {
    this.watch(this.hooks.draw(g));
    this.services.draw(g);
  };

  private readonly watch = (result: unknown): void => {
    if (result instanceof Promise) result.catch(this.fail);
  };
}
