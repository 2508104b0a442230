import { InkframeError } from '../core/errors';
import { writeFile } from '../core/files';
import type { Image } from '../image/image';
import { indexFontsInBackground } from '../text/font/installed/font-index';
import { type Clock, SystemClock } from './clock';
import type { Director } from './director';
import { type Environment, isAttended, readEnvironment } from './environment';
import { printError } from './error-report';
import { showErrorScreen } from './error-screen';
import { FrameLoop, SCRIPTED_STEP } from './frame-loop';
import { FrameRunner, type Services } from './frame-runner';
import type { GameWindow } from './game-window';
import type { Hooks } from './hooks';
import type { LoopSettings } from './options';
import { onQuitSignal } from './quit-signals';
import { RateMeter } from './rate-meter';
import { onStrayError } from './stray-errors';

/** Where an application is in its life. It is `'aborted'` from an uncaught error on. */
export type RunState = 'none' | 'startup' | 'foreground' | 'background' | 'shutdown' | 'aborted';

/** How often a game that runs no frames looks at its window, in hertz. */
const IDLE_RATE = 20;

/**
 * An application from opening to closing. `run` does it all in real time. To go frame by frame
 * instead, call `start`, then `step` as often as needed, then `close`.
 */
export class Lifecycle {
  /** A test may leave drawing out, but for screenshots. */
  drawsFrames = true;
  readonly frames: FrameRunner;
  readonly meter = new RateMeter();
  clock: Clock = new SystemClock();
  window: GameWindow | undefined;
  director: Director | undefined;
  /** The number of frames that have begun. */
  count = 0;

  private phase: Exclude<RunState, 'background' | 'aborted'> = 'none';
  private environment: Environment = {};
  private readonly errors: unknown[] = [];
  private loop: FrameLoop | undefined;
  private quitting = false;
  private interrupted = false;
  private paused = false;
  private finalFrame: Image | undefined;
  private stopCatching: (() => void) | undefined;

  constructor(
    private readonly hooks: Hooks,
    private readonly services: Services,
    readonly settings: LoopSettings,
    private readonly createWindow: () => GameWindow,
  ) {
    this.frames = new FrameRunner(hooks, services, this.fail);
  }

  get state(): RunState {
    if (this.errors.length > 0) return 'aborted';
    return this.phase === 'foreground' && this.frames.suspended ? 'background' : this.phase;
  }

  /** The cap in force, or 0 for none. */
  get fps(): number {
    return this.settings.fps ?? this.window?.refreshRate ?? 60;
  }

  /** A game that has failed has not quit, but has an error to report. */
  get hasQuit(): boolean {
    return this.quitting && this.errors.length === 0;
  }

  /** Whether the run must be repeatable, and so may not show real time. */
  get scripted(): boolean {
    return this.environment.frames !== undefined || this.director !== undefined;
  }

  /** Settles when the window has closed. Rejects with the first error of a hook. */
  async run(): Promise<void> {
    const window = this.open(false);
    indexFontsInBackground();
    const stopListening = onQuitSignal(() => {
      this.interrupted = true;
      this.quit();
    });
    try {
      await this.play(window).catch(this.fail);
      if (this.errors.length > 0) await this.showError(window).catch(this.fail);
      await this.close();
    } finally {
      stopListening();
    }
  }

  /** Opens the window and waits for `onStartup`. False if the game fails or is closed meanwhile. */
  async start(window = this.open()): Promise<boolean> {
    let timer: NodeJS.Timeout | undefined;
    const abandoned = new Promise<boolean>((resolve) => {
      timer = setInterval(() => {
        // Input that came before the first frame could not be repeated.
        if (!window.disposed) window[this.director ? 'pump' : 'pollEvents']();
        if (window.disposed || window.closeRequested || this.interrupted) resolve(false);
        // What onStartup waits for may have died with the error.
        if (this.errors.length > 0) resolve(false);
      }, 1000 / IDLE_RATE);
    });
    try {
      const started = Promise.resolve(this.hooks.onStartup()).then(() => true);
      if (!(await Promise.race([started, abandoned]))) return false;
      this.phase = 'foreground';
      return true;
    } finally {
      clearInterval(timer);
    }
  }

  /** One whole frame of `dt` seconds: events, updates, drawing. False once the game has quit. */
  step(dt: number): boolean {
    const { frames, environment, scripted, director } = this;
    const window = this.openWindow('a frame');
    if (this.errors.length > 0) return false;
    if (director?.isReady?.(window) === false || !this.services.prepare()) return !this.quitting;
    const wasFinished = director?.finished;
    if (director) dt = director.beginFrame(dt);
    this.finalFrame = undefined;
    window.pollEvents();
    if (++this.count === environment.frames || window.closeRequested) this.quit();
    frames.notify(window);
    const wasPaused = this.paused;
    const mayPause = !this.settings.runInBackground && environment.frames === undefined;
    this.setPaused(frames.suspended && mayPause);
    if (this.paused) {
      window.input.carryOver();
      return !this.quitting;
    }

    this.meter.mark(scripted ? frames.scheduler.time : this.clock.now());
    frames.update(wasPaused ? 0 : dt);
    if (!this.drawsFrames && !this.quitting) return true;
    frames.render(window);
    if (this.quitting || director?.finished !== wasFinished) this.finalFrame = window.readPixels();
    window.present();
    return !this.quitting;
  }

  /** Calls `onShutdown` and closes the window. Throws the first error that the game has had. */
  async close(): Promise<void> {
    const { errors } = this;
    this.phase = 'shutdown';
    this.services.endFrames();
    const steps = [
      () => this.hooks.onShutdown(),
      () => this.services.release(),
      () => this.window?.dispose(),
      () => this.director?.close(),
    ];
    for (const step of steps) {
      try {
        await step();
      } catch (error) {
        errors.push(error);
      }
    }
    this.phase = 'none';
    this.stopCatching?.();
    // A later error tends to follow from the first, and must not hide it.
    if (errors.length > 1) console.error('Shutting down failed as well:', errors[1]);
    if (errors.length > 0) throw errors[0];
  }

  quit(): void {
    this.quitting = true;
    this.loop?.stop();
  }

  screenshot(): Image {
    if (this.finalFrame) return this.finalFrame.clone();
    const window = this.openWindow('screenshot()');
    if (window.disposed) {
      const message = 'Cannot take a screenshot: the window has closed. Take it in onShutdown().';
      throw new InkframeError('invalid-state', message);
    }
    if (!this.frames.drawing) this.frames.render(window);
    return window.readPixels();
  }

  /** The window, for a `member` that cannot do without it. */
  openWindow(member: string): GameWindow {
    if (this.window) return this.window;
    const message = `Cannot use ${member} before the window is open. Use it in onStartup() or later.`;
    throw new InkframeError('invalid-state', message);
  }

  /** Opens the window, for `start`. Whatever goes frame by frame, and not by `run`, is a test. */
  open(inTest = true): GameWindow {
    if (this.window) {
      const message = 'Cannot run an application twice. Create a new one.';
      throw new InkframeError('invalid-state', message);
    }
    this.environment = readEnvironment(process.env);
    this.window = this.createWindow();
    this.phase = 'startup';
    this.stopCatching = onStrayError((error) => this.failFromAfar(error, inTest), inTest);
    this.frames.begin(this.window);
    return this.window;
  }

  private async play(window: GameWindow): Promise<void> {
    if (!(await this.start(window))) return;
    const { frames, screenshot } = this.environment;
    if (!this.quitting && !this.director?.finished) {
      const loop = (this.loop = new FrameLoop(this.clock, this.fps, window.syncedDisplay));
      await loop.run((dt) => {
        this.step(frames === undefined ? dt : SCRIPTED_STEP);
        if (this.director?.finished) this.quit();
        loop.fps = this.director?.fps ?? (this.paused ? IDLE_RATE : this.fps);
      });
    }
    if (screenshot && this.errors.length === 0) {
      writeFile('screenshot', screenshot, this.screenshot().encode('png'));
    }
  }

  private setPaused(paused: boolean): void {
    if (paused === this.paused) return;
    this.paused = paused;
    this.meter.reset();
    this.services.setPaused(paused);
  }

  private async showError(window: GameWindow): Promise<void> {
    if (window.disposed || this.environment.frames !== undefined) return;
    if (!(this.settings.errorScreen ?? isAttended(process.env, window.display.name))) return;
    printError(this.errors[0]);
    this.setPaused(true);
    await showErrorScreen(window, this.errors[0], () => this.interrupted);
  }

  private failFromAfar(error: unknown, inTest: boolean): void {
    // A timer that fails tends to fail again, all through the error screen.
    if (this.errors.length > 0 && this.phase !== 'shutdown') return;
    // A test may never close its game, and an onShutdown may never end without what has failed.
    if (inTest || this.phase === 'shutdown') printError(error);
    this.fail(error);
  }

  /** Ends the game with an error, which `close` throws. */
  readonly fail = (error: unknown): void => {
    if (this.phase === 'none') printError(error);
    else this.errors.push(error);
    this.quit();
  };
}
