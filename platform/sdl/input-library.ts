import { sdlLibraryPath } from '../addons';
import { bindLibrary, loadFfi, type Pointer } from '../ffi';

/** SDL's input functions. A number that stands for a truth is 0 or 1. */
export interface SdlInputLibrary {
  setHint(name: string, value: string): number;
  free(memory: Pointer): void;
  pumpEvents(): void;
  peepEvents(events: Buffer | null, n: number, action: number, min: number, max: number): number;
  flushEvents(min: number, max: number): void;
  getModState(): number;
  startTextInput(): void;
  stopTextInput(): void;
  setTextInputRect(rect: Int32Array): void;
  getClipboardText(): Pointer;
  setClipboardText(text: string): number;
  setRelativeMouseMode(enabled: number): number;
  warpMouse(window: Pointer, x: number, y: number): void;
  showCursor(shown: number): number;
  createSystemCursor(shape: number): Pointer;
  createColorCursor(surface: Pointer, hotX: number, hotY: number): Pointer;
  setCursor(cursor: Pointer): void;
  freeCursor(cursor: Pointer): void;
  surfaceFrom(
    pixels: Uint8Array,
    width: number,
    height: number,
    depth: number,
    pitch: number,
    format: number,
  ): Pointer;
  freeSurface(surface: Pointer): void;
  countJoysticks(): number;
  instanceId(index: number): number;
  openController(index: number): Pointer;
  closeController(controller: Pointer): void;
  controllerName(controller: Pointer): string | null;
  hasButton(controller: Pointer, button: number): number;
  hasAxis(controller: Pointer, axis: number): number;
  hasRumble(controller: Pointer): number;
  hasTriggerRumble(controller: Pointer): number;
  rumble(controller: Pointer, low: number, high: number, milliseconds: number): number;
  rumbleTriggers(controller: Pointer, left: number, right: number, milliseconds: number): number;
}

let library: SdlInputLibrary | undefined;

/** Binds the copy of SDL that the addon has loaded. */
export function sdlInputLibrary(): SdlInputLibrary {
  return (library ??= bindLibrary<SdlInputLibrary>(sdlLibraryPath(), {
    setHint: 'int SDL_SetHint(const char *, const char *)',
    free: 'void SDL_free(void *)',
    pumpEvents: 'void SDL_PumpEvents()',
    peepEvents: 'int SDL_PeepEvents(void *, int, int, uint32_t, uint32_t)',
    flushEvents: 'void SDL_FlushEvents(uint32_t, uint32_t)',
    getModState: 'int SDL_GetModState()',
    startTextInput: 'void SDL_StartTextInput()',
    stopTextInput: 'void SDL_StopTextInput()',
    setTextInputRect: 'void SDL_SetTextInputRect(void *)',
    getClipboardText: 'void *SDL_GetClipboardText()',
    setClipboardText: 'int SDL_SetClipboardText(const char *)',
    setRelativeMouseMode: 'int SDL_SetRelativeMouseMode(int)',
    warpMouse: 'void SDL_WarpMouseInWindow(void *, int, int)',
    showCursor: 'int SDL_ShowCursor(int)',
    createSystemCursor: 'void *SDL_CreateSystemCursor(int)',
    createColorCursor: 'void *SDL_CreateColorCursor(void *, int, int)',
    setCursor: 'void SDL_SetCursor(void *)',
    freeCursor: 'void SDL_FreeCursor(void *)',
    surfaceFrom: 'void *SDL_CreateRGBSurfaceWithFormatFrom(void *, int, int, int, int, uint32_t)',
    freeSurface: 'void SDL_FreeSurface(void *)',
    countJoysticks: 'int SDL_NumJoysticks()',
    instanceId: 'int SDL_JoystickGetDeviceInstanceID(int)',
    openController: 'void *SDL_GameControllerOpen(int)',
    closeController: 'void SDL_GameControllerClose(void *)',
    controllerName: 'const char *SDL_GameControllerName(void *)',
    hasButton: 'int SDL_GameControllerHasButton(void *, int)',
    hasAxis: 'int SDL_GameControllerHasAxis(void *, int)',
    hasRumble: 'int SDL_GameControllerHasRumble(void *)',
    hasTriggerRumble: 'int SDL_GameControllerHasRumbleTriggers(void *)',
    rumble: 'int SDL_GameControllerRumble(void *, uint16_t, uint16_t, uint32_t)',
    rumbleTriggers: 'int SDL_GameControllerRumbleTriggers(void *, uint16_t, uint16_t, uint32_t)',
  }));
}

/** Reads and frees a string that SDL has allocated. */
export function takeString(pointer: Pointer): string {
  if (!pointer) return '';
  try {
    return loadFfi().decode(pointer, 'char', -1) as string;
  } finally {
    sdlInputLibrary().free(pointer);
  }
}
