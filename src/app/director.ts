import type { GameWindow } from './game-window';
import type { WindowSettings } from './options';

/**
 * Stands between a game and the world, to make its run repeatable: a recorder, a replay or a test.
 * Under one, assets load in lockstep and the frame rate is measured in game time.
 */
export interface Director {
  /** Whether the frame that has begun is the last that it has. */
  readonly finished?: boolean;
  /** The frame rate to keep, in place of the game's. */
  readonly fps?: number;
  /** As the application is constructed. Returns the folder that its saves are to use. */
  adopt(saveDirectory: string): string;
  /** The settings to open the window with. */
  adjust?(settings: WindowSettings): WindowSettings;
  /** Before `onStartup`. */
  open(window: GameWindow): void;
  /** False puts the next frame off. */
  isReady?(window: GameWindow): boolean;
  /** Before a frame's events are read. Returns the `dt` that the game is to get. */
  beginFrame(dt: number): number;
  close(): void;
}
