import { sdlLibraryPath } from '../addons';
import { bindLibrary, type Pointer } from '../ffi';

/** SDL's functions for displays and windows. An `Int32Array` stands for a struct of ints. */
export interface SdlVideo {
  countDisplays(): number;
  displayName(display: number): string | null;
  displayBounds(display: number, rect: Int32Array): number;
  usableBounds(display: number, rect: Int32Array): number;
  countModes(display: number): number;
  mode(display: number, index: number, mode: Int32Array): number;
  desktopMode(display: number, mode: Int32Array): number;
  currentMode(display: number, mode: Int32Array): number;
  windowDisplay(window: Pointer): number;
  windowFlags(window: Pointer): number;
  windowPosition(window: Pointer, x: Int32Array, y: Int32Array): void;
  windowSize(window: Pointer, width: Int32Array, height: Int32Array): void;
  windowPixels(window: Pointer, width: Int32Array, height: Int32Array): void;
  /** Top, left, bottom and right. */
  windowBorders(window: Pointer, ...sides: Int32Array[]): number;
  windowSystemInfo(window: Pointer, info: Buffer): number;
  setWindowMode(window: Pointer, mode: Int32Array): number;
  setFullscreen(window: Pointer, flags: number): number;
}

let library: SdlVideo | undefined;

export function sdlVideo(): SdlVideo {
  return (library ??= bindLibrary<SdlVideo>(sdlLibraryPath(), {
    countDisplays: 'int SDL_GetNumVideoDisplays()',
    displayName: 'const char *SDL_GetDisplayName(int)',
    displayBounds: 'int SDL_GetDisplayBounds(int, void *)',
    usableBounds: 'int SDL_GetDisplayUsableBounds(int, void *)',
    countModes: 'int SDL_GetNumDisplayModes(int)',
    mode: 'int SDL_GetDisplayMode(int, int, void *)',
    desktopMode: 'int SDL_GetDesktopDisplayMode(int, void *)',
    currentMode: 'int SDL_GetCurrentDisplayMode(int, void *)',
    windowDisplay: 'int SDL_GetWindowDisplayIndex(void *)',
    windowFlags: 'uint32_t SDL_GetWindowFlags(void *)',
    windowPosition: 'void SDL_GetWindowPosition(void *, void *, void *)',
    windowSize: 'void SDL_GetWindowSize(void *, void *, void *)',
    windowPixels: 'void SDL_GetWindowSizeInPixels(void *, void *, void *)',
    windowBorders: 'int SDL_GetWindowBordersSize(void *, void *, void *, void *, void *)',
    windowSystemInfo: 'int SDL_GetWindowWMInfo(void *, void *)',
    setWindowMode: 'int SDL_SetWindowDisplayMode(void *, void *)',
    setFullscreen: 'int SDL_SetWindowFullscreen(void *, uint32_t)',
  }));
}
