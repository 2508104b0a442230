import { LruCache } from '../../core/lru-cache';
import { reloadHook } from '../../core/reload-hook';
import { disposedError } from '../../core/validate';
import { MAX_FONT_SIZE } from '../limits';
import { coversCluster } from './cluster-coverage';
import type { Face, FaceSelector } from './face';
import { BOLD_FROM } from './face-sources';
import {
  checkPaletteColors,
  DEFAULT_SIZE,
  type FontStyle,
  type InternalFontStyle,
  WHOLE_METRICS,
} from './font-settings';
import { OpenTypeFace } from './opentype-face';
import { GlyphPainter, type PaintStyle } from './glyph-painter';

const DEFAULT_TAB_WIDTH = 4;
/** Synthetic bold thickens stems by this part of an em. */
const EMBOLDEN = 1 / 24;
/** Synthetic italic leans by 12°. */
const SLANT = Math.tan((12 * Math.PI) / 180);
const MAX_RELATIVES = 256;
const MAX_CACHED_ADVANCES = 65_536;

/** A face at one size and in one style. The engine works with these, and `Font` wraps one for users. */
export class Strike {
  readonly face: Face;
  readonly size: number;
  /** Pixels for each font unit. */
  readonly unit: number;
  /** 0 where text sits on fractions of a pixel; else the size of the font's own whole pixels. */
  readonly pixelGrid: number;
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  readonly lineSpacing: number;
  readonly letterSpacing: number;
  readonly tabStop: number;
  /** Whether the font has an underline or a strikeout. */
  readonly barred: boolean;
  /** Whether {@link adjustAdvance} changes anything. */
  readonly adjustsAdvances: boolean;
  /** Whether it has no spacing, bar, distance field or adjusted advance for layout to apply. */
  readonly unadorned: boolean;
  disposed = false;
  /** The font that fallback chose for each code point or cluster, or null where no font has it. */
  choices: Map<number | string, Strike | null> | undefined;
  /** Where `shaperOf` remembers this font's shaper. Fonts know nothing else about shaping. */
  cachedShaper: object | undefined;
  private readonly paintStyle: PaintStyle;
  private sharedPainter: GlyphPainter | undefined;
  private relatives: LruCache<unknown, Strike> | undefined;
  private advanceChanges: Map<number, number> | undefined;

  constructor(
    readonly select: FaceSelector,
    readonly style: FontStyle,
    /** The list includes the fallbacks' own fallbacks. */
    readonly fallbacks: readonly Strike[],
  ) {
    this.face = select(style).retain();
    const { typeface } = this.face;
    const { antialias = !style.pixelFont, effects = [], palette } = style;
    const smooth = style.distanceField ? 'none' : 'light';
    const hinting = style.hinting ?? (style.pixelFont ? 'none' : antialias ? smooth : 'mono');
    const size = style.size ?? (typeface.bitmap ? typeface.unitsPerEm : DEFAULT_SIZE);
    this.size = size;
    this.unit = size / typeface.unitsPerEm;
    if (typeface.bitmap) this.pixelGrid = Number.isInteger(this.unit) ? this.unit : 1;
    else this.pixelGrid = hinting === 'mono' || !antialias || style.pixelFont ? 1 : 0;

    const whole = this.pixelGrid > 0 || (style as InternalFontStyle)[WHOLE_METRICS];
    const metric = (length: number): number => (whole ? Math.round(length) : length);
    this.ascent = metric(typeface.metrics.ascent * this.unit);
    this.descent = metric(typeface.metrics.descent * this.unit);
    this.lineGap = metric(typeface.metrics.lineGap * this.unit);
    this.lineSpacing = this.snap(style.lineSpacing ?? 0);
    this.letterSpacing = this.snap(style.letterSpacing ?? 0);
    this.tabStop = this.snap((style.tabWidth ?? DEFAULT_TAB_WIDTH) * size);
    this.barred = Boolean(style.underline || style.strikeout);

    const monochrome = !typeface.colored;
    const fauxBold = monochrome && this.weight >= BOLD_FROM && (typeface.weight ?? 400) < BOLD_FROM;
    const embolden = fauxBold ? Math.max(this.pixelGrid, this.snap(size * EMBOLDEN)) : 0;
    const slant = monochrome && style.italic && !typeface.italic ? SLANT : 0;
    const paletteColors = style.paletteColors && checkPaletteColors(style.paletteColors);
    this.paintStyle = {
      size,
      embolden,
      slant,
      hinting,
      antialias,
      effects,
      palette,
      paletteColors,
    };
    this.adjustsAdvances = fauxBold || this.pixelGrid > 0 || this.effectsChangeAdvance;
    this.unadorned = !(
      this.adjustsAdvances ||
      this.barred ||
      this.letterSpacing ||
      style.distanceField
    );
    reloadHook.observer?.made(this);
  }

  get weight(): number {
    return this.style.weight ?? this.face.typeface.weight ?? 400;
  }

  get italic(): boolean {
    return Boolean(this.style.italic || this.face.typeface.italic);
  }

  get systemFallback(): boolean {
    return this.style.systemFallback ?? !this.face.typeface.bitmap;
  }

  get painter(): GlyphPainter {
    return (this.sharedPainter ??= GlyphPainter.of(this.face, this.paintStyle));
  }

  /** The character that stands in for one that no font has. */
  get defaultCodePoint(): number {
    const wanted = this.style.defaultChar?.codePointAt(0) ?? 0xfffd;
    return this.face.covers(wanted) ? wanted : 0x3f;
  }

  /** Whether glyph 0 is a picture of a missing character. */
  get hasMissingGlyph(): boolean {
    return this.face.typeface instanceof OpenTypeFace;
  }

  /** Where the letters of a ligature meet, in pixels from its left edge, if the font says. */
  ligatureCarets(glyphId: number): number[] {
    const { typeface } = this.face;
    if (!(typeface instanceof OpenTypeFace)) return [];
    return typeface.harfbuzz.ligatureCarets(glyphId).map((at) => at * this.unit);
  }

  /** Rounds a length, in a font that is set on whole pixels. */
  snap(length: number): number {
    return this.pixelGrid > 0 ? Math.round(length) : length;
  }

  /** A shaped advance in pixels, with hinting, synthetic bold and effects taken into account. */
  adjustAdvance(glyphId: number, charCode: number, shaped: number): number {
    const changes = (this.advanceChanges ??= new Map<number, number>());
    let change = changes.get(glyphId);
    if (change === undefined) {
      if (changes.size >= MAX_CACHED_ADVANCES) changes.clear();
      changes.set(glyphId, (change = this.advanceChange(glyphId, charCode)));
    }
    return this.snap(shaped + change);
  }

  /** This font if it has a whole cluster, or else the file of its family that has, at its size and style. */
  partFor(cluster: string, colorOnly = false): Strike | undefined {
    const fits = ({ face }: Strike): boolean =>
      (!colorOnly || face.typeface.colored === true) && coversCluster(face, cluster);
    for (const select of this.select.parts?.(this.style, cluster) ?? []) {
      const part = this.relative(select, () => new Strike(select, this.style, []));
      if (fits(part)) return part.face === this.face ? this : part;
    }
    return fits(this) ? this : undefined;
  }

  /** `fallback` at the size and in the style of this font. */
  matching(fallback: Strike): Strike {
    fallback.checkLive();
    return this.relative(fallback, () => {
      const own = { ...fallback.style, size: fallback.size };
      const style: FontStyle = {
        ...own,
        ...this.style,
        size: this.size,
        weight: this.weight === 400 ? own.weight : this.weight,
        italic: this.italic || own.italic,
        instance: own.instance,
        axes: own.axes,
        palette: own.palette,
        paletteColors: own.paletteColors,
        features: own.features ? { ...this.style.features, ...own.features } : this.style.features,
        language: own.language ?? this.style.language,
      };
      const same = (Object.keys(style) as (keyof FontStyle)[]).every(
        (key) => style[key] === own[key],
      );
      return same && this.fallbacks.includes(fallback)
        ? fallback
        : new Strike(fallback.select, style, []);
    });
  }

  /** The installed face `key`, which `open` finds, at the size and in the style of this font. */
  borrowing(key: object, open: () => FaceSelector): Strike {
    return this.relative(key, () => {
      const { size, weight, italic } = this;
      const own = {
        instance: undefined,
        axes: undefined,
        palette: undefined,
        paletteColors: undefined,
      };
      return new Strike(open(), { ...this.style, ...own, size, weight, italic }, []);
    });
  }

  /** This font with its size and spacing multiplied by `factor`. */
  scaled(factor: number): Strike {
    if (factor === 1) return this;
    return this.relative(factor, () => {
      const size = Math.min(MAX_FONT_SIZE, this.size * factor);
      const letterSpacing = this.letterSpacing * factor;
      const lineSpacing = this.lineSpacing * factor;
      const style = { ...this.style, size, letterSpacing, lineSpacing };
      return new Strike(this.select, style, this.fallbacks);
    });
  }

  /** A font that is made from this one on demand, and is disposed with it. */
  relative(key: unknown, create: () => Strike): Strike {
    // A font that the cache drops may still be in a layout, so it is not disposed.
    return (this.relatives ??= new LruCache(MAX_RELATIVES)).obtain(key, create);
  }

  /**
   * Takes on the face and measures of `successor` after a font file has been reloaded. The
   * successor cannot be used afterwards, and text in this font must be laid out again.
   */
  become(successor: Strike): void {
    this.sharedPainter?.evict();
    this.face.release();
    this.sharedPainter = this.cachedShaper = this.advanceChanges = undefined;
    Object.assign(this, successor, { relatives: this.relatives });
    successor.disposed = true;
  }

  checkLive(): void {
    if (!this.disposed) return;
    throw disposedError(`font "${this.face.typeface.names.family}" at size ${this.size}`);
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    for (const relative of this.relatives?.values() ?? []) {
      if (!this.fallbacks.includes(relative)) relative.dispose();
    }
    this.sharedPainter?.evict();
    this.face.release();
  }

  private get effectsChangeAdvance(): boolean {
    return this.paintStyle.effects.some((effect) => effect.changesAdvance !== false);
  }

  private advanceChange(glyphId: number, charCode: number): number {
    const { typeface } = this.face;
    const nominal = typeface.advance(glyphId) * this.unit;
    // A mark has no advance, and must not gain one.
    if (nominal === 0) return 0;
    const { painter } = this;
    const painted = this.effectsChangeAdvance
      ? painter.paint(glyphId, charCode, 1, 0).advance
      : painter.bareAdvance(glyphId);
    const hinted = this.paintStyle.hinting === 'mono' && typeface instanceof OpenTypeFace;
    return painted - nominal + (hinted ? typeface.hintedAdvance(glyphId, this.size) - nominal : 0);
  }
}
