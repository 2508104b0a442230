import { InkframeError } from '../core/errors';
import type { Size } from '../core/geometry';
import { invalid } from '../core/validate';
import type { Graphics } from '../graphics/graphics';
import type { Input } from '../input/input';
import { TIME_SLACK } from '../timeline/playback';
import { DESCRIPTION, WINDOW } from './hidden-keys';
import { Scene } from './scene';
import { drawNothing, toTransition, type Transition, type TransitionOptions } from './transition';

/** A transition under way. */
interface Change {
  readonly transition: Transition;
  /** The scenes that show both before and after. */
  readonly steady: (g: Graphics) => void;
  readonly from: (g: Graphics) => void;
  readonly to: (g: Graphics) => void;
  readonly resolve: () => void;
  elapsed: number;
}

/**
 * Scenes, one on another. Only the top one gets input and updates. A change takes effect at once,
 * and its promise resolves when its transition has played, or is cut short by another change.
 */
export class SceneStack {
  /** @internal The window that scenes are fitted to, once there is one. */
  [WINDOW]: () => (Size & { pixelScale: number }) | undefined = () => undefined;

  #scenes: readonly Scene[] = [];
  #entered: Scene | undefined;
  #change: Change | undefined;

  /** The scene that is running. */
  get top(): Scene | undefined {
    return this.#scenes.at(-1);
  }

  get size(): number {
    return this.#scenes.length;
  }

  /** Whether a transition is playing. No scene gets input meanwhile. */
  get transitioning(): boolean {
    return this.#change !== undefined;
  }

  /** Covers the top scene with another. */
  push(scene: Scene, options: TransitionOptions = {}): Promise<void> {
    return this.#become(withScene(this.#scenes, scene), options);
  }

  /** Removes the top scene. */
  pop(options: TransitionOptions = {}): Promise<void> {
    if (!this.top) throw new InkframeError('invalid-state', 'Cannot pop(): there is no scene.');
    return this.#become(this.#scenes.slice(0, -1), options);
  }

  /** Puts a scene in place of the top one, if there is one. */
  replace(scene: Scene, options: TransitionOptions = {}): Promise<void> {
    return this.#become(withScene(this.#scenes.slice(0, -1), scene), options);
  }

  /** Removes every scene. */
  clear(options: TransitionOptions = {}): Promise<void> {
    return this.#become([], options);
  }

  /** Gives the frame's input to the top scene. An application calls this for `app.scenes`. */
  handleInput(input: Input): void {
    this.#fitTop();
    if (!this.#change) this.top?.handleInput(input);
  }

  /** Advances the transition and the top scene. An application calls this for `app.scenes`. */
  update(dt: number): void {
    const change = this.#change;
    if (change && (change.elapsed += dt) >= change.transition.duration - TIME_SLACK) this.#settle();
    this.top?.update(dt);
  }

  /** Draws the scenes that show. An application calls this for `app.scenes`. */
  draw(g: Graphics): void {
    const change = this.#change;
    if (!change) return drawScenes(this.#scenes, g, firstShown(this.#scenes));
    const { effect, ease, duration } = change.transition;
    change.steady(g);
    g.push();
    try {
      effect(g, ease(change.elapsed / duration), change.from, change.to);
    } finally {
      g.pop();
    }
  }

  #become(scenes: readonly Scene[], options: TransitionOptions): Promise<void> {
    const transition = toTransition(options);
    this.#settle();
    const before = this.#scenes.slice(firstShown(this.#scenes));
    const after = scenes.slice(firstShown(scenes));
    this.#scenes = scenes;
    const finished = new Promise<void>((resolve) => {
      if (!transition) return resolve();
      let shared = 0;
      while (shared < after.length && before[shared] === after[shared]) shared++;
      const steady = drawerOf(after.slice(0, shared));
      const from = drawerOf(before.slice(shared));
      const to = drawerOf(after.slice(shared));
      this.#change = { transition, steady, from, to, resolve, elapsed: 0 };
    });
    this.#callHooks();
    return finished;
  }

  /** A hook may change the stack itself. Every `onEnter` is still followed by one `onLeave`. */
  #callHooks(): void {
    const left = this.#entered;
    if (left === this.top) return;
    this.#entered = undefined;
    left?.onLeave();
    if (this.#entered) return;
    this.#fitTop();
    (this.#entered = this.top)?.onEnter();
  }

  #fitTop(): void {
    const window = this.top && this[WINDOW]();
    if (window) this.top?.resize(window.width, window.height, window.pixelScale);
  }

  #settle(): void {
    this.#change?.resolve();
    this.#change = undefined;
  }
}

function withScene(scenes: readonly Scene[], scene: Scene): Scene[] {
  if (!(scene instanceof Scene)) throw invalid('The scene', 'a Scene', scene);
  if (scenes.includes(scene)) {
    const message = `Cannot add ${scene[DESCRIPTION]} to the stack: it is there already.`;
    throw new InkframeError('invalid-state', message);
  }
  return [...scenes, scene];
}

function firstShown(scenes: readonly Scene[]): number {
  let first = Math.max(0, scenes.length - 1);
  while (first > 0 && scenes[first].overlay) first--;
  return first;
}

function drawScenes(scenes: readonly Scene[], g: Graphics, first = 0): void {
  for (let i = first; i < scenes.length; i++) scenes[i].draw(g);
}

function drawerOf(scenes: readonly Scene[]): (g: Graphics) => void {
  return scenes.length === 0 ? drawNothing : (g) => drawScenes(scenes, g);
}
