// Renders wrapped paragraphs to RGBA surfaces with SDL_ttf, which cannot justify.
#include <SDL_ttf.h>

#include "turns.h"

static TTF_Font *font;

static SDL_Surface *render(const char *text) {
  return TTF_RenderUTF8_Blended_Wrapped(font, text, (SDL_Color){255, 255, 255, 255}, 1260);
}

static void render_and_free(const char *text) { SDL_FreeSurface(render(text)); }

int main(void) {
  if (TTF_Init() != 0 || !(font = TTF_OpenFont(getenv("BENCH_FONT"), 12))) {
    fprintf(stderr, "%s\n", TTF_GetError());
    return 1;
  }
  take_turns(render_and_free);
  return SDL_SaveBMP(render(passages[0]), getenv("BENCH_PICTURE"));
}
