import { sdlLibraryPath } from '../addons';
import { bindLibrary, type Pointer } from '../ffi';

/** The functions of SDL that its addon does not offer. */
export interface SdlLibrary {
  getError(): string;
  clearError(): void;
  getWindowFromId(id: number): Pointer;
  glResetAttributes(): void;
  glSetAttribute(attribute: number, value: number): number;
  glCreateContext(window: Pointer): Pointer;
  glDeleteContext(context: Pointer): void;
  glGetProcAddress(name: string): Pointer;
  glSetSwapInterval(interval: number): number;
  glSwapWindow(window: Pointer): void;
}

let library: SdlLibrary | undefined;

/** Binds the very copy of SDL that the addon has loaded, so that both see the same windows. */
export function sdlLibrary(): SdlLibrary {
  return (library ??= bindLibrary<SdlLibrary>(sdlLibraryPath(), {
    getError: 'const char *SDL_GetError()',
    clearError: 'void SDL_ClearError()',
    getWindowFromId: 'void *SDL_GetWindowFromID(uint32_t)',
    glResetAttributes: 'void SDL_GL_ResetAttributes()',
    glSetAttribute: 'int SDL_GL_SetAttribute(int, int)',
    glCreateContext: 'void *SDL_GL_CreateContext(void *)',
    glDeleteContext: 'void SDL_GL_DeleteContext(void *)',
    glGetProcAddress: 'void *SDL_GL_GetProcAddress(const char *)',
    glSetSwapInterval: 'int SDL_GL_SetSwapInterval(int)',
    glSwapWindow: 'void SDL_GL_SwapWindow(void *)',
  }));
}
