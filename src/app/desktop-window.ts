import { type Display, type DisplayMode, readDisplay } from '../../platform/sdl/displays';
import { MAX_WINDOW_SIDE, type NativeWindow } from '../../platform/sdl/window';
import { type WindowControls, WindowFlag } from '../../platform/sdl/window-controls';
import type { Position, Rect } from '../core/geometry';
import { checkSize, checkString, disposedError, invalid } from '../core/validate';
import { Image } from '../image/image';
import { checkFlag, checkPosition, checkSide } from './options';
import type { StandIn, WindowState } from './window-state';

const MAX_ICON_SIDE = 1024;

/**
 * A window as the desktop sees it: its size, place, title and state. The window manager has the
 * last word on each request, and a new size shows from the next frame on.
 */
export class DesktopWindow {
  /** @internal */
  standIn: StandIn | undefined;
  private mode: DisplayMode | undefined;

  /** @internal */
  constructor(/** @internal */ protected readonly native: NativeWindow) {}

  /** In logical pixels. */
  get width(): number {
    return Math.round(this.native.pixelWidth / this.pixelScale);
  }

  /** In logical pixels. */
  get height(): number {
    return Math.round(this.native.pixelHeight / this.pixelScale);
  }

  /** In device pixels. */
  get pixelWidth(): number {
    return this.native.pixelWidth;
  }

  /** In device pixels. */
  get pixelHeight(): number {
    return this.native.pixelHeight;
  }

  /** Device pixels to a logical pixel. */
  get pixelScale(): number {
    return this.native.pixelScale;
  }

  /** The part that no notch or rounded corner hides, in logical pixels. On desktops, all of it. */
  get safeArea(): Rect {
    return { x: 0, y: 0, width: this.width, height: this.height };
  }

  /** Of the display, in hertz. */
  get refreshRate(): number {
    return this.standIn?.refreshRate ?? this.native.refreshRate;
  }

  /** The display that holds the middle of the window. */
  get display(): Display {
    return readDisplay(this.controls.displayIndex);
  }

  get title(): string {
    return this.controls.window.title;
  }

  set title(title: string) {
    this.controls.window.setTitle(checkString('The title of the window', title));
  }

  /** Of the top left corner, in the desktop's coordinates. Assign a new object to move it. */
  get position(): Readonly<Position> {
    const { x, y } = this.controls.window;
    return { x, y };
  }

  set position(position: Readonly<Position>) {
    const { x, y } = checkPosition(position);
    this.controls.window.setPosition(x, y);
  }

  get resizable(): boolean {
    return this.controls.window.resizable;
  }

  set resizable(resizable: boolean) {
    this.controls.window.setResizable(checkFlag('resizable', resizable));
  }

  /** Whether the window fills its display, in `fullscreenMode`. */
  get fullscreen(): boolean {
    return this.standIn?.fullscreen ?? this.controls.hasAny(WindowFlag.fullscreen);
  }

  set fullscreen(on: boolean) {
    checkFlag('fullscreen', on);
    if (this.standIn) this.standIn.fullscreen = on;
    else this.controls.setFullscreen(on, this.mode);
  }

  /** One of `display.modes` for fullscreen to switch to. `undefined` keeps the desktop's. */
  get fullscreenMode(): DisplayMode | undefined {
    return this.mode;
  }

  set fullscreenMode(mode: DisplayMode | undefined) {
    const known = this.display.modes.find(
      ({ width, height, refreshRate }) =>
        width === mode?.width && height === mode.height && refreshRate === mode.refreshRate,
    );
    if (mode !== undefined && !known) {
      throw invalid('The fullscreenMode', 'one of display.modes, or undefined', mode);
    }
    if (this.fullscreen && !this.standIn) this.controls.setFullscreen(true, known);
    this.mode = known;
  }

  /** Whether keys go to this window. */
  get focused(): boolean {
    return this.standIn?.focused ?? this.controls.hasAny(WindowFlag.focused);
  }

  /** Whether the window is minimised, or hidden by the desktop in some other way. */
  get minimized(): boolean {
    return (
      this.standIn?.minimized ?? this.controls.hasAny(WindowFlag.minimized | WindowFlag.hidden)
    );
  }

  get maximized(): boolean {
    return this.standIn?.maximized ?? this.controls.hasAny(WindowFlag.maximized);
  }

  /** Whether the window has closed. */
  get disposed(): boolean {
    return this.native.controls.window.destroyed;
  }

  /** @internal */
  get controls(): WindowControls {
    if (this.disposed) throw disposedError('the window');
    return this.native.controls;
  }

  /** In logical pixels. */
  setSize(width: number, height: number): void {
    const { window } = this.controls;
    const side = Math.max(checkSide('width', width), checkSide('height', height));
    const what = 'The longer side of the window, in device pixels,';
    checkSize(what, side * this.pixelScale, MAX_WINDOW_SIDE);
    if (this.standIn?.sizeLocked) return;
    const scale = (this.pixelScale * window.width) / window.pixelWidth;
    window.setSize(Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale)));
  }

  /** @internal */
  forceSize({ pixelWidth, pixelHeight, pixelScale }: WindowState): void {
    this.native.forceSize(pixelWidth, pixelHeight, pixelScale);
  }

  /** Puts the window in the middle of a display. */
  center(display = this.display): void {
    if (!display?.usableBounds) throw invalid('The display', 'one of getDisplays()', display);
    const { x, y, width, height } = display.usableBounds;
    const { window } = this.controls;
    this.position = {
      x: x + Math.max(0, (width - window.width) / 2),
      y: y + Math.max(0, (height - window.height) / 2),
    };
  }

  /** Sets the picture in the title bar and the task bar, from an image or the path of one. */
  setIcon(icon: Image | string): void {
    const image = typeof icon === 'string' ? Image.load(icon) : icon;
    if (!(image instanceof Image)) throw invalid('The icon', 'an Image or a path', icon);
    const { width, height } = image;
    checkSize('The width of the icon', width, MAX_ICON_SIDE);
    checkSize('The height of the icon', height, MAX_ICON_SIDE);
    this.controls.setIcon(width, height, image.convert('rgba8').data);
  }

  minimize(): void {
    if (!this.standIn) this.controls.window.minimize();
  }

  maximize(): void {
    if (!this.standIn) this.controls.window.maximize();
  }

  /** Undoes `minimize` or `maximize`. */
  restore(): void {
    if (!this.standIn) this.controls.window.restore();
  }
}
