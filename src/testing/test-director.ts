import { resolve } from 'node:path';
import type { RawEvent } from '../../platform/sdl/window-events';
import type { Director } from '../app/director';
import type { GameWindow } from '../app/game-window';
import type { WindowSettings } from '../app/options';
import { TemporarySaves } from '../app/recording/save-files';
import { seedRandom, unseedRandom } from '../app/recording/seeding';
import { checkInteger, checkNumber, checkString } from '../core/validate';
import { noDevices } from '../input/no-devices';

/** How a game is run in a test. */
export interface TestGameOptions {
  /** Of `Random.shared` and `Math.random`. Default: 1. */
  seed?: number;
  /** The seconds of game time in a frame. Default: 1/60. */
  dt?: number;
  /** False calls `draw` only for screenshots, which makes long games quick. Default: true. */
  draw?: boolean;
  /** Default: the game's own option, or else 1, whatever the desktop's is. */
  pixelScale?: number;
  /** A folder to keep the saves in, to carry them from one game to the next. Default: a temporary one. */
  saveDirectory?: string;
}

/** Cuts a game off from the machine's devices, desktop, saves and chance. */
export class TestDirector implements Director {
  private saves: TemporarySaves | undefined;

  constructor(private readonly options: TestGameOptions) {
    const { seed = 1, pixelScale = 1, saveDirectory = '' } = options;
    checkNumber('The pixelScale option', pixelScale, 0.25, 8);
    checkString('The saveDirectory option', saveDirectory);
    seedRandom(checkInteger('The seed option', seed));
  }

  adopt(): string {
    return resolve(this.options.saveDirectory ?? (this.saves = new TemporarySaves()).directory);
  }

  adjust(settings: WindowSettings): WindowSettings {
    const pixelScale = this.options.pixelScale ?? settings.pixelScale ?? 1;
    return { ...settings, pixelScale, fullscreen: false, vsync: false };
  }

  open(window: GameWindow): void {
    const flags = { focused: true, minimized: false, maximized: false, fullscreen: false };
    window.standIn = { ...flags, refreshRate: 60, sizeLocked: false };
    window.input.attach({
      ...noDevices(),
      read: () => {
        window.devices.read([]);
        (window.events as RawEvent[]).length = 0;
      },
    });
  }

  beginFrame(dt: number): number {
    return dt;
  }

  close(): void {
    this.saves?.remove();
    unseedRandom();
  }
}
