import type { Application } from '../app/application';
import { SCRIPTED_STEP } from '../app/frame-loop';
import { readRecording } from '../app/recording/read-recording';
import { Replay } from '../app/recording/replay';
import { InkframeError } from '../core/errors';
import { checkInteger, checkNumber, invalid } from '../core/validate';
import type { Image } from '../image/image';
import type { Input } from '../input/input';
import { expectImage, type ReferenceOptions, toPath } from './reference-image';
import { TestDirector, type TestGameOptions } from './test-director';
import { TestInput } from './test-input';
import { TestRun } from './test-run';

export type { TestGameOptions };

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
  const dt = checkNumber('The dt option', options.dt ?? SCRIPTED_STEP, 0);
  const run = await TestRun.start(create, () => new TestDirector(options));
  run.drawsFrames = options.draw ?? true;
  return new TestGame(create, dt, run);
}

/** A game that runs only when it is told to, from `testGame`. */
export class TestGame<App extends Application = Application> extends TestInput {
  private readonly create: () => App | Promise<App>;
  private readonly dt: number;
  private run: TestRun<App>;
  private busy = false;

  /** @internal */
  constructor(create: () => App | Promise<App>, dt: number, run: TestRun<App>) {
    super();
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

  /** @internal */
  protected get input(): Input {
    return this.app.input;
  }

  /** Runs frames, and stops early if the game quits. Rejects with the error of a hook. */
  step(frames = 1): Promise<void> {
    return this.alone(async () => {
      checkInteger('The number of frames', frames, 0);
      for (let i = 0; i < frames && (i === 0 || !this.ended); i++) {
        await this.run.frame(this.dt);
        this.endFrame();
      }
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
      this.forgetInput({ x: mouse.x, y: mouse.y });
      if (window.standIn) window.standIn.sizeLocked = false;
      if (replay.finished) return;
      const message = `Cannot replay "${recording.path}" to its end: the game quit in frame ${replay.position} of ${recording.frames.length}. If it has changed, record it again.`;
      throw new InkframeError('invalid-state', message);
    });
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

  private async alone(work: () => Promise<void>): Promise<void> {
    if (this.busy) {
      const message = 'Cannot run frames while others are running. Await each step() and replay().';
      throw new InkframeError('invalid-state', message);
    }
    this.busy = true;
    try {
      await work();
    } finally {
      this.busy = false;
    }
  }
}
