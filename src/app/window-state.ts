/** What the desktop decides about a window, and a game can see. */
export interface WindowState {
  pixelWidth: number;
  pixelHeight: number;
  pixelScale: number;
  refreshRate: number;
  focused: boolean;
  minimized: boolean;
  maximized: boolean;
  fullscreen: boolean;
}

/** What a window reports in a test or a replay, in place of what the desktop says. */
export interface StandIn extends Omit<WindowState, `pixel${string}`> {
  /** Whether requests to resize are ignored, because a recording holds their outcome. */
  sizeLocked: boolean;
}

export function copyWindowState(from: WindowState): WindowState {
  const { pixelWidth, pixelHeight, pixelScale, refreshRate } = from;
  const { focused, minimized, maximized, fullscreen } = from;
  const flags = { focused, minimized, maximized, fullscreen };
  return { pixelWidth, pixelHeight, pixelScale, refreshRate, ...flags };
}

export function haveSameSize(a: WindowState, b: WindowState): boolean {
  return (
    a.pixelWidth === b.pixelWidth &&
    a.pixelHeight === b.pixelHeight &&
    a.pixelScale === b.pixelScale
  );
}
