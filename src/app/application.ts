import { AssetManager } from '../assets/asset-manager';
import { Audio } from '../audio/audio';
import type { Sound } from '../audio/sound';
import type { Graphics } from '../graphics/graphics';
import type { Image } from '../image/image';
import { Input } from '../input/input';
import { Saves } from '../saves/saves';
import { WINDOW } from '../scene/hidden-keys';
import { SceneStack } from '../scene/scene-stack';
import { ActionTimeline } from '../timeline/action-timeline';
import { Debug } from '../ui/debug/debug';
import { soundPlayers } from '../ui/sounds';
import type { Clock } from './clock';
import { reportIfIgnored } from './error-report';
import { GameWindow } from './game-window';
import { Hooks } from './hooks';
import { hotReload } from './hot-reload';
import { Lifecycle, type RunState } from './lifecycle';
import { describeGame, type GameDescription, type Metadata } from './metadata';
import { takeDirector } from './next-director';
import {
  APPLICATION_OPTIONS,
  type ApplicationOptions,
  checkFps,
  toLoopSettings,
  toWindowSettings,
  type WindowSettings,
} from './options';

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
export class Application extends Hooks {
  static #current: Application | undefined;

  /** All that the user does. It can be set up before `run()`. */
  readonly input = new Input();
  readonly keyboard = this.input.keyboard;
  readonly mouse = this.input.mouse;
  readonly controllers = this.input.controllers;
  /** Plays sounds and music. */
  readonly audio = new Audio();
  /** Plays tweens and other actions. It advances every frame, before the game's updates. */
  readonly timeline = new ActionTimeline();
  /** Push a scene here. It is updated before the game's updates, and drawn after its `draw`. */
  readonly scenes = new SceneStack();
  /** One-line sliders, checkboxes and buttons for tuning, and an overlay of statistics. */
  readonly debug: Debug;
  /** Saved games and settings, in `saveDirectory`. Usable before `run()`. */
  readonly saves: Saves;
  /** Loads and keeps the files of `assetDirectory`. */
  readonly assets: AssetManager;

  // These are #private so that a game can give its own fields any name.
  readonly #settings: WindowSettings;
  readonly #game: GameDescription;
  readonly #life: Lifecycle;
  /** The services as they were made, since a game's own field may take the name of one. */
  readonly #made: Pick<Application, 'input' | 'audio' | 'timeline' | 'scenes' | 'assets'>;

  constructor(options: ApplicationOptions = {}) {
    super();
    this.#settings = toWindowSettings(options);
    APPLICATION_OPTIONS.checkNew(options, new.target, Application);
    this.#game = describeGame(options);
    const director = takeDirector();
    if (director) this.#game.saveDirectory = director.adopt(this.#game.saveDirectory);
    this.saves = new Saves(this.#game.saveDirectory);
    const graphics = (): Graphics | undefined => this.#life.window?.graphics;
    this.assets = new AssetManager({ directory: this.#game.assetDirectory }, graphics);
    const { input, audio, timeline, scenes, assets } = this;
    this.#made = { input, audio, timeline, scenes, assets };
    this.#settings.title = options.title ?? this.#game.metadata.name;
    this.#settings.icon ??= this.#game.icon;
    soundPlayers.set(input, { play: (sound) => void this.#audio.play(sound as Sound) });
    this.scenes[WINDOW] = () => this.#life.window;
    this.debug = new Debug({
      input: this.input,
      now: () => (this.#life.scripted ? undefined : this.#life.clock.now()),
      fps: () => this.#life.fps,
      stats: () => this.#life.openWindow('the overlay').graphics.stats,
    });
    const services = {
      debug: this.debug,
      prepare: (): boolean => this.#assets.scheduler.frame(),
      endFrames: (): void => this.#assets.scheduler.release(),
      advance: (dt: number): void => this.#advanceServices(dt),
      fixedUpdate: (step: number): void => this.#scenes.top?.fixedUpdate(step),
      draw: (g: Graphics): void => this.#drawServices(g),
      setPaused: (paused: boolean): void => this.#pauseServices(paused),
      release: (): Promise<void> => this.#releaseServices(),
    };
    this.#life = new Lifecycle(this, services, toLoopSettings(options), () => this.#createWindow());
    this.#life.director = director;
    this.#life.frames.stepper.step = options.fixedStep;
  }

  /** The application that is running, if one is. */
  static get current(): Application | undefined {
    const current = Application.#current;
    return current && !current.#life.window?.disposed ? current : undefined;
  }

  /** @internal Replaces the clock of an application that has not started. */
  static setClock(application: Application, clock: Clock): void {
    application.#life.clock = clock;
  }

  /** @internal For driving an application frame by frame, in place of `run`. */
  static lifecycleOf(application: Application): Lifecycle {
    return application.#life;
  }

  /** @internal The services that run, whatever a game's own fields have done to their names. */
  static servicesOf(application: Application): Pick<Application, 'input' | 'audio'> {
    return { input: application.#input, audio: application.#audio };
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

  /** Title, size, position, fullscreen and display. It exists from `onStartup` on. */
  get window(): GameWindow {
    return this.#life.openWindow('window');
  }

  /** What `draw` is given. From `onStartup` on, it can make textures. */
  get graphics(): Graphics {
    return this.#life.openWindow('graphics').graphics;
  }

  /** The width of the window, in logical pixels. */
  get width(): number {
    return this.#life.window?.width ?? this.#settings.width;
  }

  /** The height of the window, in logical pixels. */
  get height(): number {
    return this.#life.window?.height ?? this.#settings.height;
  }

  /** Device pixels to a logical pixel. Known from `onStartup` on. */
  get pixelScale(): number {
    return this.#life.openWindow('pixelScale').pixelScale;
  }

  /** The kind of context in use. Known from `onStartup` on. */
  get renderer(): 'gl' | 'gles' {
    return this.#life.openWindow('renderer').renderer;
  }

  /** Where the application is in its life. */
  get runState(): RunState {
    return this.#life.state;
  }

  /** Seconds of game time: the sum of every `dt` so far. */
  get elapsedTime(): number {
    return this.#life.frames.scheduler.time;
  }

  /** The most frames in a second, or 0 for no cap. */
  get targetFps(): number {
    return this.#life.fps;
  }

  set targetFps(fps: number) {
    this.#life.settings.fps = checkFps(fps);
  }

  /** The rate of the last ten frames. */
  get averageFps(): number {
    return this.#life.meter.average;
  }

  /** The seconds that each `fixedUpdate` stands for, or `undefined` for the variable loop. */
  get fixedStep(): number | undefined {
    return this.#life.frames.stepper.step;
  }

  set fixedStep(seconds: number | undefined) {
    this.#life.frames.stepper.step = seconds;
  }

  /** How often `fixedUpdate` has been called since the `fixedStep` was turned on. */
  get fixedCount(): number {
    return this.#life.frames.stepper.count;
  }

  /** The seconds that the fixed updates have left over. Divide by `fixedStep` to interpolate. */
  get fixedRemainder(): number {
    return this.#life.frames.stepper.remainder;
  }

  /** Forgets the time left over, so that the next step is a whole step away. */
  resetFixedRemainder(): void {
    this.#life.frames.stepper.resetRemainder();
  }

  /**
   * Calls back before the updates of the first frame that is `delay` seconds of game time away. With
   * a `period` it repeats, until the callback returns `false`. Returns the function that cancels it.
   */
  schedule(callback: () => unknown, delay = 0, period?: number): () => void {
    return this.#life.frames.scheduler.add(callback, delay, period);
  }

  /**
   * Opens the window and runs the game. Settles when it has closed, and rejects with a hook's error.
   * If nothing waits for the promise, the error is printed and the process exits with status 1.
   */
  run(): Promise<void> {
    return reportIfIgnored(this.#life.run(), () => this.#life.window !== undefined);
  }

  /** Ends the game. A frame that has begun is finished first. */
  quit(): void {
    this.#life.quit();
  }

  /**
   * The picture in the window, in device pixels. Inside `draw` it holds what was drawn so far.
   * Elsewhere `draw` is called once more to make it, since a GPU keeps no frame that it has shown.
   */
  screenshot(): Image {
    return this.#life.screenshot();
  }

  // A game may replace a service with another of the same class, which then runs in its place.

  get #input(): Input {
    return this.input instanceof Input ? this.input : this.#made.input;
  }

  get #audio(): Audio {
    return this.audio instanceof Audio ? this.audio : this.#made.audio;
  }

  get #timeline(): ActionTimeline {
    return this.timeline instanceof ActionTimeline ? this.timeline : this.#made.timeline;
  }

  get #scenes(): SceneStack {
    return this.scenes instanceof SceneStack ? this.scenes : this.#made.scenes;
  }

  get #assets(): AssetManager {
    return this.assets instanceof AssetManager ? this.assets : this.#made.assets;
  }

  #createWindow(): GameWindow {
    const { director, scripted } = this.#life;
    const settings = director?.adjust?.(this.#settings) ?? this.#settings;
    const window = new GameWindow(settings, this.#input, {
      appId: this.#game.metadata.appId,
      scripted,
    });
    try {
      director?.open(window);
    } catch (error) {
      window.dispose();
      throw error;
    }
    Application.#current = this;
    if (hotReload) hotReload.aborted = () => this.#life.state === 'aborted';
    this.#assets.scheduler.lockstep = scripted;
    return window;
  }

  /** Each frame, after input and before the game's updates: the timeline, the scenes. */
  #advanceServices(dt: number): void {
    this.#audio.advance(dt);
    this.#timeline.update(dt);
    this.#scenes.handleInput(this.#input);
    this.#scenes.update(dt);
  }

  /** Each frame, over what the game has drawn. */
  #drawServices(g: Graphics): void {
    if (this.#scenes.size > 0 || this.#scenes.transitioning) {
      g.resetState();
      this.#scenes.draw(g);
    }
    hotReload?.banner.draw(g);
  }

  /** When frames stop, for a minimised window or the error screen, and when they go on. */
  #pauseServices(paused: boolean): void {
    this.#audio.setSuspended(paused);
  }

  /** After `onShutdown`, with the window still open: frees what the services hold. */
  async #releaseServices(): Promise<void> {
    this.#audio.close();
    this.#assets.close();
  }
}
