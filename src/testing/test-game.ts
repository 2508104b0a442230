import type { MouseButton } from '../../platform/sdl/input-events';
import { Application } from '../app/application';
import { SCRIPTED_STEP } from '../app/frame-loop';
import { readRecording } from '../app/recording/read-recording';
import { Replay } from '../app/recording/replay';
import { RATE } from '../audio/mixing/block';
import { InkframeError } from '../core/errors';
import { OptionNames } from '../core/option-names';
import { checkInteger, checkNumber, invalid } from '../core/validate';
import type { Image } from '../image/image';
import type { Input } from '../input/input';
import type { Key } from '../input/keys';
import { expectImage, type ReferenceOptions, toPath } from './reference-image';
import { Tape } from './tape';
import { TestController } from './test-controller';
import { TestDirector, type TestGameOptions } from './test-director';
import { TestRun } from './test-run';
import { VirtualKeyboard } from './virtual-keyboard';
import { VirtualMouse } from './virtual-mouse';

export type { TestGameOptions };

/** Above any that a recording's controllers have. */
const FIRST_CONTROLLER_ID = 1_000_000;
const MAX_SECONDS_HEARD = 600;

const GAME_OPTIONS = new OptionNames<TestGameOptions>('testGame()', {
  seed: true,
  dt: true,
  draw: true,
  pixelScale: true,
  saveDirectory: true,
});

/**
 * Starts a game for a test, and waits for its `onStartup`. No frame runs until `step`. A game that
 * an earlier test has left open is closed first.
 *
 * @example
 * const game = await testGame(() => new MyGame());
 * game.press('space');
 * await game.step(30);
 * game.expectScreenshot('test/jump.png');
 * await game.close();
 */
export async function testGame<App extends Application>(
  create: () => App | Promise<App>,
  options: TestGameOptions = {},
): Promise<TestGame<App>> {
  if (typeof create !== 'function') {
    throw invalid('The game to test', 'a function, such as () => new MyGame()', create);
  }
  GAME_OPTIONS.check(options);
  const dt = checkNumber('The dt option', options.dt ?? SCRIPTED_STEP, 0);
  const run = await TestRun.start(create, () => new TestDirector(options));
  run.drawsFrames = options.draw ?? true;
  return new TestGame(create, dt, run);
}

/** A game that runs only when it is told to, from `testGame`. It sees input in its next frame. */
export class TestGame<App extends Application = Application> {
  private readonly create: () => App | Promise<App>;
  private readonly dt: number;
  private readonly keyboard = new VirtualKeyboard((event) => this.input.push(event));
  private readonly mouse = new VirtualMouse((event) => this.input.push(event), this.keyboard);
  private readonly tape = new Tape();
  private controllers: TestController[] = [];
  private run: TestRun<App>;
  private busy = false;

  /** @internal */
  constructor(create: () => App | Promise<App>, dt: number, run: TestRun<App>) {
    this.create = create;
    this.dt = dt;
    this.run = run;
  }

  /** The application. `replay` replaces it with a new one. */
  get app(): App {
    return this.run.app;
  }

  /** Whether the game has quit or has been closed. */
  get ended(): boolean {
    return this.run.ended;
  }

  /** Runs frames, and stops early if the game quits. Rejects with the error of a hook. */
  step(frames = 1): Promise<void> {
    return this.alone(async () => {
      checkInteger('The number of frames', frames, 0);
      this.tape.clear();
      for (let i = 0; i < frames && (i === 0 || !this.ended); i++) await this.frame();
    });
  }

  /**
   * Runs frames for `seconds` of game time, and gives what the speakers would play, at 48 kHz. One
   * call carries on from the very sample at which the last one stopped. After a quit comes silence.
   *
   * @example
   * game.press('space');
   * const [left, right] = await game.hear(0.5);
   * expect(Math.max(...left)).toBeGreaterThan(0.1);
   */
  hear(seconds: number): Promise<[left: Float32Array, right: Float32Array]> {
    return this.alone(async () => {
      const frames = Math.round(
        RATE * checkNumber('The time to hear', seconds, 0, MAX_SECONDS_HEARD),
      );
      checkNumber('To hear a game, the dt option', this.dt, 1 / RATE);
      const { tape } = this;
      const { audio } = Application.servicesOf(this.app);
      audio.overhear(tape.add);
      try {
        for (let before = -1; tape.frames < frames && tape.frames > before;) {
          if (before >= 0 && this.ended) break;
          before = tape.frames;
          await this.frame();
        }
      } finally {
        audio.overhear(undefined);
      }
      return tape.take(frames);
    });
  }

  /**
   * Starts the game afresh, with the seed, saves and window of a file from `inkframe run --record`,
   * and plays every frame of it. The test can carry on from there.
   */
  replay(file: string | URL): Promise<void> {
    return this.alone(async () => {
      const recording = readRecording(toPath('The path of the recording', file));
      const { drawsFrames } = this.run;
      let replay!: Replay;
      this.run = await TestRun.start(this.create, () => (replay = new Replay(recording)));
      this.run.drawsFrames = drawsFrames;
      while (!replay.finished && !this.ended) await this.run.frame(this.dt);
      const { mouse, window } = this.app;
      this.keyboard.forget();
      this.tape.clear();
      this.mouse.position = { x: mouse.x, y: mouse.y };
      this.controllers = [];
      if (window.standIn) window.standIn.sizeLocked = false;
      if (replay.finished) return;
      const message = `Cannot replay "${recording.path}" to its end: the game quit in frame ${replay.position} of ${recording.frames.length}. If it has changed, record it again.`;
      throw new InkframeError('invalid-state', message);
    });
  }

  /** Holds a key of a US keyboard down for one frame. It types no text: `type` does. */
  press(key: Key): void {
    this.keyboard.press(key);
  }

  /** Holds a key down until `release`. */
  hold(key: Key): void {
    this.keyboard.hold(key);
  }

  /** Lets go of a key that `hold` holds. */
  release(key: Key): void {
    this.keyboard.release(key);
  }

  /** Enters text, in any script. */
  type(text: string): void {
    this.input.push({ type: 'text', text });
  }

  /** Moves the mouse to a point of the window, in logical pixels. */
  moveMouse(x: number, y: number): void {
    this.mouse.move(x, y);
  }

  /** Moves the mouse, and presses and releases a button, all within one frame. */
  click(x: number, y: number, button: MouseButton = 'left'): void {
    this.mouse.click(x, y, button);
  }

  /** Holds a mouse button down until `releaseMouse`, as for a drag. */
  holdMouse(button: MouseButton = 'left'): void {
    this.mouse.setButton(button, true);
  }

  /** Lets go of a mouse button, where the mouse is. */
  releaseMouse(button: MouseButton = 'left'): void {
    this.mouse.setButton(button, false);
  }

  /** Turns the wheel, by the `dx` and `dy` of a `wheel` event. */
  scroll(dx: number, dy: number): void {
    this.mouse.scroll(dx, dy);
  }

  /** Plugs in a controller that has every button and axis. */
  addController(name = 'Test controller'): TestController {
    const id = FIRST_CONTROLLER_ID + this.controllers.length;
    const controller = new TestController(this.input, id, name);
    this.controllers.push(controller);
    return controller;
  }

  /** The picture in the window, in device pixels. */
  screenshot(): Image {
    return this.app.screenshot();
  }

  /** Throws unless the window looks like a reference PNG. See {@link expectImage}. */
  expectScreenshot(file: string | URL, options?: ReferenceOptions): void {
    expectImage(this.screenshot(), file, options);
  }

  /** Calls `onShutdown` and closes the window. Rejects with an error that no `step` has reported. */
  close(): Promise<void> {
    return this.run.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  private get input(): Input {
    return Application.servicesOf(this.app).input;
  }

  private async frame(): Promise<void> {
    await this.run.frame(this.dt);
    this.keyboard.endFrame();
    for (const controller of this.controllers) controller.buttons.endFrame();
  }

  private async alone<T>(work: () => Promise<T>): Promise<T> {
    if (this.busy) {
      const message =
        'Cannot run frames while others are running. Await each step(), hear() and replay().';
      throw new InkframeError('invalid-state', message);
    }
    this.busy = true;
    try {
      return await work();
    } finally {
      this.busy = false;
    }
  }
}
