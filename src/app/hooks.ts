import type { RawEvent } from '../../platform/sdl/window-events';
import type { Graphics } from '../graphics/graphics';

/** The methods of an `Application` that a game overrides. None needs to call `super`. */
export class Hooks {
  /** Called once, when the window is open. The first frame waits for a promise that it returns. */
  onStartup(): void | Promise<void> {}

  /** Called every frame. `dt` is the time since the last one, in seconds. */
  update(_dt: number): void {}

  /** With a `fixedStep`: called every frame, before any `fixedUpdate`. Read input here. */
  preUpdate(_dt: number): void {}

  /** With a `fixedStep`: called once for each whole step of game time, so 0 or more times a frame. */
  fixedUpdate(_step: number): void {}

  /** With a `fixedStep`: called every frame, after any `fixedUpdate`. By default it calls `update`. */
  postUpdate(dt: number): void {
    return this.update(dt);
  }

  /** Called every frame, after the updates, on a cleared window. */
  draw(_g: Graphics): void {}

  /** Called before the updates when the size of the window has changed, in logical pixels. */
  onResize(_width: number, _height: number): void {}

  /** Called when the window is minimised or hidden. Frames stop, unless `runInBackground` is set. */
  onSuspend(): void {}

  /** Called when the window is back. */
  onResume(): void {}

  /** Called when the JavaScript heap or the system's memory is nearly full. Free what you can. */
  onLowMemory(): void {}

  /** Called for each event from the window system, once the input devices have taken it in. */
  onEvent(_event: RawEvent): void {}

  /** Called once before the window closes, also when another hook has thrown. May be async. */
  onShutdown(): void | Promise<void> {}
}
