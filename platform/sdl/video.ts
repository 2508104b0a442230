import { InkframeError, messageOf } from '../../src/core/errors';
import { addonModule } from '../addon-internals';
import { loadSdl, type Sdl } from '../addons';

/** The addon's event pump. */
interface Pump {
  poll(): void;
  switchToPollingFast: () => void;
  switchToPollingSlow: () => void;
  stopPolling: () => void;
}

/**
 * SDL, with a window system behind it.
 * @internal
 */
export interface Video {
  readonly sdl: Sdl;
  readonly pump: Pump;
  readonly isX11: boolean;
}

/** Drivers that start without complaint, and cannot give a window the handle that GL needs. */
const UNUSABLE_DRIVERS = ['offscreen', 'dummy', 'evdev', 'kmsdrm', 'wayland'];

function noDisplay(reason: string, cause?: unknown): InkframeError {
  return new InkframeError(
    'no-display',
    `Cannot open a window: ${reason}. Run from a desktop (with XWayland, under Wayland), ` +
      'or save a picture with the flags "--frames 60 --screenshot shot.png --headless" of "inkframe run".',
    { cause },
  );
}

function whyNoDriver(): string {
  const { DISPLAY, SDL_VIDEODRIVER } = process.env;
  if (SDL_VIDEODRIVER && SDL_VIDEODRIVER !== 'x11') {
    return `SDL_VIDEODRIVER is "${SDL_VIDEODRIVER}", which has no display for OpenGL`;
  }
  if (process.platform !== 'linux') return 'there is no display';
  return DISPLAY
    ? `the display "${DISPLAY}" does not answer`
    : 'there is no display (DISPLAY is not set)';
}

/**
 * Starts SDL, on first use.
 * @internal
 */
export function openVideo(): Video {
  // Without this, Windows draws at low resolution and stretches the picture.
  if (process.platform === 'win32') process.env.SDL_WINDOWS_DPI_SCALING ??= '1';
  let sdl: Sdl;
  try {
    sdl = loadSdl();
  } catch (error) {
    if (error instanceof InkframeError) throw error;
    throw noDisplay(`${whyNoDriver()} (${messageOf(error)})`, error);
  }
  const driver = sdl.info.drivers.video.current?.toLowerCase();
  if (!driver || UNUSABLE_DRIVERS.includes(driver)) throw noDisplay(whyNoDriver());
  const { events } = addonModule<{ events: Pump }>(sdl, './globals');
  return { sdl, pump: events, isX11: driver === 'x11' };
}
