import { InkframeError } from '../../core/errors';
import type { Rect } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { suggest } from '../../core/suggest';
import { checkInteger, checkNumber, describeValue, invalid } from '../../core/validate';
import { Texture } from '../../gpu/texture';
import { cutGrid, type GridGaps } from './frame-grid';

/** A part of a texture, which `Graphics.sprite` draws in place of a whole one. */
export interface SpriteFrame extends Readonly<Rect> {
  readonly texture: Texture;
}

/** Options of `SpriteSheet`. */
export interface SpriteSheetOptions extends GridGaps {
  /** The size of the grid's cells. Default: that of the texture, less the margins. */
  frameWidth?: number;
  frameHeight?: number;
  /** Names for cells of the grid, by number, or for any rectangles of the texture. */
  names?: Readonly<Record<string, number | Rect>>;
}

const SHEET_OPTIONS = new OptionNames<SpriteSheetOptions>('new SpriteSheet()', {
  frameWidth: true,
  frameHeight: true,
  margin: true,
  spacing: true,
  names: true,
});

/**
 * A texture cut into frames, which are numbered row by row from 0.
 *
 * @example
 * const sheet = new SpriteSheet(texture, { frameWidth: 16, frameHeight: 16, names: { jump: 5 } });
 * g.sprite(sheet.frame('jump'), x, y);
 */
export class SpriteSheet {
  readonly texture: Texture;
  /** The cells of the grid. */
  readonly frames: readonly SpriteFrame[];

  readonly #named = new Map<string, SpriteFrame>();

  constructor(texture: Texture, options: SpriteSheetOptions) {
    if (!(texture instanceof Texture)) {
      throw invalid("A sprite sheet's texture", 'a Texture from createTexture(image)', texture);
    }
    SHEET_OPTIONS.checkNew(options, new.target, SpriteSheet);
    const { margin = 0, frameWidth, frameHeight, names = {} } = options ?? {};
    const width = frameWidth ?? texture.width - 2 * margin;
    const height = frameHeight ?? texture.height - 2 * margin;
    this.texture = texture;
    this.frames = cutGrid('frame', texture, { width, height }, options ?? {}).map((cell) =>
      this.#cut('a frame', cell),
    );
    for (const [name, place] of Object.entries(names)) {
      const what = `the frame ${describeValue(name)}`;
      this.#named.set(name, typeof place === 'number' ? this.frame(place) : this.#cut(what, place));
    }
  }

  /** The frame of this number or name: the same object each time. */
  frame(key: number | string): SpriteFrame {
    const { frames } = this;
    const named = this.#named;
    if (typeof key !== 'string') {
      return frames[checkInteger('The number of a frame', key, 0, frames.length - 1)];
    }
    const frame = named.get(key);
    if (frame) return frame;
    const hint = suggest(key, [...named.keys()]);
    const message = `The sprite sheet has no frame named ${describeValue(key)}. ${hint}`;
    throw new InkframeError('invalid-argument', message);
  }

  #cut(what: string, area: Rect): SpriteFrame {
    const { texture } = this;
    const x = checkNumber(`The x of ${what}`, area?.x, 0, texture.width);
    const y = checkNumber(`The y of ${what}`, area.y, 0, texture.height);
    const width = checkNumber(`The width of ${what}`, area.width, 0, texture.width - x);
    const height = checkNumber(`The height of ${what}`, area.height, 0, texture.height - y);
    return { texture, x, y, width, height };
  }
}
