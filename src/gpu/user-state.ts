import type { NativeCall } from '../../platform/gl/driver';
import { GL } from '../../platform/gl/gl';
import type { Gpu } from './gpu';

/** A viewport of a framebuffer, where 0 is the window's. */
export interface DrawTarget {
  framebuffer: number;
  x: number;
  y: number;
  width: number;
  height: number;
  /** A render target's. Its rows run from the top down, so draws in it are flipped. */
  texture?: { touch(): void };
}

/**
 * What a piece of state is to the framework, which decides when it is swapped.
 * - `changed`: the framework sets it, so the user's value is put back after each of its turns.
 * - `assumed`: the framework relies on its resting value, and leaves it alone.
 * - `ignored`: it matters only to another user, as WebGL is to raw GL.
 */
export type Scope = 'changed' | 'assumed' | 'ignored';

type Apply = (a: number, b: number, c: number, d: number) => void;

/** A piece of the context's state, as up to four numbers. */
export class Setting {
  readonly values: number[];
  private readonly resting: number[];

  constructor(
    readonly scope: Scope,
    resting: readonly number[],
    private readonly apply: Apply,
  ) {
    this.resting = [0, 0, 0, 0].map((_, i) => resting[i] ?? 0);
    this.values = [...this.resting];
  }

  get value(): number {
    return this.values[0];
  }

  get isResting(): boolean {
    const { values: v, resting: r } = this;
    return v[0] === r[0] && v[1] === r[1] && v[2] === r[2] && v[3] === r[3];
  }

  /** Notes values that the driver has accepted. */
  note(a: number, b = 0, c = 0, d = 0): void {
    const { values } = this;
    values[0] = a;
    values[1] = b;
    values[2] = c;
    values[3] = d;
  }

  /** Gives the driver the user's values, or the resting ones. */
  send(resting: boolean): void {
    const values = resting ? this.resting : this.values;
    this.apply(values[0], values[1], values[2], values[3]);
  }
}

/** Something under way that must not take in another's draws, such as transform feedback. */
export interface Activity {
  interrupt(): void;
  proceed(): void;
}

/** A driver keeps one flag for each kind of error, and one that is lost reports that for ever. */
const MAX_ERRORS = 8;

/**
 * Lets a user of GL and the framework each have the context to themselves. The user's calls note
 * what they set, so that the state is swapped with no query, and only when the other side calls.
 */
export class UserState {
  /** Until the user sets a viewport, it follows the window. */
  viewport: number[] | undefined;
  framebuffer = 0;
  readFramebuffer = 0;
  /** Text that is drawn between the user's calls obeys these two. */
  scissorTest: Setting | undefined;
  scissorBox: Setting | undefined;
  readonly activities: Activity[] = [];

  private active = false;
  private readonly settings: Setting[] = [];
  private readonly selectors: Setting[] = [];
  private readonly errors: number[] = [];
  private readonly getError: NativeCall;

  constructor(private readonly gpu: Gpu) {
    this.getError = gpu.driver.calls.getError;
  }

  /** Adds a piece of state, which has its resting value until the user changes it. */
  track(scope: Scope, resting: readonly number[], apply: Apply): Setting {
    const setting = new Setting(scope, resting, apply);
    this.settings.push(setting);
    return setting;
  }

  /** Like `track`, for state that setting other state disturbs, such as the active texture unit. */
  trackSelector(scope: Scope, resting: readonly number[], apply: Apply): Setting {
    const setting = new Setting(scope, resting, apply);
    this.selectors.push(setting);
    return setting;
  }

  /** Where the user's own draws go. */
  target(): DrawTarget {
    const { framebuffer, viewport } = this;
    const { screen } = this.gpu;
    if (!viewport) return framebuffer === 0 ? screen : { ...screen, framebuffer };
    const [x, y, width, height] = viewport;
    return { framebuffer, x, y, width, height };
  }

  /** Sets what the framework takes for granted. */
  suspend(): void {
    if (!this.active) return;
    this.active = false;
    for (const activity of this.activities) activity.interrupt();
    this.rest(false);
    const { framebuffer, x, y, width, height } = this.gpu.target;
    const { calls } = this.gpu.driver;
    calls.bindFramebuffer(GL.FRAMEBUFFER, framebuffer);
    calls.viewport(x, y, width, height);
  }

  /** Puts the user's state back. */
  resume(): void {
    if (this.active) return;
    const { gpu, viewport } = this;
    const followsAnother = gpu.userState !== this;
    if (followsAnother) gpu.userState?.leave();
    gpu.userState = this;
    this.active = true;
    for (const setting of this.settings) {
      const { scope } = setting;
      const isLost = scope === 'assumed' || followsAnother;
      if (scope === 'changed' || (isLost && !setting.isResting)) setting.send(false);
    }
    for (const selector of this.selectors) {
      if (followsAnother || selector.scope !== 'ignored') selector.send(false);
    }
    const { calls } = gpu.driver;
    calls.bindFramebuffer(GL.FRAMEBUFFER, this.framebuffer);
    if (this.readFramebuffer !== this.framebuffer) {
      calls.bindFramebuffer(GL.READ_FRAMEBUFFER, this.readFramebuffer);
    }
    if (viewport) calls.viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    else calls.viewport(0, 0, gpu.screen.width, gpu.screen.height);
    for (const activity of this.activities) activity.proceed();
  }

  /** Sets an error for the user's `getError`, after those that the driver has. */
  raise(error: number): void {
    this.collectErrors();
    this.keep(error);
  }

  takeError(): number {
    return this.errors.shift() ?? this.getError();
  }

  /** Whether the driver accepts what `act` asks. It makes a threaded driver wait, so it is for rare calls. */
  accepts(act: () => unknown): boolean {
    this.collectErrors();
    act();
    return !this.collectErrors();
  }

  /** Like `accepts`, for a question of our own, whose error is not the user's. */
  offers(ask: () => unknown): boolean {
    this.collectErrors();
    ask();
    return this.getError() === GL.NO_ERROR;
  }

  /** Makes way for another user. */
  private leave(): void {
    this.suspend();
    this.collectErrors();
    this.rest(true);
  }

  private rest(ignored: boolean): void {
    for (const setting of this.settings) {
      if ((setting.scope === 'ignored') === ignored && !setting.isResting) setting.send(true);
    }
    for (const selector of this.selectors) {
      if (ignored || selector.scope !== 'ignored') selector.send(true);
    }
  }

  private collectErrors(): boolean {
    let count = 0;
    for (let error; count < MAX_ERRORS && (error = this.getError()); count++) this.keep(error);
    return count > 0;
  }

  private keep(error: number): void {
    if (!this.errors.includes(error)) this.errors.push(error);
  }
}
