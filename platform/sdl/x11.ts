import { loadFfi } from '../ffi';
import { XLIB, xlib } from './xlib';

const BASE_DPI = 96;
const MAX_SCALE = 8;

function readResources(): string {
  const x = xlib();
  const display = x?.openDisplay(null);
  if (!x || !display) return '';
  const resources = x.resources(display);
  x.closeDisplay(display);
  return resources ?? '';
}

/** The scale that an X11 desktop asks of its programs. X11 itself has no such notion. */
export function x11DesktopScale(): number {
  const isScale = (value: number): boolean => value >= 1 && value <= MAX_SCALE;
  const gdkScale = Number(process.env.GDK_SCALE);
  if (isScale(gdkScale)) return gdkScale;
  const dpi = Number(/^Xft\.dpi:\s*([\d.]+)/m.exec(readResources())?.[1]);
  const scale = Math.round((dpi / BASE_DPI) * 4) / 4;
  return isScale(scale) ? scale : 1;
}

/**
 * Runs `action` with X protocol errors ignored. Xlib ends the process at the first one, and probing
 * a broken GL driver causes some before the call that can report the failure.
 */
export function survivingXErrors<T>(action: () => T): T {
  const x = xlib();
  if (!x) return action();
  // A handler must be C code. This one takes the display, reads a field of it, and returns.
  const previous = x.setErrorHandler(loadFfi().load(XLIB).symbol('XConnectionNumber'));
  try {
    return action();
  } finally {
    x.setErrorHandler(previous);
  }
}
