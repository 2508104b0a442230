import { InkframeError } from '../core/errors';
import { writeFile } from '../core/files';
import type { Graphics } from '../graphics/graphics';
import type { Image } from '../image/image';
import { Keyboard } from '../input/keyboard';
import { type Clock, SystemClock } from './clock';
import { type Environment, readEnvironment } from './environment';
import { FrameLoop, SCRIPTED_STEP } from './frame-loop';
import { GameWindow } from './game-window';
import { describeGame, type GameDescription, type Metadata } from './metadata';
import {
  type ApplicationOptions,
  checkFps,
  toWindowSettings,
  type WindowSettings,
} from './options';
import { onQuitSignal } from './quit-signals';

const STARTUP_POLL_MILLISECONDS = 50;

/**
 * A game: a window, and a loop that calls `update` and `draw`. Override the hooks that you need.
 *
 * @example
 * class Hello extends Application {
 *   override draw(g: Graphics): void {
 *     g.text('Hello, world', 20, 20);
 *   }
 * }
 * void new Hello({ title: 'Hello' }).run();
 */
export class Application {
  readonly keyboard = new Keyboard();

  // These are #private so that a game can give its own fields any name.
  readonly #settings: WindowSettings;
  readonly #game: GameDescription;
  readonly #fps: number | undefined;
  readonly #draw = (g: Graphics): void => this.draw(g);
  #clock: Clock = new SystemClock();
  #environment: Environment = {};
  #window: GameWindow | undefined;
  #loop: FrameLoop | undefined;
  #closed = false;
  #quitting = false;
  #interrupted = false;
  #drawing = false;
  #frames = 0;
  #reportedWidth = 0;
  #reportedHeight = 0;
  #finalFrame: Image | undefined;

  constructor(options: ApplicationOptions = {}) {
    this.#settings = toWindowSettings(options);
    this.#game = describeGame(options);
    this.#fps = checkFps(options.fps);
  }

  /** @internal Replaces the clock of an application that has not started. */
  static setClock(application: Application, clock: Clock): void {
    application.#clock = clock;
  }

  /** The game's name, id, version and makers: from the options, or else from its package.json. */
  get metadata(): Metadata {
    return this.#game.metadata;
  }

  /** The absolute path of the folder that holds the game's files. Treat it as read-only. */
  get assetDirectory(): string {
    return this.#game.assetDirectory;
  }

  /** The absolute path of this user's folder for saves and settings. It may not exist yet. */
  get saveDirectory(): string {
    return this.#game.saveDirectory;
  }

  /** What `draw` is given. From `onStartup` on, it can make textures. */
  get graphics(): Graphics {
    return this.#openWindow('graphics').graphics;
  }

  /** The width of the window, in logical pixels. */
  get width(): number {
    return this.#window?.width ?? this.#settings.width;
  }

  /** The height of the window, in logical pixels. */
  get height(): number {
    return this.#window?.height ?? this.#settings.height;
  }

  /** Device pixels to a logical pixel. Known from `onStartup` on. */
  get pixelScale(): number {
    return this.#openWindow('pixelScale').pixelScale;
  }

  /** The kind of context in use. Known from `onStartup` on. */
  get renderer(): 'gl' | 'gles' {
    return this.#openWindow('renderer').renderer;
  }

  /** Called once, when the window is open. The first frame waits for a promise that it returns. */
  onStartup(): void | Promise<void> {}

  /** Called every frame. `dt` is the time since the last one, in seconds. */
  update(_dt: number): void {}

  /** Called every frame, after `update`, on a cleared window. */
  draw(_g: Graphics): void {}

  /** Called before `update` when the size of the window has changed, in logical pixels. */
  onResize(_width: number, _height: number): void {}

  /** Called once before the window closes, also when another hook has thrown. May be async. */
  onShutdown(): void | Promise<void> {}

  /** Opens the window and runs the game. Settles when it has closed; rejects with a hook's error. */
  async run(): Promise<void> {
    if (this.#window) {
      const message = 'Cannot run an application twice. Create a new one.';
      throw new InkframeError('invalid-state', message);
    }
    this.#environment = readEnvironment(process.env);
    const window = (this.#window = new GameWindow(this.#settings, this.keyboard));
    const stopListening = onQuitSignal(() => {
      this.#interrupted = true;
      this.quit();
    });
    const errors: unknown[] = [];
    try {
      await this.#play(window).catch((error) => errors.push(error));
      await this.onShutdown();
    } catch (error) {
      errors.push(error);
    } finally {
      this.#closed = true;
      stopListening();
      window.dispose();
    }
    // An error in onShutdown tends to follow from an earlier one, and must not hide it.
    if (errors.length > 1) console.error('onShutdown failed as well:', errors[1]);
    if (errors.length > 0) throw errors[0];
  }

  /** Ends the game. A frame that has begun is finished first. */
  quit(): void {
    this.#quitting = true;
    this.#loop?.stop();
  }

  /**
   * The picture in the window, in device pixels. Inside `draw` it holds what was drawn so far.
   * Elsewhere `draw` is called once more to make it, since a GPU keeps no frame that it has shown.
   */
  screenshot(): Image {
    if (this.#finalFrame) return this.#finalFrame.clone();
    const window = this.#openWindow('screenshot()');
    if (this.#closed) {
      const message = 'Cannot take a screenshot: the window has closed. Take it in onShutdown().';
      throw new InkframeError('invalid-state', message);
    }
    if (!this.#drawing) this.#render(window);
    return window.readPixels();
  }

  async #play(window: GameWindow): Promise<void> {
    this.#reportedWidth = window.width;
    this.#reportedHeight = window.height;
    if (!(await this.#start(window))) return;
    if (!this.#quitting) {
      this.#loop = new FrameLoop(this.#clock, this.#fps ?? window.refreshRate);
      await this.#loop.run((dt) => this.#frame(window, dt));
    }
    const path = this.#environment.screenshot;
    if (path) writeFile('screenshot', path, this.screenshot().encode('png'));
  }

  /** Waits for `onStartup`. Returns false if the user gives up on it by closing, or by Ctrl-C. */
  async #start(window: GameWindow): Promise<boolean> {
    let timer: NodeJS.Timeout | undefined;
    const abandoned = new Promise<boolean>((resolve) => {
      timer = setInterval(() => {
        window.pollEvents();
        if (window.closeRequested || this.#interrupted) resolve(false);
      }, STARTUP_POLL_MILLISECONDS);
    });
    try {
      return await Promise.race([Promise.resolve(this.onStartup()).then(() => true), abandoned]);
    } finally {
      clearInterval(timer);
    }
  }

  #frame(window: GameWindow, dt: number): void {
    const { frames } = this.#environment;
    window.pollEvents();
    if (window.closeRequested || ++this.#frames === frames) this.quit();
    const { width, height } = window;
    if (width !== this.#reportedWidth || height !== this.#reportedHeight) {
      this.#reportedWidth = width;
      this.#reportedHeight = height;
      this.onResize(width, height);
    }
    this.update(frames === undefined ? dt : SCRIPTED_STEP);
    this.#render(window);
    if (this.#quitting) this.#finalFrame = window.readPixels();
    window.present();
  }

  #render(window: GameWindow): void {
    this.#drawing = true;
    try {
      window.render(this.#draw);
    } finally {
      this.#drawing = false;
    }
  }

  #openWindow(member: string): GameWindow {
    if (this.#window) return this.#window;
    const message = `Cannot use ${member} before the window is open. Use it in onStartup() or later.`;
    throw new InkframeError('invalid-state', message);
  }
}
