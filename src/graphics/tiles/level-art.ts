import { LruCache } from '../../core/lru-cache';
import { disposedError } from '../../core/validate';
import type { Catalog } from '../../levels/catalog';
import type { LevelText } from '../../levels/level-object';
import type { LevelTile } from '../../levels/tileset';
import { Font } from '../../text/api/font';
import { TilePages } from './tile-pages';

const MAX_FONTS = 256;
const MAX_FONT_SIZE = 1024;

/** What drawing makes of the tiles and texts of a file's levels. */
export class LevelArt {
  readonly pages: TilePages;
  private readonly animated: { readonly tile: LevelTile; readonly period: number }[];
  private readonly fonts = new LruCache<string, Font>(MAX_FONTS, (font) => font.dispose());
  private time = NaN;

  private constructor({ tiles, filter }: Catalog) {
    this.pages = new TilePages(tiles, filter);
    this.animated = tiles
      .filter((tile) => tile.animation.length > 0)
      .map((tile) => ({
        tile,
        period: tile.animation.reduce((sum, { duration }) => sum + duration, 0),
      }));
  }

  static of(catalog: Catalog): LevelArt {
    if (catalog.disposed) throw disposedError('the level');
    return (catalog.drawn ??= new LevelArt(catalog)) as LevelArt;
  }

  /** Shows the frame that each animated tile has at a time. */
  animate({ time }: { readonly time: number }): void {
    if (time === this.time) return;
    this.time = time;
    for (let index = 0; index < this.animated.length; index++) {
      const { tile, period } = this.animated[index];
      const frames = tile.animation;
      let rest = period > 0 ? time - Math.floor(time / period) * period : -1;
      let at = 0;
      while (at < frames.length - 1 && rest >= frames[at].duration) rest -= frames[at++].duration;
      this.pages.shown[tile.index] = frames[at].tile.index;
    }
  }

  /** The default font in the style of a text. The editor's own font is seldom the player's too. */
  fontOf({ size, bold, italic }: LevelText): Font {
    const style = { size: Math.min(size, MAX_FONT_SIZE), bold, italic };
    return this.fonts.obtain(Object.values(style).join(), () => Font.default(style));
  }

  dispose(): void {
    this.pages.dispose();
    this.fonts.clear();
  }
}
