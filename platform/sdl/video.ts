import { InkframeError, messageOf } from '../../src/core/errors';
import { addonModule } from '../addon-internals';
import { loadSdl, type Sdl } from '../addons';
import { type AddonPump, EventPump } from './event-pump';

/**
 * SDL, with a window system behind it.
 * @internal
 */
export interface Video {
  readonly sdl: Sdl;
  readonly pump: EventPump;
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

/** Whether the user's choice of drivers, if there is one, names a Linux desktop. */
function wantsX11(): boolean {
  const { SDL_VIDEODRIVER } = process.env;
  return process.platform === 'linux' && (!SDL_VIDEODRIVER || /x11|wayland/i.test(SDL_VIDEODRIVER));
}

function whyNoDriver(): string {
  const { DISPLAY, SDL_VIDEODRIVER } = process.env;
  if (SDL_VIDEODRIVER && !wantsX11()) {
    return `SDL_VIDEODRIVER is "${SDL_VIDEODRIVER}", which has no display for OpenGL`;
  }
  if (process.platform !== 'linux') return 'there is no display';
  return DISPLAY
    ? `the display "${DISPLAY}" does not answer`
    : 'there is no display (DISPLAY is not set)';
}

/**
 * The addon knows only X11's windows, so Wayland desktops are reached through XWayland, even where
 * SDL or the user prefers Wayland. Programs that the game starts still get the user's variables.
 */
function loadSdlOnX11(): Sdl {
  // sdl2-compat also reads the name that SDL 3 has for it.
  const saved = ['SDL_VIDEODRIVER', 'SDL_VIDEO_DRIVER'].map((name) => ({
    name,
    value: process.env[name],
  }));
  for (const { name } of saved) process.env[name] = 'x11';
  try {
    return loadSdl();
  } finally {
    for (const { name, value } of saved) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  }
}

let video: Video | undefined;

/**
 * Starts SDL, on first use.
 * @internal
 */
export function openVideo(): Video {
  if (video) return video;
  // Without this, Windows draws at low resolution and stretches the picture.
  if (process.platform === 'win32') process.env.SDL_WINDOWS_DPI_SCALING ??= '1';
  let sdl: Sdl;
  try {
    sdl = wantsX11() ? loadSdlOnX11() : loadSdl();
  } catch (error) {
    if (error instanceof InkframeError) throw error;
    throw noDisplay(`${whyNoDriver()} (${messageOf(error)})`, error);
  }
  const driver = sdl.info.drivers.video.current?.toLowerCase();
  if (!driver || UNUSABLE_DRIVERS.includes(driver)) throw noDisplay(whyNoDriver());
  const { events } = addonModule<{ events: AddonPump }>(sdl, './globals');
  return (video = { sdl, pump: new EventPump(events), isX11: driver === 'x11' });
}
