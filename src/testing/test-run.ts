import { setImmediate, setTimeout } from 'node:timers/promises';
import { Application } from '../app/application';
import type { Director } from '../app/director';
import type { GameWindow } from '../app/game-window';
import type { Lifecycle } from '../app/lifecycle';
import { setNextDirector } from '../app/next-director';
import { InkframeError } from '../core/errors';
import { invalid } from '../core/validate';
import { prepareMachine } from './machine';

/** One application under a director, from its construction to its closing. */
export class TestRun<App extends Application> {
  /** A process has one window, and a test that fails may never close its game. */
  private static latest: TestRun<Application> | undefined;

  private readonly life: Lifecycle;
  private closing: Promise<void> | undefined;

  private constructor(readonly app: App) {
    this.life = Application.lifecycleOf(app);
  }

  static async start<App extends Application>(
    create: () => App | Promise<App>,
    direct: () => Director,
  ): Promise<TestRun<App>> {
    await TestRun.latest?.close();
    await prepareMachine(process.env.INKFRAME_RENDERER);
    const director = direct();
    let run: TestRun<App>;
    let window: GameWindow;
    try {
      setNextDirector(director);
      const app = await create();
      if (!(app instanceof Application) || Application.lifecycleOf(app).director !== director) {
        const expected = 'an Application that it has just constructed, as in () => new MyGame()';
        throw invalid("The result of testGame's function", expected, app);
      }
      Application.servicesOf(app).audio.useGameTime();
      run = new TestRun(app);
      window = run.life.open();
    } catch (error) {
      director.close();
      throw error;
    } finally {
      setNextDirector(undefined);
    }
    TestRun.latest = run;
    await run.guard(() => run.life.start(window));
    return run;
  }

  get drawsFrames(): boolean {
    return this.life.drawsFrames;
  }
  set drawsFrames(draws: boolean) {
    this.life.drawsFrames = draws;
  }

  /** Whether the game has quit or has been closed. */
  get ended(): boolean {
    return this.closing !== undefined || this.life.hasQuit;
  }

  /** Runs one frame, however long it is put off, and then lets promises settle. */
  frame(dt: number): Promise<void> {
    const { life } = this;
    if (this.ended) {
      const message = `Cannot step the game: it has ${this.closing ? 'been closed' : 'quit'}.`;
      throw new InkframeError('invalid-state', message);
    }
    return this.guard(async () => {
      const before = life.count;
      while (life.step(dt) && life.count === before) await setTimeout(1);
      await setImmediate();
    });
  }

  /** Only the first call rejects with the game's error. */
  close(): Promise<void> {
    return this.closing?.catch(() => {}) ?? (this.closing = this.life.close());
  }

  /** A game that has failed is closed, which throws its error. */
  private async guard(work: () => Promise<unknown>): Promise<void> {
    await work().catch(this.life.fail);
    if (this.life.state === 'aborted') await this.close();
  }
}
