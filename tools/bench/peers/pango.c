// Lays out justified paragraphs with Pango.
#include <fontconfig/fontconfig.h>
#include <pango/pangocairo.h>

#include "turns.h"

static PangoLayout *layout;
static int height;

static void lay_out(const char *text) {
  pango_layout_set_text(layout, text, -1);
  pango_layout_get_pixel_size(layout, NULL, &height);
}

int main(void) {
  // With one file to choose from, Pango cannot pick another font than the other side's.
  FcConfig *fonts = FcConfigCreate();
  if (!FcConfigAppFontAddFile(fonts, (const FcChar8 *)getenv("BENCH_FONT"))) return 1;
  FcConfigSetCurrent(fonts);

  layout = pango_layout_new(pango_font_map_create_context(pango_cairo_font_map_get_default()));
  pango_layout_set_font_description(layout, pango_font_description_from_string("Sans 12px"));
  pango_layout_set_width(layout, 1260 * PANGO_SCALE);
  pango_layout_set_justify(layout, TRUE);
  take_turns(lay_out);

  lay_out(passages[0]);
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1260, height);
  cairo_t *cairo = cairo_create(surface);
  cairo_set_source_rgb(cairo, 1, 1, 1);
  pango_cairo_show_layout(cairo, layout);
  return cairo_surface_write_to_png(surface, getenv("BENCH_PICTURE"));
}
