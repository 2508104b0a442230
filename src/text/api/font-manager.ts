import { basename, extname, resolve } from 'node:path';
import { type Color, toRgba } from '../../core/color';
import { InkframeError } from '../../core/errors';
import type { Rect } from '../../core/geometry';
import { LruCache } from '../../core/lru-cache';
import { OptionNames } from '../../core/option-names';
import {
  checkChoice,
  checkInteger,
  checkSize,
  checkString,
  describeValue,
  disposedError,
  invalid,
} from '../../core/validate';
import { Image } from '../../image/image';
import type { Align } from '../layout/frame';
import { MAX_FONT_SIZE } from '../limits';
import { inkOf, paintText } from '../render/software-renderer';
import { Font, strikeOf } from './font';
import { TYPESET } from './hidden-members';
import { renderToImage } from './render-to-image';
import { TextBlock } from './text-block';

/** `'solid'` has hard edges, `'blended'` smooth ones, and `'shaded'` smooth ones on a background. */
export type RenderMode = 'solid' | 'shaded' | 'blended';

/** Options of {@link FontManager.add}. */
export interface AddFontOptions {
  /** Default: the file's name without its extension, or a `Font`'s full name. */
  alias?: string;
  /** This alias's default size. Default: the manager's; a `Font` or a BMFont keeps its own. */
  size?: number;
  /** Which face of a collection (.ttc) to use. Default: 0. */
  faceIndex?: number;
}

/** Options of a new {@link FontManager}. `alias` and `faceIndex` are those of its first font. */
export interface FontManagerOptions extends AddFontOptions {
  /** Default: 16. */
  size?: number;
  /** Default: white. */
  color?: Color;
  /** With one, text is shaded unless a call gives another `mode`. Default: black, only for shaded text. */
  background?: Color;
}

/** Options of {@link FontManager.render}. What is left out comes from the manager. */
export interface RenderTextOptions {
  alias?: string;
  size?: number;
  /** The width to wrap at. Default: no wrapping. */
  width?: number;
  align?: Align;
  color?: Color;
  /** Only shaded text has one. */
  background?: Color;
  /** Default: `'shaded'` where these options or the manager have been given a `background`, otherwise `'blended'`. */
  mode?: RenderMode;
}

interface Entry {
  /** Never handed out, so that it stays open whatever users dispose. */
  readonly font: Font;
  readonly source: string | Font;
  readonly size: number | undefined;
  /** A font that this cache drops may still be in use, so it is not disposed. */
  readonly variations: LruCache<string, { font?: Font }>;
}

const ADD_OPTIONS = new OptionNames<AddFontOptions>('fonts.add()', { alias: true, size: true, faceIndex: true });
const NEW_OPTIONS = new OptionNames<FontManagerOptions>('new FontManager()', { ...ADD_OPTIONS.names, color: true, background: true });
const RENDER_ON_OPTIONS = new OptionNames<Omit<RenderTextOptions, 'background'>>('fonts.renderOn()', { alias: true, size: true, width: true, align: true, color: true, mode: true });
const RENDER_OPTIONS = new OptionNames<RenderTextOptions>('fonts.render()', { ...RENDER_ON_OPTIONS.names, background: true });

const MODES: readonly RenderMode[] = ['solid', 'shaded', 'blended'];
const BMFONT_EXTENSIONS = ['.fnt', '.xml'];
const MAX_VARIATIONS = 64;

/**
 * Fonts by alias, at any size, with default colours for rendering text to images.
 *
 * @example
 * const fonts = new FontManager('assets/body.ttf', { size: 18, color: 'gold' });
 * fonts.add('assets/title.ttf', { alias: 'title', size: 48 });
 * fonts.render('Game over', { alias: 'title' }).save('game-over.png');
 */
export class FontManager {
  color: Color;
  #background: Color | undefined;
  #defaultSize = 16;
  #defaultAlias: string;
  readonly #entries = new Map<string, Entry>();
  #disposed = false;

  /** `source` becomes the default font: the path of a font file or BMFont, or a `Font`. */
  constructor(source: string | Font, options: FontManagerOptions = {}) {
    NEW_OPTIONS.checkNew(options, new.target, FontManager);
    const {
      alias,
      faceIndex,
      size = this.#defaultSize,
      color = 'white',
      background,
    } = options;
    toRgba((this.color = color));
    this.#background = background;
    toRgba(this.background);
    this.size = size;
    this.add(source, { alias, faceIndex, size: hasOwnSize(source) ? options.size : undefined });
    [this.#defaultAlias] = this.aliases;
  }

  /** Behind shaded text. Once it has been set, `render` gives shaded text by default. */
  get background(): Color {
    return this.#background ?? 'black';
  }

  set background(color: Color) {
    this.#background = color;
  }

  /** The size of the fonts that have none of their own. */
  get size(): number {
    return this.#defaultSize;
  }

  set size(size: number) {
    this.#defaultSize = checkSize('The size of a font', size, MAX_FONT_SIZE);
  }

  /** The alias that is used where none is given. It can be set to any that has been added. */
  get defaultFont(): string {
    return this.#defaultAlias;
  }

  set defaultFont(alias: string) {
    this.#entry(alias);
    this.#defaultAlias = alias;
  }

  /** In the order in which they were added. */
  get aliases(): string[] {
    return [...this.#entries.keys()];
  }

  has(alias: string): boolean {
    return this.#entries.has(alias);
  }

  /** Adds a font file, a BMFont (.fnt or .xml) or a `Font`, and returns the manager's font for it. */
  add(source: string | Font, options: AddFontOptions = {}): Font {
    this.#checkLive();
    ADD_OPTIONS.check(options);
    const { size, faceIndex = 0 } = options;
    const isPath = typeof source === 'string';
    if (!isPath) strikeOf('A font that is not a path', source);
    const name = isPath ? basename(source, extname(source)) : source.names.fullName;
    const alias = checkString('alias', options.alias ?? name);
    const identity = isPath ? `${faceIndex} ${resolve(source)}` : source;
    const known = this.#entries.get(alias);
    if (!known) {
      const font = open(source, size, faceIndex);
      const ownSize = hasOwnSize(source) ? font.size : size;
      const variations = new LruCache<string, { font?: Font }>(MAX_VARIATIONS);
      this.#entries.set(alias, { font, source: identity, size: ownSize, variations });
    } else if (known.source !== identity) {
      throw invalid('alias', 'one that no other font has', alias);
    }
    return this.get(alias, size);
  }

  /** The font of an alias at any size. It is cached, and is disposed with the manager. */
  get(alias?: string, size?: number): Font {
    return this.#variation(alias, size, false);
  }

  /** Renders text to a new RGBA image. */
  render(text: string, options: RenderTextOptions = {}): Image {
    RENDER_OPTIONS.check(options);
    const given = options.background ?? this.#background;
    const shaded = modeOf({ mode: options.mode, background: given }) === 'shaded';
    const background = shaded ? (options.background ?? this.background) : undefined;
    return renderToImage(this.#block(text, options), { background });
  }

  /** Draws text over an RGBA image from the top left (x, y), and returns the area that it changed. */
  renderOn(
    image: Image,
    text: string,
    x: number,
    y: number,
    options: Omit<RenderTextOptions, 'background' | 'mode'> & { mode?: 'solid' | 'blended' } = {},
  ): Rect {
    RENDER_ON_OPTIONS.check(options);
    if (!(image instanceof Image)) throw invalid('The image', 'an Image', image);
    checkChoice("The image's format", image.format, ['rgba8']);
    checkChoice('mode', modeOf(options), ['solid', 'blended']);
    const origin = { x: -checkInteger('x', x), y: -checkInteger('y', y) };
    const typeset = this.#block(text, options)[TYPESET];
    paintText(typeset, image, origin, 1);
    const ink = inkOf(typeset, 1) ?? { x: 0, y: 0, width: 0, height: 0 };
    const [left, width] = clip(x + ink.x, ink.width, image.width);
    const [top, height] = clip(y + ink.y, ink.height, image.height);
    return { x: left, y: top, width, height };
  }

  /** Disposes the manager's fonts. A `Font` that was passed to it stays usable. */
  dispose(): void {
    this.#disposed = true;
    for (const { font, variations } of this.#entries.values()) {
      for (const variation of variations.values()) variation.font?.dispose();
      font.dispose();
    }
    this.#entries.clear();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  #block(text: string, options: RenderTextOptions): TextBlock {
    const { alias, size, width, align, color = this.color } = options;
    const font = this.#variation(alias, size, modeOf(options) === 'solid');
    return new TextBlock({ font, color, width, align }).write(text);
  }

  #variation(alias: string | undefined, wanted: number | undefined, solid: boolean): Font {
    const entry = this.#entry(alias ?? this.#defaultAlias);
    const size = wanted ?? entry.size ?? this.#defaultSize;
    const slot = entry.variations.obtain(`${size} ${solid}`, () => ({}));
    if (!slot.font || slot.font.strike.disposed) {
      slot.font = entry.font.with({ size, antialias: solid ? false : undefined });
    }
    return slot.font;
  }

  #entry(alias: string): Entry {
    this.#checkLive();
    const entry = this.#entries.get(alias);
    if (entry) return entry;
    const message = `No font has the alias ${describeValue(alias)}. Add it, or use one of ${describeValue(this.aliases)}.`;
    throw new InkframeError('not-found', message);
  }

  #checkLive(): void {
    if (this.#disposed) throw disposedError('the font manager');
  }
}

function modeOf({ mode, background }: RenderTextOptions): RenderMode {
  return checkChoice('mode', mode ?? (background === undefined ? 'blended' : 'shaded'), MODES);
}

function hasOwnSize(source: string | Font): boolean {
  return typeof source !== 'string' || BMFONT_EXTENSIONS.includes(extname(source).toLowerCase());
}

function open(source: string | Font, size: number | undefined, faceIndex: number): Font {
  if (typeof source !== 'string') return source.with({ size });
  return hasOwnSize(source)
    ? Font.fromBMFont(source, { size })
    : Font.fromFile(source, { size, faceIndex });
}

/** The start and length of the part of a span that lies from 0 to `limit`. */
function clip(start: number, length: number, limit: number): [number, number] {
  const from = Math.min(limit, Math.max(0, start));
  return [from, Math.max(0, Math.min(limit, start + length) - from)];
}
